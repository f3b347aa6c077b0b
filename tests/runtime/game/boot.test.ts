import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test, { type ExecutionContext } from "ava";
import { zipSync } from "fflate";
import { LuaError, UsageError } from "../../../runtime/errors.js";
import { cacheFolder } from "../../../runtime/files/cache-folder.js";
import { openGame } from "../../../runtime/game/locate.js";
import { Progress } from "../../../runtime/game/progress.js";
import { GAME_LIMITS } from "../../../runtime/limits.js";
import type { SessionOptions } from "../../../runtime/options.js";
import { Session } from "../../../runtime/session.js";
import { postern } from "../../support/cli.js";
import { startSession } from "../../support/lua.js";
import { type Contents, makeFolder, makeMod, MODINFO } from "../../support/mods.js";

const GAME = "tests/runtime/game/scripts";
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.[a-z]+$/.test(name));
const scriptsUnder = (prefix: string): Record<string, Uint8Array> =>
  Object.fromEntries(
    filesIn(GAME).map((name) => [prefix + name.replaceAll("\\", "/"), readFileSync(join(GAME, name))]),
  );
const ZIP = zipSync(scriptsUnder("scripts/"));
const start = (t: ExecutionContext, options: SessionOptions = {}) =>
  startSession({ game: GAME, cache: makeFolder(t), ...options });
const errorsOf = ({ findings }: Session) =>
  findings.all.filter(({ severity }) => severity === "error").map(({ mod, file, line }) => `${mod} ${file}:${line}`);

const LAYOUTS: [name: string, files: Contents, path: string][] = [
  ["a scripts folder", scriptsUnder(""), ""],
  ["the folder above it", scriptsUnder("scripts/"), ""],
  ["scripts.zip", { "scripts.zip": ZIP }, "scripts.zip"],
  ["an install folder", { "data/databundles/scripts.zip": ZIP }, ""],
  ["an install folder on macOS", { "dontstarve_steam.app/Contents/data/databundles/scripts.zip": ZIP }, ""],
];
for (const [name, files, path] of LAYOUTS) {
  test(`starts from ${name}`, (t) => {
    const { print } = start(t, { game: join(makeFolder(t, files), path) });
    t.is(print(`print(TheWorld.ready, TheWorld.state.temperature, SpawnPrefab("pebble") ~= nil)`), "true\t20\ttrue");
  });
}

const REFUSALS: [name: string, files: Contents, path: string, message: RegExp][] = [
  ["a missing path", {}, "nowhere", /does not exist.*scripts\.zip.*main\.lua.*auto/],
  ["another folder", { "main.lua": "" }, "", /does not hold the game's scripts/],
  ["another zip", { "a.zip": zipSync({ "a.lua": new Uint8Array(1) }) }, "a.zip", /does not hold the game's scripts/],
  ["a zip cut short", { "a.zip": ZIP.subarray(0, 500) }, "a.zip", /damaged/],
  ["a zip that climbs out", { "a.zip": zipSync(scriptsUnder("../")) }, "a.zip", /climbs out/],
  [
    "a zip past the limit",
    { "a.zip": zipSync({ big: new Uint8Array(2 << 20) }) },
    "a.zip",
    /archive size limit of 1 MB/,
  ],
];
for (const [name, files, path, message] of REFUSALS) {
  test(`refuses ${name}`, (t) => {
    const game = join(makeFolder(t, files), path);
    t.throws(() => new Session({ game, limits: { archiveSize: 1 } }), { instanceOf: UsageError, message });
  });
}

for (const [platform, steam] of [
  ["linux", ".local/share/Steam"],
  ["darwin", "Library/Application Support/Steam"],
  ["win32", "Programs/Steam"],
] as const) {
  test(`auto looks in Steam's folders on ${platform}`, (t) => {
    const archive = "steamapps/common/Don't Starve Together/data/databundles/scripts.zip";
    const find = (home: string) =>
      openGame("auto", GAME_LIMITS, {
        platform,
        home,
        env: { "ProgramFiles(x86)": join(home, "Programs"), ProgramFiles: home },
      }).location;
    const home = makeFolder(t, { [`${steam}/${archive}`]: ZIP });
    t.is(find(home), join(home, steam, archive));
    const drive = makeFolder(t, { [archive]: ZIP });
    const list = `"libraryfolders" { "1" { "path"  ${JSON.stringify(drive)} } }`;
    t.is(find(makeFolder(t, { [`${steam}/steamapps/libraryfolders.vdf`]: list })), join(drive, archive));
    t.throws(() => find(makeFolder(t)), { instanceOf: UsageError, message: /auto found neither.*steamapps/ });
  });
}

test("notes another build, drops the game's chatter, and keeps the seed", (t) => {
  const { session, print } = start(t);
  t.deepEqual(
    session.findings.all.map(({ code }) => code),
    ["otherBuild"],
  );
  t.deepEqual(session.log.lines, []);
  t.not(print("print(FIRST_RANDOM)"), start(t, { seed: 2 }).print("print(FIRST_RANDOM)"));
});

test("the forest has weather of its own and a HUD, and the default world has neither", (t) => {
  const look = `local sim = require("postern") sim.step(1) print(TheWorld.state.full, TheWorld.state.temperature, sim.addplayer().HUD)`;
  t.is(start(t).print(look), "nil\t20\tnil");
  t.is(start(t, { hud: true }).print(look), "nil\t20\ttrue");
  t.is(start(t, { forest: true }).print(look), "true\t35\ttrue");
  t.is(start(t, { forest: true, hud: false }).print(look), "true\t35\tnil");
});

test("--forest needs --game", async (t) => {
  const { code, stderr } = await postern("run", "--forest", join(GAME, "util.lua"));
  t.deepEqual([code, stderr], [2, "postern: --forest needs --game\n"]);
});

test("mods get their configuration, and load only where they belong", (t) => {
  const options = `configuration_options = {{ name = "SIZE", default = 1, options = {{ data = 1 }, { data = 2 }} }}`;
  const source = makeMod(t, {
    "modinfo.lua": MODINFO + options,
    "modmain.lua": `GLOBAL.SIZE = GetModConfigData("SIZE")`,
  });
  t.is(start(t, { mods: [{ source, config: { SIZE: "2" } }] }).print("print(SIZE)"), "2");
  t.throws(() => start(t, { mods: [{ source, config: { WEIGHT: "2" } }] }), {
    instanceOf: UsageError,
    message: /SIZE/,
  });
  const only = (side: string) =>
    makeMod(
      t,
      {
        "modinfo.lua": `${MODINFO} all_clients_require_mod = false ${side}_only_mod = true`,
        "modmain.lua": `GLOBAL.${side} = true`,
      },
      side,
    );
  const mods = [only("client"), only("server")];
  const sides = (["host", "server", "client"] as const).map((role) =>
    start(t, { mods, role }).print("print(client, server)"),
  );
  t.deepEqual(sides, ["true\ttrue", "nil\ttrue", "true\tnil"]);
});

const SWALLOWED: [name: string, modmain: string][] = [
  ["an error in modmain", "\nlocal x = nothing.field"],
  ["a syntax error in modmain", "\nlocal = 1"],
  ["an error in a hook", `AddPrefabPostInit("pebble", function(inst)\ninst.components.health:Kill() end)`],
  ["a crash in a thread", "GLOBAL.StartThread(function()\nnothing() end)"],
];
for (const [name, modmain] of SWALLOWED) {
  test(`reports ${name}, with its file and line`, (t) => {
    const { session, print } = start(t, { mods: [makeMod(t, { "modmain.lua": modmain })], recover: true });
    t.is(print(`require("postern").step(1) print(SpawnPrefab("pebble") ~= nil)`), "true");
    t.deepEqual(errorsOf(session), ["sample modmain.lua:2"]);
  });
}

test("without recovery, each mod's error at the start is reported, and a hook's error is thrown", (t) => {
  const mods = ["a", "b"].map((name) => makeMod(t, { "modmain.lua": SWALLOWED[0][1] }, name));
  const session = new Session({ game: GAME, cache: makeFolder(t), mods });
  t.throws(() => session.start(), { instanceOf: LuaError });
  t.deepEqual(errorsOf(session), ["a modmain.lua:2", "b modmain.lua:2"]);
  const { print } = start(t, { mods: [makeMod(t, { "modmain.lua": SWALLOWED[2][1] })] });
  t.like(
    t.throws(() => print(`SpawnPrefab("pebble")`)),
    { mod: "sample", file: "modmain.lua", line: 2 },
  );
});

test("mods see chunk names as the game gives them, and cannot require postern", (t) => {
  const modmain = `print(GLOBAL.debug.getinfo(GLOBAL.Start).source, GLOBAL.debug.getinfo(1).source, (GLOBAL.pcall(GLOBAL.require, "postern")))`;
  const { session } = start(t, { mods: [makeMod(t, { "modmain.lua": modmain })] });
  t.deepEqual(session.log.lines, ["scripts/mainfunctions.lua\t../mods/sample/modmain.lua\tfalse"]);
});

test("warns of a mod's missing asset", (t) => {
  const { session } = start(t, {
    mods: [makeMod(t, { "modmain.lua": `\nAssets = {{ type = "ANIM", file = "anim/gone.zip" }}` })],
  });
  t.like(session.findings.all.at(-1), { code: "missingAsset", file: "modmain.lua", line: 2 });
});

test("an engine method that Postern lacks is unsupported, and one that the scripts have yet to add is nil", (t) => {
  const { print } = start(t);
  t.is(print("print(Map.IsPassableAtPoint, TheWorld.entity.Remove)"), "nil\tnil");
  const error = t.throws(() => print("pcall(function() TheSim:GenerateNewWorld() end)"));
  t.like(error, {
    unsupported: true,
    message: "TheSim:GenerateNewWorld is unsupported: the game's engine has it and Postern's does not.",
  });
});

const ON_DEMAND: [source: string, output: string, files: number][] = [
  [`print(Prefabs.nothing)`, "nil", 0],
  [`print(rawget(Prefabs, "pebble").name, getmetatable(Prefabs))`, "pebble\tnil", 1],
  [`print(PEBBLE_WEIGHT)`, "3", 1],
  [`print(LootTables.boulder[1])`, "pebble", 1],
  [`local _ = Prefabs.pebble print(SpawnPrefab("stone") ~= nil)`, "true", 2],
  [`local _ = Prefabs.stone, Prefabs.pebble print(SpawnPrefab("stone") ~= nil)`, "true", 2],
  [`Prefabs.stone = "mine" local _ = Prefabs.boulder print(Prefabs.stone)`, "mine", 1],
  [`local count = 0 for _ in pairs(Prefabs) do count = count + 1 end print(count)`, "6", 3],
];
test("prefab files load on first use, and give what they would have in their turn", (t) => {
  const cache = makeFolder(t);
  for (const [source, output, files] of ON_DEMAND) {
    t.is(start(t).print(`${source} print(#Loaded.files)`), `${output}\n3`, source);
    start(t, { cache });
    t.is(start(t, { cache }).print(`${source} print(#Loaded.files)`), `${output}\n${files}`, source);
  }
  t.is(start(t, { cache, mods: [makeMod(t, {})] }).print("print(#Loaded.files)"), "3");
});

test("the cache follows the contents, and holds only the game's scripts", (t) => {
  const cache = makeFolder(t);
  const game = makeFolder(t, scriptsUnder(""));
  const { print } = start(t, { cache, game, mods: [makeMod(t, { "modmain.lua": "" })] });
  print(`loadstring("return 1", "@scripts/util.lua")`);
  t.is(filesIn(cache).length, filesIn(GAME).length);
  start(t, { cache, game });
  writeFileSync(join(game, "prefabs", "pebble.lua"), `return Prefab("gravel", CreateEntity)`);
  t.is(start(t, { cache, game }).print("print(Prefabs.gravel.name, Prefabs.pebble)"), "gravel\tnil");
});

test("a cache that is damaged or cannot be written changes nothing", (t) => {
  const cache = makeFolder(t);
  start(t, { cache });
  const entries = filesIn(cache).map((name) => join(cache, name));
  const good = entries.map((path) => readFileSync(path));
  for (const damage of [
    (bytes: Buffer) => bytes.subarray(0, 50),
    (bytes: Buffer) => bytes.map((byte, i) => (i === 70 ? byte ^ 1 : byte)),
  ]) {
    entries.forEach((path, i) => writeFileSync(path, damage(good[i])));
    t.is(start(t, { cache }).print("print(PEBBLE_WEIGHT)"), "3");
    t.deepEqual(
      entries.map((path) => readFileSync(path)),
      good,
    );
  }
  t.is(start(t, { cache: join(entries[0], "under a file") }).print("print(PEBBLE_WEIGHT)"), "3");
});

test("the cache is in the user's cache folder", (t) => {
  t.is(cacheFolder({ platform: "win32", env: { LOCALAPPDATA: "L" } }), join("L", "postern", "Cache"));
  t.is(cacheFolder({ platform: "linux", env: { XDG_CACHE_HOME: "X" } }), join("X", "postern"));
  t.is(cacheFolder({ platform: "darwin", env: { POSTERN_CACHE: "P" } }), "P");
});

test("progress shows only on a terminal, and only after a second", (t) => {
  const shown = (isTTY: boolean) => {
    let [text, now] = ["", 0];
    const progress = new Progress({ isTTY, write: (more) => (text += more) }, () => now);
    for (now of [500, 1200, 1210, 1400]) progress.show(`at ${now}`);
    progress.clear();
    return text.split("\r\x1b[K");
  };
  t.deepEqual(shown(true), ["", "at 1200", "at 1400", ""]);
  t.deepEqual(shown(false), [""]);
});
