// These need the game's own scripts, in the folder that POSTERN_GAME names.
import { readFileSync, writeFileSync } from "node:fs";
import test from "ava";
import { openGame } from "../../../runtime/game/locate.js";
import { PrefabFiles } from "../../../runtime/game/prefab-files.js";
import { fingerprintOf, Recording } from "../../../runtime/game/prefab-index.js";
import { Session } from "../../../runtime/session.js";
import { startSession } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

const game = process.env.POSTERN_GAME;
const withGame = game ? test : test.skip;
const KNOWN_INDEX = "runtime/game/known-index.json";

withGame("the index of prefab files is that of the scripts (UPDATE=1 writes it)", (t) => {
  // A dedicated server leaves the most to its prefab files, so its index serves every role.
  const session = new Session({ game, role: "server" });
  session.runPhase("install");
  session.runPhase("mods");
  const loader = new PrefabFiles(session);
  const recording = new Recording(
    session.vm,
    fingerprintOf(openGame(game as string, session.limits).tree, loader.files),
  );
  session.drive(() => loader.loadAll(recording));
  const text = `${JSON.stringify(recording.index)}\n`;
  if (process.env.UPDATE) writeFileSync(KNOWN_INDEX, text);
  t.true(readFileSync(KNOWN_INDEX, "utf8") === text);
  t.deepEqual(session.findings.all, []);
});

withGame("the forest has a clock and a HUD, and a mod's errors are placed", (t) => {
  const modmain = `AddPrefabPostInit("twigs", function(inst)\ninst.components.health:Kill() end)
    AddPrefabPostInit("log", function(inst) inst:StartThread(function()\nnothing() end) end)`;
  const { session, print } = startSession({
    game,
    forest: true,
    recover: true,
    mods: [makeMod(t, { "modmain.lua": modmain })],
  });
  const source = `local sim = require("postern") local player = sim.addplayer()
    SpawnPrefab("twigs") SpawnPrefab("log") sim.step(30) print(player.HUD ~= nil, TheWorld.state.time > 0)`;
  t.is(print(source), "true\ttrue");
  t.deepEqual(
    session.findings.all.map(({ file, line }) => `${file}:${line}`),
    ["modmain.lua:2", "modmain.lua:4"],
  );
});

withGame("at least 5,800 prefabs spawn", (t) => {
  const { session, print } = startSession({ game, forest: true, hud: false, limits: { time: 600 } });
  const [spawned, ...failures] = print(readFileSync("tests/runtime/game/spawn-all.lua", "utf8")).split("\n");
  t.log(spawned, failures.join("\n"));
  t.true(parseInt(spawned) >= 5800);
  t.deepEqual(session.findings.all, []);
});
