import test, { type ExecutionContext } from "ava";
import { dirname } from "node:path";
import { annotationsFor } from "../../../runtime/check/annotations.js";
import { nearest } from "../../../runtime/check/nearest.js";
import { type ModReport, nothingExercised, plainFinding } from "../../../runtime/check/report.js";
import { runCommandLine } from "../../../runtime/cli/program.js";
import { postern } from "../../support/cli.js";
import { type Contents, makeMod, MODINFO } from "../../support/mods.js";

async function checkAll(...args: string[]) {
  const { code, stdout, stderr } = await postern("check", "--json", ...args);
  return {
    code,
    stderr,
    reports: stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line) as ModReport),
  };
}

async function check(t: ExecutionContext, files: Contents, ...args: string[]) {
  const { code, reports } = await checkAll(...args, makeMod(t, files));
  return { code, ...reports[0] };
}

/** A networked prefab. Its server's part is line 2. */
const prefab = (name: string, body: string) => ({
  [`scripts/prefabs/${name}.lua`]:
    `return Prefab("${name}", function() local inst = CreateEntity() inst.entity:AddTransform() ` +
    `inst.entity:AddNetwork() if not TheWorld.ismastersim then return inst end\n${body}\nreturn inst end)`,
});
const thing = (body: string) => ({ "modmain.lua": 'PrefabFiles = { "thing" }', ...prefab("thing", body) });
const main = (source: string) => ({ "modmain.lua": source });
const CLIENT_ONLY = `${MODINFO}all_clients_require_mod = false client_only_mod = true`;
const GAP = 'SpawnPrefab("klaus")';

const faults: [title: string, files: Contents, finding: object, message: RegExp][] = [
  ["a global with no prefix", main("\nSpawnPrefab('log')"), { file: "modmain.lua", line: 2 }, /GLOBAL\.SpawnPrefab/],
  ["a misspelled function", main("AddPrefabPostinit('log', print)"), { during: "loading" }, /mean AddPrefabPostInit/],
  ["GLOBAL in a prefab", thing("GLOBAL.print(1)"), { line: 2 }, /leave it out/],
  ["a misspelled method", thing("inst:AddTga('a')"), { during: "spawning thing" }, /mean AddTag/],
  ["a misspelled component", thing("inst:AddComponent('helth')"), { line: 2 }, /mean components\/health/],
  ["a dot for a colon", thing("inst.Transform.SetScale(1, 1, 1)"), { line: 2 }, /colon/],
  ["a late task", thing("inst:DoTaskInTime(4, function() print(ThePlayer.name) end)"), { side: "server" }, /dedicated/],
  ["a repeat", thing("inst:DoPeriodicTask(2, function() error('again') end)"), { during: "running" }, /again/],
  ["a save", thing("inst.OnSave = function() error('no') end"), { during: "saving" }, /no/],
  [
    "a load",
    thing("inst.OnLoad = function(_, data) print(data.a) end"),
    { during: "loading the save" },
    /nothing was saved/,
  ],
  ["a removal", thing("inst.OnRemoveEntity = function() error('no') end"), { during: "removing thing" }, /no/],
  ["a modinfo", { "modinfo.lua": "name = 1 +" }, { file: "modinfo.lua" }, /near/],
  [
    "a server's component in a client-only mod",
    {
      "modinfo.lua": CLIENT_ONLY,
      ...main("AddPrefabPostInit('heatrock', function(i) i.components.temperature.a = 1 end)"),
    },
    { side: "client" },
    /ismastersim/,
  ],
  [
    "a character",
    {
      "modmain.lua": "PrefabFiles = { 'hero' } AddModCharacter('hero')",
      "scripts/prefabs/hero.lua":
        "return require('prefabs/player_common')('hero', {}, {}, nil, function(inst) inst.OnNewSpawn = function() error('new') end end)",
    },
    { during: "joining as hero" },
    /new/,
  ],
  [
    "an error beside another prefab's gap",
    { ...main("PrefabFiles = { 'a', 'b' }"), ...prefab("a", GAP), ...prefab("b", "error('own')") },
    { file: "scripts/prefabs/b.lua" },
    /own/,
  ],
];

for (const [title, files, finding, message] of faults) {
  test.serial(`check finds ${title}`, async (t) => {
    const { code, status, findings } = await check(t, files);
    t.deepEqual([code, status, findings.filter(({ severity }) => severity === "error").length], [1, "fail", 1]);
    t.like(findings[0], { severity: "error", ...finding });
    t.regex(findings[0].message, message);
  });
}

const gaps: [title: string, files: Contents, loaded: boolean, codes: string[]][] = [
  ["a gap in modmain", main("require('brains/klausbrain')()"), false, ["unsupported"]],
  [
    "a patch of a class",
    main("local S = require('screens/creditsscreen') local old = S.OnControl function S:OnControl() old(self) end"),
    true,
    ["hookOnGap"],
  ],
  ["a call into such a class", main("require('screens/creditsscreen').OnControl({})"), false, ["unsupported"]],
  [
    "a wrapper round a global function",
    main("local old = GLOBAL.DoRestart GLOBAL.DoRestart = function(...) return old(...) end"),
    true,
    ["functionKept"],
  ],
  ["a call of such a function", main("local old = GLOBAL.DoRestart GLOBAL.pcall(old)"), false, ["unsupported"]],
  ["a read of a table that is lacking", main("local kept = GLOBAL.TheRecipeBook"), false, ["unsupported"]],
  ["a module's function, kept", main("local kept = require('stats').PushMetricsEvent"), true, ["functionKept"]],
  ["a module's function, called", main("require('stats').PushMetricsEvent()"), false, ["unsupported"]],
  ["a room", main("GLOBAL.AddRoom('Glade', {})"), true, ["hookOnWorldgen"]],
  ["a hook on a prefab", main("AddPrefabPostInit('klaus', print)"), true, ["hookOnGap"]],
  ["a hook on a stategraph", main("AddStategraphPostInit('klaus', print)"), true, ["hookOnGap"]],
  ["a hook on a class", main("AddClassPostConstruct('screens/creditsscreen', print)"), true, ["hookOnGap"]],
  [
    "a mod that needs another",
    { "modinfo.lua": `${MODINFO}mod_dependencies = { { workshop = "workshop-1" } }`, ...main("Api()") },
    false,
    ["needsMods", "luaError"],
  ],
  [
    "a hook on world generation",
    { ...main(""), "modworldgenmain.lua": "AddLevelPreInitAny(print)" },
    true,
    ["hookOnWorldgen"],
  ],
  ["a replaced file", { ...main(""), "scripts/brains/klausbrain.lua": "" }, true, ["replacedUnused"]],
  [
    "the world's own parts",
    main("AddSimPostInit(function() GLOBAL.TheWorld.net.components.clock:Dump() end)"),
    true,
    ["unsupported"],
  ],
  [
    "an error that follows from a gap",
    thing(`inst:DoTaskInTime(0, function() ${GAP} inst.a = {} end) inst:DoTaskInTime(1, function() inst.a.b = 1 end)`),
    true,
    ["unsupported", "afterGap"],
  ],
];

for (const [title, files, loaded, codes] of gaps) {
  test.serial(`check neither passes nor blames ${title}`, async (t) => {
    const report = await check(t, files);
    t.like(report, { code: 3, status: "unsupported", loaded });
    t.deepEqual(
      report.findings.map(({ code }) => code),
      codes,
    );
  });
}

test.serial("a pass says what was exercised, and spawns no placer", async (t) => {
  const files = { ...thing(""), ...prefab("thing_placer", "error('bare')") };
  const report = await check(t, {
    ...files,
    ...main("PrefabFiles = { 'thing', 'thing_placer' } AddPrefabPostInit('heatrokc', print)"),
  });
  t.like(report, { code: 0, loaded: true, findings: [{ severity: "warning", fix: "Did you mean heatrock?" }] });
  t.like(report.exercised, {
    sides: ["server", "client"],
    prefabs: ["thing"],
    skipped: ["thing_placer"],
    reloaded: true,
  });
});

test.serial("--each-option names the choice that fails", async (t) => {
  const options =
    "configuration_options = { { name = 'size', default = 1, options = { { data = 1 }, { data = false } } } }";
  const files = { "modinfo.lua": MODINFO + options, ...main("local size = GetModConfigData('size') + 1") };
  t.like(await check(t, files), { status: "pass", exercised: { untriedChoices: 1 } });
  t.like(await check(t, files, "--each-option"), { status: "fail", findings: [{ config: "size=false" }] });
  t.like(await check(t, files, "--config", "size=false"), { status: "fail", loaded: false });
});

test.serial("--together finds a conflict, and --with supplies a mod", async (t) => {
  const first = makeMod(t, { "modinfo.lua": `${MODINFO}priority = 1`, ...main("TUNING.SHARED = {}") }, "first");
  const second = makeMod(t, main("TUNING.SHARED = (TUNING.SHARED or 0) + 1"), "second");
  const { reports } = await checkAll("--together", first, second);
  t.deepEqual(
    reports.map(({ status }) => status),
    ["pass", "fail"],
  );
  t.like(await check(t, main("TUNING.SHARED.a = 1"), "--with", first), { status: "pass" });
});

test.serial("one bad mod does not stop the others", async (t) => {
  const mods = [makeMod(t, main("while true do end"), "loop"), "no-such-folder", makeMod(t, main(""), "fine")];
  const { code, reports, stderr } = await checkAll("--jobs", "1", "--time-limit", "2", ...mods);
  t.is(code, 2);
  t.regex(stderr, /no-such-folder/);
  t.like(reports, [
    { mod: "loop", findings: [{ code: "timeLimit", line: 1 }] },
    { mod: "fine", status: "pass" },
  ]);
});

test.serial("the report for people, and annotations beside JSON", async (t) => {
  const mod = makeMod(t, main("print(TheSim.a)"));
  t.regex(
    (await postern("check", mod)).stdout,
    /error at modmain.lua:1 \(server, loading\)\n.*\n +1 \| print\(TheSim.a\)\n +fix: /,
  );
  let [out, err] = ["", ""];
  const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: dirname(mod) };
  await runCommandLine(["check", "--json", mod], { out: (data) => (out += data), err: (data) => (err += data), env });
  t.like(JSON.parse(out), { status: "fail" });
  t.regex(err, /^::error file=sample\/modmain.lua,line=1,title=sample%3A error on the server::attempt .*%0A.*\n$/);
});

test("an annotation keeps a mod's text as text", (t) => {
  const finding = plainFinding({
    severity: "error",
    code: "luaError",
    message: "5%\r\n::add-mask::x",
    mod: "a,b",
    file: "c:d.lua",
    line: 2,
  });
  const report = { mod: "a,b", status: "fail" as const, loaded: true, location: "m", exercised: nothingExercised() };
  t.is(
    annotationsFor({ ...report, findings: [finding] }, "."),
    "::error file=m/c%3Ad.lua,line=2,title=a%2Cb%3A error on the server::5%25%0A::add-mask::x\n",
  );
});

test("only a near name is suggested", (t) => {
  t.is(nearest("helath", ["heater", "health"]), "health");
  t.is(nearest("wings", ["heater", "health"]), undefined);
});

test.serial("a mod that knows itself by its Workshop name is checked under it", async (t) => {
  const report = await check(t, main('if modname ~= "workshop-7" then modimport("dev.lua") end'));
  t.like(report, { mod: "sample", status: "pass", loaded: true, findings: [{ code: "renamed" }] });
});

test.serial("a server's mod that hooks the screen is tried on a host", async (t) => {
  const hook = main("AddClassPostConstruct('widgets/controls', function() GLOBAL.error('seen') end)");
  const report = await check(t, { "modinfo.lua": `${MODINFO}all_clients_require_mod = false`, ...hook });
  t.like(report.findings[0], { severity: "error", during: "hosting a game" });
});

test.serial("an asset of the game's own is not missing", async (t) => {
  const assets =
    "Asset('ANIM', 'anim/pig_king.zip'), Asset('SCRIPT', 'scripts/prefabs/player_common.lua'), Asset('ANIM', 'anim/my_own.zip')";
  const { findings } = await check(t, main(`Assets = { ${assets} }`));
  t.deepEqual(
    findings.map(({ message }) => /asset (\S+)/.exec(message)?.[1]),
    ["anim/my_own.zip"],
  );
});

test.serial("a search may have a number in place of a list of tags", async (t) => {
  t.like(await check(t, thing("TheSim:FindEntities(0, 0, 0, 5, 0, 0, { 'epic' })")), { status: "pass" });
});
