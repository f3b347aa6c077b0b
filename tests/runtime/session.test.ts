import { join } from "node:path";
import test from "ava";
import { PHASES } from "../../runtime/boot.js";
import { Session } from "../../runtime/session.js";
import { postern } from "../support/cli.js";
import { runLua, startSession } from "../support/lua.js";
import { makeFolder, makeMod } from "../support/mods.js";

const PREFABS = {
  "modmain.lua": `PrefabFiles = { "things" }
    AddGamePostInit(function() print("game") end)
    AddSimPostInit(function() print("sim", GLOBAL.TheWorld ~= nil) end)
    AddPrefabPostInit("hero", function(inst) inst.order = "own" end)
    AddPlayerPostInit(function(inst) inst.order = inst.order .. " player" end)`,
  "scripts/prefabs/things.lua": `print("prefabs")
    return Prefab("hero", function()
      local inst = CreateEntity()
      inst.entity:AddTransform()
      inst.entity:AddNetwork()
      inst:AddTag("player")
      inst:ListenForEvent("setowner", function() inst.userid = inst.Network:GetUserID() end)
      return inst
    end, {
      Asset("ANIM", "anim/hero.zip"),
      Asset("ANIM", "anim/absent.zip"),
    })`,
  "anim/hero.zip": "",
};

test("the phases can be run one at a time, in the game's order", (t) => {
  const session = new Session({ mods: [makeMod(t, PREFABS)] });
  const logged = PHASES.map((phase) => {
    session.runPhase(phase);
    return session.log.lines.splice(0).at(-1);
  });
  t.deepEqual(logged, [undefined, "game", "prefabs", "sim\ttrue"]);
});

test("a prefab's missing asset is a warning at its line", (t) => {
  const { session } = startSession({ mods: [makeMod(t, PREFABS)] });
  t.like(session.findings.all, [{ code: "missingAsset", file: "scripts/prefabs/things.lua", line: 11 }]);
  t.is(session.findings.all.length, 1);
});

for (const [role, isLocal] of [
  ["host", true],
  ["server", false],
] as const) {
  test(`on a ${role}, the first player is ${isLocal ? "" : "not "}the local one`, (t) => {
    const source = `local sim = require("postern")
      local first, second = sim.addplayer("hero", 3, 4), sim.addplayer("hero")
      print(ThePlayer == first, first.order, first.userid ~= second.userid, first.Transform:GetWorldPosition())`;
    t.is(runLua(source, { mods: [makeMod(t, PREFABS)], role }), `${isLocal}\town player\ttrue\t3\t0\t4`);
  });
}

test("time and temperature are simulated", (t) => {
  const source = `local sim, start = require("postern"), os.time()
    print(TheWorld.state.temperature)
    sim.settemperature(-5) sim.step() sim.advance(1.98)
    print(GetTick(), os.time() - start, math.floor(os.clock()), TheWorld.state.temperature)`;
  t.is(runLua(source), "20\n60\t2\t2\t-5");
});

test("each tick has the whole time limit", (t) => {
  const { session, print } = startSession();
  let stretches = 0;
  session.watchdog.restart = () => void stretches++;
  print('require("postern").step(10)');
  t.true(stretches >= 10);
});

test("--ticks runs on after the script, and an error in a task fails the run", async (t) => {
  const source =
    "TheWorld:DoTaskInTime(0.1, function() print('soon') end)\nTheWorld:DoTaskInTime(1, function() error('late') end)";
  const path = join(makeFolder(t, { "s.lua": source }), "s.lua");
  t.like(await postern("run", "--ticks", "10", path), { code: 0, stdout: "soon\n" });
  t.like(await postern("run", "--ticks", "40", path), { code: 1, stdout: "soon\n" });
});

test("sessions share nothing", (t) => {
  const [first, second] = [startSession(), startSession()];
  first.print('SHARED = 1 TUNING.SEG_TIME = 1 require("components/heater").GetHeat = nil io.open("f", "w"):close()');
  const source =
    'print(rawget(_G, "SHARED"), TUNING.SEG_TIME, type(require("components/heater").GetHeat), (io.open("f")))';
  t.is(second.print(source), "nil\t30\tfunction\tnil");
});
