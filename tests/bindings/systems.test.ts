// What holds for every documented system: it can be patched, and a removal at any moment leaves nothing behind.
import test from "ava";
import { runLua, startSession } from "../support/lua.js";
import { makeMod } from "../support/mods.js";

const PRELUDE = `
  local sim = require("postern")
  sim.addplayer("wilson", 50, 0)
  local player = sim.addplayer("wilson", 1, 0)
  sim.step(2)
  local function place(x)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x or 0, 0, 0)
    return inst
  end
  local inst, other = place(), place(1)
  other.components.health = { IsDead = function() return false end }
  local focal, MODES = TheFocalPoint.components.focalpoint, require("components/playerprox").TargetModes
  local function removeInst() if inst:IsValid() then inst:Remove() end end
  local function removeOther() if other:IsValid() then other:Remove() end end`;

/** Prints each trace of a removed entity. */
const TRACES = `
  sim.advance(1)
  local removed = 0
  for name, gone in pairs({ inst = inst, other = other, player = player }) do
    if not gone:IsValid() then
      removed = removed + 1
      local function trace(found, what) if found then print(name .. ": " .. what) end end
      trace(next(gone.pendingtasks or {}), "a task")
      trace(UpdatingEnts[gone.GUID] or NewUpdatingEnts[gone.GUID], "updates")
      trace(focal.targets[gone] or focal.current_focus, "a focus")
      for _, entity in pairs(Ents) do
        for _, field in ipairs({ "event_listeners", "event_listening" }) do
          for event, by in pairs(entity[field] or {}) do trace(by[gone], event) end
        end
      end
    end
  end
  if removed == 0 then print("nothing was removed") end
  if GetTemperatureAtXZ(0, 0) ~= 20 then print("a zone") end`;

const TRACKER = `local tracker = inst:AddComponent("targettracker")`;
const PROX = `local prox = inst:AddComponent("playerprox")`;
const MOBS = `local mobs = inst:AddComponent("lavaarenamobtracker") mobs:StartTracking(other)`;
const MODES = ["AllPlayers", "AnyPlayer", "SpecificPlayer", "LockOnPlayer", "LockAndKeepPlayer"];

const REMOVALS: [name: string, source: string][] = [
  ...["removeInst", "removeOther"].flatMap((remove): [string, string][] => [
    ...["SetOnTimeUpdateFn", "SetShouldKeepTrackingFn"].map((setter): [string, string] => [
      `targettracker, ${remove} in ${setter}`,
      `${TRACKER} tracker:${setter}(function() ${remove}() return true end) tracker:TrackTarget(other)
       sim.step(3) assert(not tracker:HasTarget())`,
    ]),
    [
      `targettracker, ${remove} as it starts`,
      `${TRACKER} inst:ListenForEvent("targettracker_starttrack", ${remove}) tracker:TrackTarget(other)`,
    ],
    [
      `targettracker, ${remove} as it resets`,
      `${TRACKER} tracker:SetOnResetTarget(${remove}) tracker:TrackTarget(other) tracker:StopTracking(true)`,
    ],
    [`lavaarenamobtracker, ${remove}`, `${MOBS} mobs:ForEachMob(function() ${remove}() mobs:StartTracking(other) end)`],
  ]),
  ...MODES.flatMap((mode): [string, string][] => [
    [
      `playerprox ${mode}, its owner`,
      `${PROX} prox:SetTargetMode(MODES.${mode}, player)
       prox:SetOnPlayerNear(function() removeInst() prox:Schedule() end)`,
    ],
    [
      `playerprox ${mode}, the player`,
      `${PROX} prox:SetTargetMode(MODES.${mode}, player) prox:SetOnPlayerNear(function() player:Remove() end)
       sim.advance(1) assert(next(prox.closeplayers) == nil and prox.target == nil and prox._lastplayer == nil)`,
    ],
  ]),
  ...["IsEnabled", "ActiveFn", "UpdateFn"].map((callback): [string, string] => [
    `focalpoint, the source in ${callback}`,
    `focal:StartFocusSource(inst, nil, nil, 1, 99, 1, { ${callback} = function() removeInst() return true end })`,
  ]),
  [
    "temperatureoverrider, in its dirty event",
    `local zone = inst:AddComponent("temperatureoverrider")
     inst:ListenForEvent("_activeradiusdirty", function() removeInst() zone:Disable() zone:Enable() end) zone:Enable()`,
  ],
  [
    "fumarolelocaltemperature, in a season's tick",
    `inst:ListenForEvent("seasontick", removeInst, TheWorld) inst:AddComponent("fumarolelocaltemperature")
     TheWorld:PushEvent("seasontick", { season = "winter", progress = 0 })`,
  ],
  [
    "questowner, as the quest begins",
    `local quest = inst:AddComponent("questowner")
     quest:SetOnBeginQuest(function() removeInst() return true end) quest:BeginQuest(player)`,
  ],
  [
    "the camera's target, in a listener",
    `TheCamera:SetTarget(inst) TheCamera:AddListener(inst, function() removeInst() TheCamera:RemoveListener(inst) end)`,
  ],
];

for (const [name, source] of REMOVALS)
  test(`a removal leaves nothing: ${name}`, (t) => t.is(runLua([PRELUDE, source, TRACES].join("\n")), ""));

test("a component that is taken off stops listening to its targets", (t) => {
  const output = runLua(`${PRELUDE} ${TRACKER} ${PROX} ${MOBS}
    tracker:TrackTarget(other)
    prox:SetTargetMode(MODES.SpecificPlayer, other)
    inst:AddComponent("focalpoint"):StartFocusSource(other, nil, nil, 1, 2, 3)
    print(#other.event_listeners.onremove[inst])
    for _, name in ipairs({ "targettracker", "playerprox", "lavaarenamobtracker", "focalpoint" }) do inst:RemoveComponent(name) end
    print(other.event_listeners.onremove, next(inst.pendingtasks))`);
  t.is(output, "4\nnil\tnil");
});

test("the camera does not shake for a player who has turned that off", (t) => {
  const output = runLua(`
    TheCamera:Shake("small", 1, 0.1, 2)
    print(TheCamera.shake.scale)
    function Profile:IsScreenShakeEnabled() return false end
    TheCamera:Shake("small", 1, 0.1, 3)
    print(TheCamera.shake.scale)`);
  t.is(output, "2\n2");
});

/** A module, one of its methods, and Lua in which the object `it` calls that method on itself. */
const PATCHES = [
  ["cameras/followcamera", "Apply", "it:Snap()"],
  ["components/focalpoint", "Reset", "it:RemoveAllFocusSources()"],
  ["components/targettracker", "HasTarget", "it:TrackTarget(other)"],
  ["components/lavaarenamobtracker", "StopTracking", "local mob = place() it:StartTracking(mob) mob:Remove()"],
  ["components/playerprox", "ForceUpdate", "it:OnEntityWake()"],
  ["components/questowner", "OnSave", "it.inst.components.it = it it.inst:GetPersistData()"],
  ["components/temperatureoverrider", "SetActiveRadius_Internal", "it:Enable()"],
  ["components/fumarolelocaltemperature", "OnUpdate", "sim.step(2) it.inst:Remove()"],
  ["lavaarena_communityprogression", "IsLocked", "it:IsUnlocked('trails')"],
];

for (const [module, method, use] of PATCHES) {
  test(`${module} can be patched on its class, an object, a subclass and its constructor`, (t) => {
    const output = runLua(`${PRELUDE}
      local Base, heard = require("${module}"), {}
      local function wrap(owner, name, label)
        local old = owner[name]
        owner[name] = function(self, ...)
          if self ~= TheCamera and self ~= focal then heard[label] = true end
          return old(self, ...)
        end
      end
      local function try(label, it) heard[label] = nil ${use} print(label, heard[label]) end
      local object = Base(place())
      wrap(object, "${method}", "object")
      try("object", object)
      local Sub = Class(Base, function(self, inst) Base._ctor(self, inst) end, Base.__newindex and {})
      wrap(Sub, "${method}", "subclass")
      try("subclass", Sub(place()))
      wrap(Base, "${method}", "class")
      wrap(Base, "_ctor", "constructor")
      try("class", Base(place()))
      print("constructor", heard.constructor)`);
    t.is(output, "object\ttrue\nsubclass\ttrue\nclass\ttrue\nconstructor\ttrue");
  });
}

test("a mod's hooks reach the camera and the focal point, which do not exist while it loads", (t) => {
  const modmain = `
    GLOBAL.assert(GLOBAL.TheCamera == nil and GLOBAL.TheFocalPoint == nil and GLOBAL.Lavaarena_CommunityProgression == nil)
    AddClassPostConstruct("cameras/followcamera", function(self) self.zoomstep = 9 end)
    AddComponentPostInit("focalpoint", function(self) self.mine = "component" end)
    AddPrefabPostInit("focalpoint", function(inst) inst.mine = "prefab" end)`;
  const { print } = startSession({ mods: [makeMod(t, { "modmain.lua": modmain })] });
  const output = print("print(TheCamera.zoomstep, TheFocalPoint.components.focalpoint.mine, TheFocalPoint.mine)");
  t.is(output, "9\tcomponent\tprefab");
});
