import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { runCommandLine } from "../../../runtime/cli/program.js";
import { postern } from "../../support/cli.js";
import { makeFolder, makeMod } from "../../support/mods.js";

const SUITES = "tests/runtime/specs/suites";
const MODS = readdirSync("mods").filter((name) => name !== "README.md");
const verdicts = (stdout: string) =>
  [...stdout.matchAll(/^ {2}(ok|FAIL|ERROR|UNSUPPORTED|pending) /gm)].map(([, word]) => word).join(" ");

for (const args of [["--bare", `${SUITES}/forms`], [`${SUITES}/world`], ...MODS.map((name) => [`mods/${name}`])]) {
  test(`the specs of ${args.at(-1)} pass`, async (t) => {
    const { code, stdout, stderr } = await postern("test", ...args);
    t.is(code, 0, stdout + stderr);
  });
}

test("each failure is its own test's, with the line and a diff, and the rest still run", async (t) => {
  const mod = makeMod(t, {
    "spec/a_spec.lua": "it(",
    "spec/b_spec.lua": `local sim = require("postern")
      it("diff", function() assert.same({ a = 1, b = { 2 } }, { a = 1, b = { 3 } }) end)
      it("task", function() TheWorld:DoTaskInTime(0, function() error("in a task") end) sim.step(2) end)
      for _ = 1, 2 do it("thread", function() StartThread(function() error("in a thread") end) sim.step(2) end) end
      it("loop", function() while true do end end)
      pending("later")
      it("fine", function() sim.step(2) end)`,
  });
  const { code, stdout } = await postern("test", "--time-limit", "1", mod);
  t.is(code, 1);
  t.is(verdicts(stdout), "ERROR FAIL ERROR ERROR ERROR ERROR pending ok");
  t.regex(stdout, /- +\[1\] = 2,\n +\+ +\[1\] = 3,/);
  t.regex(stdout, /at spec\/b_spec.lua:2\n +2 \| it\("diff"/);
});

test("what is unsupported is neither a pass nor a failure, even under pcall", async (t) => {
  const mod = makeMod(t, {
    "spec/a_spec.lua": `it("a", function() pcall(SpawnPrefab, "deerclops") end) it("b", print)`,
  });
  const { code, stdout } = await postern("test", mod);
  t.deepEqual([code, verdicts(stdout)], [3, "UNSUPPORTED ok"]);
});

test("a mod that does not load fails, and no specs is an error that says where", async (t) => {
  const broken = await postern("test", makeMod(t, { "modmain.lua": "oops()", "spec/a_spec.lua": `it("a", print)` }));
  t.is(broken.code, 1);
  t.regex(broken.stdout, /at modmain.lua:1/);
  const empty = makeMod(t, {});
  const { code, stderr } = await postern("test", empty);
  t.is(code, 2);
  t.true(stderr.includes(join(empty, "spec")));
});

test("tags, filters and .busted choose the tests", async (t) => {
  const folder = makeFolder(t, {
    ".busted": `return { _all = { ROOT = { "t" }, pattern = "^check", lpath = "lib/?.lua", helper = "h" }, slow = { tags = "slow" } }`,
    "lib/h.lua": "HELPED = true",
    "t/check.lua": `describe("a #slow", function() it("x", function() assert(HELPED) end) end) it("b #slower", function() end)`,
  });
  const cases = {
    "": "a b",
    "--run slow": "a",
    "--exclude-tags slow": "b",
    "--filter ^b": "b",
    "--filter-out %sx": "b",
    "-t no": "",
  };
  for (const [args, names] of Object.entries(cases)) {
    const { code, stdout } = await postern("test", "--bare", folder, ...args.split(" ").filter(Boolean));
    t.deepEqual([code, stdout.match(/(?<= ok )\w/g)?.join(" ") ?? ""], [names ? 0 : 2, names], args);
  }
});

test("a name stays text in TAP and in XML", async (t) => {
  const folder = makeFolder(t, {
    "spec/a_spec.lua": String.raw`it('a # SKIP\nok <&">\1\255', function() print("ok 9") error("]]>\n...") end)`,
  });
  const tap = await postern("test", "--bare", "--reporter", "tap", folder);
  const lines = tap.stdout.split("\n").filter((line) => /^\S/.test(line));
  t.deepEqual(lines, ["TAP version 13", "# ok 9", 'not ok 1 - a \\# SKIP\\nok <&">\\1\ufffd', "1..1"]);
  const { stdout } = await postern("test", "--bare", "--reporter", "junit", folder);
  t.true(stdout.includes('name="a # SKIP&#10;ok &lt;&amp;&quot;&gt;\\1\ufffd"'));
  t.false(stdout.includes("]]>"));
});

test("coverage gives the missed lines, and counts a file that never loaded", async (t) => {
  const mod = makeMod(t, {
    "modmain.lua": "local a = 1\nif a == 2 then\n  a = 3\n\n  a = 4\nend",
    "scripts/unused.lua": "return 1",
    "spec/a_spec.lua": `it("a", function() end)`,
  });
  const { stdout } = await postern("test", "--coverage", mod);
  t.regex(stdout, /modmain.lua +2\/4 +50.0% +3-5\nscripts\/unused.lua +0\/1 +0.0% +1\n/);
  t.regex(
    readFileSync(join(mod, "coverage", "lcov.info"), "utf8"),
    /modmain.lua\nDA:1,1\nDA:2,1\nDA:3,0\nDA:5,0\nLF:4\nLH:2\n/,
  );
});

test("--watch runs again on each save, and survives a broken file", async (t) => {
  const mod = makeMod(t, { "modmain.lua": "", "spec/a_spec.lua": `it("a", function() end)` });
  const [saves, stop] = [["if", "local mended"], new AbortController()];
  let stdout = "";
  const code = await runCommandLine(["test", "--watch", "--coverage", mod], {
    signal: stop.signal,
    out: (text) => (stdout += String(text)),
    err(text) {
      if (!String(text).includes("Watching")) return;
      if (saves.length === 0) stop.abort();
      else writeFileSync(join(mod, "modmain.lua"), saves.shift() as string);
    },
  });
  t.deepEqual([code, verdicts(stdout)], [0, "ok ERROR ok"]);
});

test("init writes a mod that passes, whatever its name, and overwrites nothing", async (t) => {
  const mod = join(makeFolder(t), "it's ]] $& é");
  t.is((await postern("init", mod)).code, 0);
  for (const command of ["test", "check"]) t.like(await postern(command, mod), { code: 0, stderr: "" });
  t.true(readFileSync(join(mod, "modinfo.lua"), "utf8").startsWith(`name = "it's ]] $& é"`));
  const mine = makeMod(t, { "modmain.lua": "-- mine" });
  await postern("init", mine);
  t.is(readFileSync(join(mine, "modmain.lua"), "utf8"), "-- mine");
  t.deepEqual([existsSync(join(mine, "scripts")), (await postern("test", mine)).code], [false, 0]);
});

test("the examples in docs/specs.md pass", async (t) => {
  const blocks = [...readFileSync("docs/specs.md", "utf8").matchAll(/```lua spec\r?\n(.*?)```/gs)];
  const own = ["modinfo.lua", "modmain.lua"].map((name) => [name, readFileSync(join("mods/warm-pockets", name))]);
  const specs = blocks.map(([, source], at) => [`spec/${at}_spec.lua`, source]);
  const { code, stdout } = await postern("test", makeMod(t, Object.fromEntries([...own, ...specs])));
  t.is(code, 0, stdout);
});
