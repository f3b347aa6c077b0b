// Where Postern follows the pages and not the game: what happens, and the warning that comes with it.
import test from "ava";
import { PAGE_FORMS, type PageForm } from "../../bindings/page-only.js";
import { startSession } from "../support/lua.js";
import { makeMod } from "../support/mods.js";

const PRELUDE = `
  sim = require("postern")
  function place(x, z)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x or 0, 0, z or 0)
    return inst
  end
  focal = TheFocalPoint.components.focalpoint
  MODES = require("components/playerprox").TargetModes`;

function run(source: string) {
  const { session, print } = startSession();
  print(PRELUDE);
  const output = print(source).replaceAll("\t", " ");
  return { output, warnings: session.findings.all.map(({ message, sourceLine }) => ({ message, sourceLine })) };
}

/** The line that ends in `--!` is the one to be warned of. */
const CASES: [form: PageForm, source: string, output: string][] = [
  ["worldSpawnPrefab", `for _ = 1, 2 do print(TheWorld:SpawnPrefab("heatrock").prefab) end --!`, "heatrock\nheatrock"],
  [
    "cameraComponent",
    `local inst = place()
     local camera = inst:AddComponent("followcamera") --!
     camera:SetTarget(place(8))
     sim.advance(5)
     print(getmetatable(camera) == getmetatable(TheCamera), math.floor(camera.currentpos.x + 0.5), TheCamera.currentpos.x)
     inst:RemoveComponent("followcamera")
     camera:SetTarget(nil)
     sim.advance(5)
     print(math.floor(camera.currentpos.x + 0.5))`,
    "true 8 0\n8",
  ],
  ...["playerprox", "temperatureoverrider", "fumarolelocaltemperature"].map((name): [PageForm, string, string] => [
    "missingTransform",
    `local inst = CreateEntity()
     print(inst.Transform)
     inst:AddComponent("${name}") --!
     print(inst.Transform:GetWorldPosition())`,
    "nil\n0 0 0",
  ]),
  [
    "getMod",
    `print(TheSim:GetMod("lavaarena_communityprogression") == Lavaarena_CommunityProgression) --!
     print(TheSim:GetMod("other"))`,
    "true\nnil",
  ],
  [
    "prefabAsEntity",
    `local built = 0
     local prefab = Prefab("thing", function() built = built + 1 return place(3) end)
     print(built, prefab.name, prefab.Invented, prefab:is_a(Prefab))
     prefab:AddComponent("heater") --!
     print(prefab:HasTag("HASHEATER"), prefab.components.heater.inst:GetPosition().x, built)`,
    "0 thing nil true\ntrue 3 1",
  ],
  [
    "stateGraphByName",
    `local graph = SGStateGraph("mine") --!
     print(graph.name, graph:is_a(StateGraph), next(graph.states), next(graph.actionhandlers))
     graph.states = { State({ name = "idle", onenter = function() print("entered") end }) }
     graph.actionhandlers = { ActionHandler(ACTIONS.PICKUP, "idle") }
     print(#graph.states, graph.actionhandlers[ACTIONS.PICKUP] == graph.actionhandlers[1])
     StateGraphInstance(graph, place()):GoToState("idle")`,
    "mine true nil nil\n1 true\nentered",
  ],
  ["cameraUpdateFn", `TheCamera:SetOnUpdateFn(function(dt) print(dt) end) --!\nTheCamera:Update(2)`, "2"],
  [
    "lockedDistance",
    `TheCamera:LockDistance(true) --!
     TheCamera:SetDistance(20)
     sim.advance(1)
     print(TheCamera.distance)
     TheCamera:LockDistance(nil)
     TheCamera:Update(1)
     print(TheCamera.distance)`,
    "30\n20",
  ],
  ["fullTurn", `TheCamera:SetHeadingTarget(720) --!\nprint(TheCamera:GetHeadingTarget())`, "0"],
  [
    "bareOffsetOwner",
    `local inst = place()
     TheCamera:PushScreenHOffset(inst, 100) --!
     TheCamera:Update(1)
     print(TheCamera.currentscreenxoffset)
     inst:Remove()
     TheCamera:Update(1)
     print(TheCamera.currentscreenxoffset, #TheCamera.screenoffsetstack)`,
    "100\n0 0",
  ],
  [
    "focusReturns",
    `sim.addplayer("wilson", 0, 0)
     local low, high = place(1), place(2)
     focal:StartFocusSource(low, "low", nil, 5, 9, 1) --!
     focal:StartFocusSource(high, "high", nil, 5, 9, 2)
     print(focal.current_focus.id)
     high:Remove()
     sim.step(1)
     print(focal.current_focus.id, TheCamera.targetoffset.x)`,
    "high\nlow 1",
  ],
  [
    "focusToken",
    `sim.addplayer("wilson", 0, 0)
     focal:StartFocusSource("token", nil, place(1), 5, 9, 1) --!
     print(focal.current_focus.source)
     focal:StopFocusSource("token")
     print(next(focal.targets))`,
    "token\nnil",
  ],
  [
    "resetTarget",
    `local tracker, target = place():AddComponent("targettracker"), place()
     tracker:SetOnResetTarget(function(_, old) print(old == target) end) --!
     tracker:TrackTarget(target)
     target:Remove()
     print(tracker:HasTarget())`,
    "true\nfalse",
  ],
  [
    "clonedPause",
    `local source, clone = place():AddComponent("targettracker"), place():AddComponent("targettracker")
     source:TrackTarget(place())
     source:Pause(3)
     clone:CloneTargetFrom(source.inst) --!
     print(clone.pausetime, clone:IsCloningTarget())`,
    "3 true",
  ],
  [
    "mobOnRim",
    `local tracker = place():AddComponent("lavaarenamobtracker")
     tracker:StartTracking(place(3, 4))
     print(#tracker:FindMobs(0, 0, 0, 4.9), #tracker:FindMobs(0, 0, 0, 5.1))
     print(#tracker:FindMobs(0, 0, 0, 5)) --!`,
    "0 1\n1",
  ],
  ...["AnyPlayer", "SpecificPlayer", "LockOnPlayer", "LockAndKeepPlayer"].map((mode): [PageForm, string, string] => [
    "departingPlayer",
    `local player, prox = sim.addplayer("wilson", 1, 0), place():AddComponent("playerprox")
     prox:SetTargetMode(MODES.${mode}, player)
     prox:SetOnPlayerFar(function(_, who) print(who == player) end) --!
     sim.advance(1)
     player.Transform:SetPosition(9, 0, 0)
     sim.advance(1)`,
    "true",
  ]),
  ...["LockOnPlayer", "LockAndKeepPlayer"].map((mode): [PageForm, string, string] => [
    "relock",
    `sim.addplayer("wilson", 50, 0)
     local first, second = sim.addplayer("wilson", 1, 0), sim.addplayer("wilson", 0, 1.5)
     local prox = place():AddComponent("playerprox")
     prox:SetTargetMode(MODES.${mode}) --!
     prox:SetLostTargetFn(function() print("lost", prox.isclose) end)
     sim.advance(1)
     first:Remove()
     sim.advance(1)
     print(prox.target == second, prox.isclose)`,
    "lost false\ntrue true",
  ]),
  [
    "forcedWhileStopped",
    `sim.addplayer("wilson", 1, 0)
     local prox = place():AddComponent("playerprox")
     prox:Stop()
     prox:ForceUpdate() --!
     print(prox.isclose, prox.task)`,
    "true nil",
  ],
  [
    "noiseTime",
    `local model = place():AddComponent("fumarolelocaltemperature")
     model:OnUpdate(2)
     print(model._noisetime:value(), model._venting) --!`,
    "2 nil",
  ],
  [
    "removeEntityEvent",
    `local rock = SpawnPrefab("heatrock")
     rock:ListenForEvent("onremoveentity", function() print("heard") end) --!
     rock:Remove()`,
    "heard",
  ],
  [
    "usesDepletedEvent",
    `local uses = place():AddComponent("finiteuses")
     uses.inst:ListenForEvent("usesdepleted", function() print("heard") end) --!
     uses:SetUses(0)`,
    "heard",
  ],
  [
    "outOfFestival",
    `local progression = Lavaarena_CommunityProgression
     print(progression:GetProgression().level, progression:IsLocked("trails")) --!
     progression:RequestAllData()
     print(progression:IsQueryActive())`,
    "1 true\ntrue",
  ],
  [
    "plainDumbbellBand",
    `print(SpawnPrefab("dumbbell").currentTempRange, SpawnPrefab("dumbbell_gem").currentTempRange) --!`,
    "0 0",
  ],
  [
    "thrownDamageFn",
    `local player, item, foe = sim.addplayer("wolfgang", 0, 0), SpawnPrefab("dumbbell"), place(20)
    foe:AddComponent("health")
    foe:AddComponent("combat")
    player.components.mightiness:SetPercent(1, true)
    player.components.inventory:GiveItem(item)
    player.components.inventory:DropItem(item)
    local function damage(inst, attacker, target) return inst == item and target == foe and 10 end --!
    item.components.weapon:SetDamage(damage)
    item.components.complexprojectile:Launch(Vector3(20, 0, 0), player)
    item.Physics:Teleport(20, 0, 0)
    item.components.complexprojectile:Hit()
    print(foe.components.health.currenthealth, item.components.weapon.damage == damage)`,
    "80 true",
  ],
  [
    "noGroundAhead",
    `sim.addplayer("wolfgang", 4, 4)
    getmetatable(TheWorld.Map).__index.IsPassableAtPoint = function() return false end
    print(SpawnPrefab("dumbbell").components.reticule.targetfn():Get()) --!`,
    "0 0 0",
  ],
  [
    "freeWorkout",
    `local player, item = sim.addplayer("wolfgang", 0, 0), place()
    local uses, lift = item:AddComponent("finiteuses"), item:AddComponent("mightydumbbell")
    print(lift.consumption, lift:DoWorkout(player), uses:GetUses()) --!`,
    "0 true 100",
  ],
  ["idleStop", `print(pcall(function() place():AddComponent("mightydumbbell"):StopWorkout() end)) --!`, "true"],
  ["feebleWorkout", `print(place():AddComponent("mightydumbbell"):DoWorkout(place())) --!`, "false"],
  [
    "noCursor",
    `local lucy = SpawnPrefab("lavaarena_lucy")
    lucy:AddComponent("reticule").targetpos = Vector3(1, 0, 2)
    print(lucy.components.aoetargeting.reticule.mousetargetfn(lucy, nil):Get()) --!`,
    "1 0 2",
  ],
  [
    "cursorOnWeapon",
    `local lucy = SpawnPrefab("lavaarena_lucy")
    print(lucy.components.aoetargeting.reticule.mousetargetfn(lucy, Vector3(0, 5, 0))) --!`,
    "nil",
  ],
];

CASES.forEach(([form, source, output], index) => {
  test(`${form} works, and warns once at its line (${index + 1})`, (t) => {
    const [what, instead] = PAGE_FORMS[form];
    const message = `${what} works only as the API pages have it, and not in the game. For the game, ${instead}.`;
    const sourceLine = /^.*--!$/m.exec(source)?.[0].trim();
    t.deepEqual(run(source), { output, warnings: [{ message, sourceLine }] });
  });
});

test("what works in the game too gives no warning", (t) => {
  const { output, warnings } = run(`
    local player = sim.addplayer("wilson", 1, 0)
    TheCamera:SetOnUpdateFn(function(camera, dt) end)
    TheCamera:PushScreenHOffset({ inst = place() }, 5)
    TheCamera:SetHeadingTarget(-360)
    TheCamera:Shake("small")
    TheCamera:LockDistance(true)
    TheWorld.net:AddComponent("fumarolelocaltemperature")
    local prox = place():AddComponent("playerprox")
    prox:SetOnPlayerFar(function(inst) print("far") end)
    sim.advance(1)
    player.Transform:SetPosition(9, 0, 0)
    sim.advance(1)
    prox:OnEntitySleep()
    prox:OnEntitySleep()
    SpawnPrefab("heatrock"):Remove()
    WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.LAVAARENA
    Lavaarena_CommunityProgression:RequestAllData()`);
  t.deepEqual([output, warnings], ["far", []]);
});

test("each mod is warned once of a form, with its own file and line", (t) => {
  const modmain = `AddSimPostInit(function()\n  GLOBAL.TheSim:GetMod("a")\n  GLOBAL.TheSim:GetMod("b")\nend)`;
  const { session } = startSession({
    mods: ["one", "two"].map((name) => makeMod(t, { "modmain.lua": modmain }, name)),
  });
  const places = session.findings.all.map(({ severity, mod, file, line }) => `${severity} ${mod} ${file}:${line}`);
  t.deepEqual(places.sort(), ["warning one modmain.lua:2", "warning two modmain.lua:2"]);
});

test("a focus whose target is removed is dropped, and the camera is then left alone", (t) => {
  const { output } = run(`
    sim.addplayer("wilson", 0, 0)
    local target = place(1)
    focal:StartFocusSource(place(), nil, target, 5, 9, 1)
    target:Remove()
    sim.step(1)
    TheCamera:SetDistance(20)
    sim.step(1)
    print(next(focal.targets), focal.current_focus, TheCamera:GetDistance())`);
  t.is(output, "nil nil 20");
});
