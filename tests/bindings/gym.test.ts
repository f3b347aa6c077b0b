// Mightiness, the gym, the dumbbells and Lucy, where no recording of the game can serve.
import test from "ava";
import { createGame } from "../../runtime/index.js";
import { startSession } from "../support/lua.js";
import { makeMod } from "../support/mods.js";

const PRELUDE = `
  sim = require("postern")
  player = sim.addplayer("wolfgang", 1.5, 0)
  might, inventory = player.components.mightiness, player.components.inventory
  might:Pause()
  gym = SpawnPrefab("mighty_gym")
  gym:PushEvent("onbuilt")
  machine = gym.components.mightygym
  sim.step(5)
  function act(name, target, item)
    player:PushBufferedAction(BufferedAction(player, target, ACTIONS[name], item))
  end
  function state() return player.sg.currentstate.name end
  function foe(x)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x, 0, 0)
    inst:AddComponent("health")
    inst:AddComponent("combat")
    return inst
  end
  function throw(item, x)
    might:SetPercent(0.8, true)
    inventory:GiveItem(item)
    inventory:DropItem(item)
    item.components.complexprojectile:Launch(Vector3(x, 0, 0), player)
  end
  -- What is left of a removed entity: its tasks, updates and listeners, and others' listeners on it.
  function remains(inst)
    local found = {}
    local function note(name, value) if value then table.insert(found, name) end end
    note("valid", inst:IsValid())
    note("tasks", next(inst.pendingtasks or {}))
    note("listening", next(inst.event_listening or {}))
    note("updating", UpdatingEnts[inst.GUID] or NewUpdatingEnts[inst.GUID])
    for _, other in pairs(Ents) do
      for event, sources in pairs(other.event_listening or {}) do note("heard " .. event, sources[inst]) end
      for event, listeners in pairs(other.event_listeners or {}) do note("hears " .. event, listeners[inst]) end
    end
    return #found == 0 and "nothing" or table.concat(found, ",")
  end`;

function run(source: string, mods: string[] = []) {
  const { session, print } = startSession({ mods });
  print(PRELUDE);
  const output = print(source).replaceAll("\t", " ");
  return [output, ...session.findings.all.map(({ message }) => message)].join("\n");
}

const CASES: [title: string, source: string, output: string][] = [
  [
    "ENTER_GYM leads to workout_gym, which acts after 6 frames",
    `act("ENTER_GYM", gym)
    sim.step(5)
    print(state(), machine:InUse())
    sim.step(2)
    print(state(), machine:InUse())`,
    "workout_gym false\nmighty_gym_active_pre true",
  ],
  [
    "a player whom the gym refuses is told why, and is free again",
    `machine:UnloadWeight()
    player:ListenForEvent("actionfailed", function(_, data) print(data.reason) end)
    act("ENTER_GYM", gym)
    sim.step(8)
    print(player.sg:HasStateTag("busy"), machine:InUse())`,
    "NOWEIGHT\nfalse false",
  ],
  [
    "a player whose gym vanishes on the way in is free again",
    `act("ENTER_GYM", gym)
    gym:Remove()
    sim.step(8)
    print(player.sg:HasStateTag("busy"), player:HasTag("ingym"))`,
    "false false",
  ],
  [
    "a change of form in workout_gym is silent",
    `player.sg:GoToState("workout_gym")
    might:SetPercent(0.9)
    sim.step(2)
    print(state(), might:GetState())`,
    "workout_gym mighty",
  ],
  [
    "a gym that cannot be seen lets go",
    `machine:CharacterEnterGym(player)
    CanEntitySeeTarget = function() return false end
    sim.step(33)
    print(state(), machine:InUse())`,
    "jumpout false",
  ],
  [
    "a frozen player is put beside the gym",
    `machine:CharacterEnterGym(player)
    player.components.freezable:Freeze()
    sim.step(2)
    print(state(), machine:InUse(), math.floor(player:GetDistanceSqToInst(gym) + 0.5))`,
    "frozen false 9",
  ],
  [
    "the automatic gym skill lifts in time",
    `player.components.skilltreeupdater.IsActivated = function(_, skill) return skill == "wolfgang_autogym" end
    machine:CharacterEnterGym(player)
    sim.step(60)
    print(state(), might:GetCurrent())`,
    "mighty_gym_success 54",
  ],
  [
    "the flags default to false, and a band is kept only by the heat dumbbell",
    `local plain, heat = SpawnPrefab("dumbbell"), SpawnPrefab("dumbbell_heat")
    print(plain.isfireattack, plain.isiceattack, heat.currentTempRange, heat.highTemp, heat:HasTag("hasheater"))`,
    "false false 3 nil true",
  ],
  [
    "a workout wears the dumbbell, and ends with its last use",
    `local item = SpawnPrefab("dumbbell")
    local lift = item.components.mightydumbbell
    lift:SetConsumption(40)
    print(lift:IsWorkingOut(nil), lift:DoWorkout(player), might:GetCurrent())
    lift:StartWorkout(player)
    print(lift:DoWorkout(player), might:GetCurrent(), item.components.finiteuses:GetUses())
    print(lift:DoWorkout(player), lift.strongman, item:HasTag("lifting"), item:HasTag("usesdepleted"))`,
    "true true 50\ntrue 53 20\nfalse nil false true",
  ],
  [
    "a workout needs no finiteuses, and an efficiency of its own sets no arrow",
    `local lift = CreateEntity():AddComponent("mightydumbbell")
    lift:SetEfficiency(1, 7, 1)
    lift:StartWorkout(player)
    print(lift:DoWorkout(player), might:GetCurrent(), might:GetRateScale() == RATE_SCALE.NEUTRAL, lift:CheckEfficiency(gym))
    lift:StopWorkout(gym)
    print(lift.strongman)`,
    "true 57 true 7\nnil",
  ],
  [
    "only a strongman can equip a dumbbell",
    `local item = SpawnPrefab("dumbbell").components.equippable
    print(item:IsRestricted(player), item:IsRestricted(sim.addplayer("wilson", 5, 0)))`,
    "false true",
  ],
  [
    "the red gem's fires burn out and go",
    `throw(SpawnPrefab("dumbbell_redgem"), -9)
    local function fires()
      local count = 0
      for _, inst in pairs(Ents) do count = count + (inst.prefab == "houndfire" and inst:HasTag("fire") and 1 or 0) end
      return count
    end
    gym:Remove()
    sim.advance(2)
    print(fires())
    sim.advance(13)
    print(fires())`,
    "3\n0",
  ],
  [
    "Lucy is an inventory item",
    `local lucy = SpawnPrefab("lavaarena_lucy")
    inventory:GiveItem(lucy)
    print(lucy.components.inventoryitem.owner == player)`,
    "true",
  ],
  [
    "Lucy's line follows the mouse while she is aimed",
    `local lucy = SpawnPrefab("lavaarena_lucy")
    inventory:GiveItem(lucy)
    function TheInput:GetWorldPosition() return Vector3(1.5, 0, -20) end
    lucy.components.aoetargeting:StartTargeting()
    sim.step(1)
    local aim = lucy.components.reticule
    print(player.components.playercontroller.reticule == aim, aim.reticule.Transform:GetRotation(), aim.targetpos:Get())
    lucy.components.aoetargeting:StopTargeting()
    print(aim.reticule, aim.followhandler)`,
    "true 90 1.5 0 -6.5\nnil nil",
  ],
  [
    "an origin at the spin entity itself gives an effect in place",
    `local spin = SpawnPrefab("lavaarena_lucy_spin")
    spin.entity:SetParent(gym.entity)
    spin:SetOrigin(0, 0, 0)
    sim.step(1)
    for _, inst in pairs(Ents) do if inst.owner == spin then print(inst.Transform:GetWorldPosition()) end end`,
    "0 2.15 0",
  ],
  [
    "an unknown state is an error that names it",
    `print(pcall(might.BecomeState, might, "huge"))`,
    "false test.lua:1: a mightiness state is wimpy, normal or mighty, not huge",
  ],
  [
    "an updatelooper runs the last function first, and drops one from the next run",
    `local looper = CreateEntity():AddComponent("updatelooper")
    local function second() print("second") looper:RemoveOnUpdateFn(second) end
    looper:AddOnUpdateFn(function() print("first") end)
    looper:AddOnUpdateFn(second)
    looper:AddLongUpdateFn(function(_, dt) print(dt) end)
    sim.step(3)
    looper.inst:LongUpdate(9)`,
    "second\nfirst\nfirst\n9",
  ],

  [
    "a dumbbell removed by its own impact leaves nothing",
    `local item, near = SpawnPrefab("dumbbell_bluegem"), foe(8)
    item.components.finiteuses:SetUses(0.1)
    near:ListenForEvent("attacked", function() item:Remove() end)
    throw(item, 8)
    sim.advance(1.6)
    print(near.components.health.currenthealth, remains(item))`,
    "15 nothing",
  ],
  [
    "a target removed by another's blow is passed over",
    `local first, second = foe(8), foe(9)
    first:ListenForEvent("attacked", function() second:Remove() end)
    second:ListenForEvent("attacked", function() first:Remove() end)
    throw(SpawnPrefab("dumbbell_bluegem"), 8)
    sim.advance(2)
    print(first:IsValid() ~= second:IsValid(), remains(first:IsValid() and second or first))`,
    "true nothing",
  ],
  [
    "a thrower removed in flight leaves base damage",
    `local near = foe(8)
    throw(SpawnPrefab("dumbbell"), 8)
    player:Remove()
    sim.advance(2)
    print(near.components.health.currenthealth, remains(player))`,
    "83 nothing",
  ],
  [
    "a dumbbell removed during a lift leaves nothing, and frees its user",
    `local item = SpawnPrefab("dumbbell_heat")
    inventory:Equip(item)
    sim.step(40)
    player:ListenForEvent("mightinessdelta", function(_, data) if data.delta > 0 then item:Remove() end end)
    act("LIFT_DUMBBELL", nil, item)
    sim.step(130)
    print(remains(item), item._light:IsValid(), player:HasTag("liftingdumbbell"), might:GetRateScale())`,
    "nothing false false 0",
  ],
  ...["gym", "player"].flatMap((name) =>
    ["newstate", "on_enter_might_gym", "mightinessdelta"].map((event): (typeof CASES)[number] => [
      `a ${name} removed on ${event} leaves nothing, and frees the other`,
      `local gone
      player:ListenForEvent("${event}", function() if ${name}:IsValid() and not gone then gone = true ${name}:Remove() end end)
      machine:CharacterEnterGym(player)
      sim.step(2)
      if not gone then act("LIFT_GYM_SUCCEED") end
      sim.step(2)
      print(remains(${name}), machine:InUse(), ${name === "gym" ? 'player:HasTag("ingym") or player.Physics:GetMass() == 0' : "not gym.entity:IsVisible()"})`,
      "nothing false false",
    ]),
  ),
  [
    "an item removed while it is aimed takes its marker and camera listener along",
    `local item = SpawnPrefab("dumbbell")
    local aim = item.components.reticule
    aim:CreateReticule()
    local marker = aim.reticule
    aim.validfn = function() item:Remove() return true end
    sim.step(2)
    print(remains(item), marker:IsValid(), TheCamera.updatelisteners[aim])`,
    "nothing false nil",
  ],

  [
    "the states and the dumbbell reach overrides on a class and on an instance",
    `local Gym = require("components/mightygym")
    function Gym:CalculateMightiness(perfect) return perfect and 2 or 1 end
    local delta = might.DoDelta
    function might:DoDelta(amount, ...) print("delta", amount) return delta(self, amount, ...) end
    machine:CharacterEnterGym(player)
    act("LIFT_GYM_SUCCEED_PERFECT")
    local lift = SpawnPrefab("dumbbell").components.mightydumbbell
    function lift:CheckAttackEfficiency() return 8 end
    lift:DoAttackWorkout(player)`,
    "delta 2\ndelta 4",
  ],
  [
    "a subclass, a wrapped constructor and a plain table all serve",
    `local Dumbbell = require("components/mightydumbbell")
    local ctor = Dumbbell._ctor
    function Dumbbell._ctor(self, inst) ctor(self, inst) self.efficiency_wimpy = 9 end
    local Heavy = Class(Dumbbell, function(self, inst) Dumbbell._ctor(self, inst) end)
    local user = { components = { mightiness = { current = 0, SetRateScale = function() end, DoDelta = function(_, n) print(n) end } } }
    local lift = Heavy(CreateEntity())
    lift:StartWorkout(user)
    lift:DoWorkout(user)`,
    "9",
  ],
];

for (const [title, source, output] of CASES) test(title, (t) => void t.is(run(source), output));

test("a mod's hooks reach the gym's states, components and prefabs", (t) => {
  const modmain = `
    local GymStates = GLOBAL.require("stategraphs/SGwilson_gymstates")
    local add = GymStates.AddGymStates
    function GymStates.AddGymStates(states, ...)
      add(states, ...)
      states[#states].tags.mine = true
    end
    TUNING.DUMBBELL_DAMAGE_ROCK = 3
    AddComponentPostInit("mightiness", function(self) self:SetOverMax(7) end)
    AddPrefabPostInit("potatosack", function(inst) inst.gymweight = 4 end)`;
  const source = `print(player.sg.sg.states.mighty_gym_workout_fail.tags.mine, might:GetOverMax(), machine.weight,
    SpawnPrefab("dumbbell").components.weapon.damage)`;
  t.is(run(source, [makeMod(t, { "modmain.lua": modmain })]), "true 7 8 3");
});

test("the hounds are still unsupported", (t) => {
  t.throws(() => run(`SpawnPrefab("hound")`), { message: /hound.* is unsupported/ });
});

test("a save made during a workout keeps the weights, the mightiness and the dumbbell", async (t) => {
  const game = await createGame();
  game.run(`${PRELUDE}
    might:SetPercent(0.9, true)
    local item = SpawnPrefab("dumbbell")
    item.components.finiteuses:SetUses(40)
    inventory:Equip(item)
    machine:CharacterEnterGym(player)`);
  const later = await createGame({ save: game.save() });
  later.step(2);
  const summary = `
    local player, gym = AllPlayers[1]
    for _, inst in pairs(Ents) do gym = inst.prefab == "mighty_gym" and inst or gym end
    local item = player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    return string.format("%s %d %s %d %s", player.components.mightiness:GetState(), item.components.finiteuses:GetUses(),
      tostring(item:HasTag("projectile")), gym.components.mightygym.weight, tostring(gym.components.mightygym:CanWorkout(player)))`;
  t.is(later.run(summary), "mighty 40 true 2 true");
});

test("a client sees its mightiness and its bell, and the spin effect", async (t) => {
  const game = await createGame();
  const client = await game.connect({ prefab: "wolfgang" });
  game.step(3);
  client.run(`ThePlayer:ListenForEvent("mightinessdelta", function(_, data) rawset(_G, "gained", data.delta) end)`);
  game.run(`
    local player, gym, spin = AllPlayers[#AllPlayers], SpawnPrefab("mighty_gym"), SpawnPrefab("lavaarena_lucy_spin")
    player.components.mightiness:SetPercent(0.8, true)
    gym:PushEvent("onbuilt")
    gym.components.mightygym:CharacterEnterGym(player)
    spin.entity:SetParent(player.entity)
    spin:SetOrigin(5, 0, 0)`);
  game.step(3);
  const seen = `
    local trails = 0
    for _, inst in pairs(Ents) do trails = trails + (inst.dalpha and 1 or 0) end
    return table.concat({ ThePlayer:GetCurrentMightinessState(), gained, tostring(ThePlayer.bell ~= nil), trails }, " ")`;
  t.is(client.run(seen), "mighty 30 true 1");
});
