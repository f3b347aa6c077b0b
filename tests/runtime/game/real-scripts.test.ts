// These need the game's own scripts, in the folder that POSTERN_GAME names.
import { readFileSync } from "node:fs";
import test from "ava";
import { Session } from "../../../runtime/session.js";
import { indexOfPrefabFiles, KNOWN_INDEX } from "../../../scripts/catalog/prefab-index.js";
import { startSession } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

const game = process.env.POSTERN_GAME;
const withGame = game ? test : test.skip;

withGame("the index of prefab files is that of the scripts", (t) => {
  const session = new Session({ game, role: "server" });
  t.true(readFileSync(KNOWN_INDEX, "utf8") === indexOfPrefabFiles(session, game as string));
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

withGame("a world with a tile under another loads from its save", (t) => {
  const { session, print } = startSession({ game, forest: true, hud: false });
  print("TheWorld.components.undertile:SetTileUnderneath(5, 5, WORLD_TILES.ROCKY)");
  const later = startSession({ game, forest: true, hud: false, save: session.save() });
  t.is(later.print("print(TheWorld.components.undertile:GetTileUnderneath(5, 5) == WORLD_TILES.ROCKY)"), "true");
});

withGame("at least 5,800 prefabs spawn", (t) => {
  const { session, print } = startSession({ game, forest: true, hud: false, limits: { time: 600 } });
  const [spawned, ...failures] = print(readFileSync("tests/runtime/game/spawn-all.lua", "utf8")).split("\n");
  t.log(spawned, failures.join("\n"));
  t.true(parseInt(spawned) >= 5800);
  t.deepEqual(session.findings.all, []);
});
