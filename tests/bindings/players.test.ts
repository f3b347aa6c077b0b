import test from "ava";
import { runLua, startSession } from "../support/lua.js";
import { makeMod } from "../support/mods.js";

const PLAYER = 'local sim = require("postern") local player = sim.addplayer("wilson", 0, 0) sim.step(2) ';
/** Lets a mod use the globals, and keeps what it prints in `SAID`. */
const AS_GLOBAL = `GLOBAL.setmetatable(env, { __index = GLOBAL }) GLOBAL.SAID = {}
  function print(a, b) table.insert(SAID, b == nil and tostring(a) or a .. " " .. tostring(b)) end `;

const MODS: [name: string, modmain: string, script: string, expected: string][] = [
  [
    "a mod's action is offered by its component, walked to and done in its own state",
    `AddAction("PAT", "Pat", function(act) print("patted", act.target:HasTag("soft")) return true end)
     AddComponentAction("SCENE", "timer", function(inst, doer, actions) table.insert(actions, ACTIONS.PAT) end)
     AddStategraphActionHandler("wilson", ActionHandler(ACTIONS.PAT, "pat"))
     AddStategraphState("wilson", State({ name = "pat", timeline = { FrameEvent(2, function(inst) inst:PerformBufferedAction() end) } }))`,
    `${PLAYER} local cat = CreateEntity() cat.entity:AddTransform():SetPosition(4, 0, 0) cat:AddTag("soft") cat:AddComponent("timer")
     local act = player.components.playeractionpicker:GetSceneActions(cat)[1]
     print(act:GetActionString(), act.action.code, act.action.mod_name, ACTION_MOD_IDS.sample[1])
     player.components.playercontroller:DoAction(act) sim.step(30) print(unpack(SAID))
     cat:RemoveComponent("timer") print(#player.components.playeractionpicker:GetSceneActions(cat))`,
    "Pat\t1\tsample\tPAT\npatted true\n0",
  ],
  [
    "AddAction takes an Action",
    `local action = Action({ priority = 4 }) action.id, action.str = "NUDGE", "Nudge" AddAction(action)`,
    "print(ACTIONS.NUDGE.priority, STRINGS.ACTIONS.NUDGE, MOD_ACTIONS_BY_ACTION_CODE.sample[1].id)",
    "4\tNudge\tNUDGE",
  ],
  [
    "a mod wraps a built-in action, state, event and handler",
    `local function wrap(owner, key, label) local old = owner[key] owner[key] = function(...) print(label) return old(...) end end
     wrap(ACTIONS.PICKUP, "fn", "fn") wrap(ACTIONS.FISH, "fn", "never")
     AddStategraphPostInit("wilson", function(sg)
       wrap(sg.actionhandlers[ACTIONS.PICKUP], "deststate", "handler") wrap(sg.states.doshortaction, "onenter", "state")
       print(sg.states.no_such_state or sg.events.no_such_event)
     end)
     AddStategraphEvent("wilson", EventHandler("ping", function() print("event") end))`,
    `${PLAYER} player:PushBufferedAction(BufferedAction(player, SpawnPrefab("heatrock"), ACTIONS.PICKUP)) sim.step(9)
     player:PushEvent("ping") sim.step(1) print(unpack(SAID))`,
    "nil\thandler\tstate\tfn\tevent",
  ],
  [
    "characters are added and removed",
    `AddModCharacter("esme", "female", { 1 }) AddModCharacter("bot") RemoveDefaultCharacter("wes") RemoveDefaultCharacter("nobody")`,
    `print(unpack(MODCHARACTERLIST)) print(unpack(MODCHARACTEREXCEPTIONS_DST))
     print(table.contains(CHARACTER_GENDERS.FEMALE, "esme"), table.contains(CHARACTER_GENDERS.NEUTRAL, "bot"), #MODCHARACTERMODES.esme)`,
    "esme\tbot\nwes\ntrue\ttrue\t1",
  ],
];

for (const [name, modmain, script, expected] of MODS) {
  test(name, (t) => {
    t.is(runLua(script, { mods: [makeMod(t, { "modmain.lua": AS_GLOBAL + modmain })] }), expected);
  });
}

test("a character may list the game's scripts among its assets", (t) => {
  const mod = makeMod(t, {
    "modmain.lua": 'PrefabFiles = { "esme" }',
    "scripts/prefabs/esme.lua":
      'return require("prefabs/player_common")("esme", {}, { Asset("SCRIPT", "scripts/prefabs/player_common.lua") })',
  });
  t.is(runLua('print(require("postern").addplayer("esme", 0, 0).prefab)', { mods: [mod] }), "esme");
});

test("AddAction names what is missing", (t) => {
  const mod = makeMod(t, { "modmain.lua": 'AddAction("PAT", "Pat")' });
  t.throws(() => startSession({ mods: [mod] }), { message: /function as its third argument/ });
});

const GAPS: [source: string, name: RegExp][] = [
  ["ACTIONS.FISH.fn({})", /ACTIONS\.FISH\.fn/],
  ['player.sg:GoToState("row")', /SGwilson's state row/],
  ["local _ = player.sg.sg.states.row", /SGwilson's state row/],
  ['player:PushEvent("yawn", {})', /SGwilson's event yawn/],
  ["player:PushBufferedAction(BufferedAction(player, nil, ACTIONS.READ))", /handler of ACTIONS\.READ/],
  ["local _ = player.components.boatcannonuser", /boatcannonuser/],
  ["player:ChangeToMonkey()", /ChangeToMonkey/],
  ["CommonStates.AddRowStates({})", /CommonStates\.AddRowStates/],
];

for (const [source, name] of GAPS) {
  test(`${source} is unsupported`, (t) => {
    const { print } = startSession();
    t.regex(String(t.throws(() => print(PLAYER + source), { any: true })?.message), name);
  });
}

test("a client's player has its replicas and predicts its own movement", (t) => {
  const script = `local player = SpawnPrefab("wolfgang") player:ReplicateEntity() ThePlayer = player player:PushEvent("setowner")
    local classified = SpawnPrefab("player_classified") classified.entity:SetParent(player.entity) classified:OnEntityReplicated()
    local heard player:ListenForEvent("healthdelta", function(_, data) heard = data end)
    classified.currenthealth:set(25) require("postern").step(1) print(heard.newpercent, heard.overtime)
    print(player.components.health, player.replica.health:GetCurrent(), player.sg.sg.name, player.components.playercontroller:IsEnabled())
    player.components.locomotor:RunInDirection(0) require("postern").step(3) print(player.sg.currentstate.name)`;
  t.is(runLua(script, { role: "client" }), "0.25\ttrue\nnil\t25\twilson_client\ttrue\nrun_start");
});
