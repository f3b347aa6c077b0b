import test from "ava";
import { LimitExceeded } from "../../../lua/errors.js";
import { LuaTable } from "../../../lua/table.js";
import base from "./cases/base.js";
import format from "./cases/format.js";
import io from "./cases/io.js";
import math from "./cases/math.js";
import os from "./cases/os.js";
import modules from "./cases/package.js";
import patterns from "./cases/patterns.js";
import string from "./cases/string.js";
import table from "./cases/table.js";
import { sandbox } from "./sandbox.js";

for (const [name, cases] of Object.entries({ base, string, patterns, format, table, math, os, io, modules })) {
  test(`${name}: the same results as lua5.1`, (t) => {
    for (const [source, expected] of cases) t.is(sandbox().run(source), expected, source);
  });
}

test("print and the standard files write through the host", (t) => {
  const { run, output } = sandbox();
  run(`print(1, nil, "x") print() io.write("a", 2) io.stderr:write("b")`);
  t.deepEqual(output, { stdout: "1\tnil\tx\n\na2", stderr: "b" });
});

test("time and the first seed come from the host", (t) => {
  const { run } = sandbox({ now: () => 86400.5, clock: () => 2.5, seed: 42 });
  t.is(run(`os.time(), os.clock(), os.date("%F")`), "86400, 2.5, '1970-01-02'");
  t.is(run("math.random()"), sandbox().run("math.randomseed(42) return math.random()"));
});

test("two VMs draw their own random numbers", (t) => {
  const [first, second] = [sandbox(), sandbox()];
  t.is(first.run("math.random()"), second.run("math.random()"));
});

test("there are no processes, environment or bytecode", (t) => {
  const { run } = sandbox();
  t.is(run(`os.execute, os.exit, io.popen, os.getenv("PATH"), (package.loadlib("a", "b"))`), "nil, nil, nil, nil, nil");
  t.regex(run("string.dump(function() end)"), /^error: .*no bytecode/);
});

test("a file that is never closed loses nothing", (t) => {
  const { run, files } = sandbox();
  run(`io.open("log", "w"):write("a", "b")`);
  t.is(files.get("log"), "ab");
});

test("appending hands the host only the new bytes", (t) => {
  const added: string[] = [];
  const { run } = sandbox({ readFile: () => "old", appendFile: (_, bytes) => void added.push(bytes) });
  run(`io.open("log", "a"):write("a", "b")`);
  t.is(added.join(""), "ab");
});

test("a refused write gives the host's reason, and a failed rename keeps the file", (t) => {
  const { run, files } = sandbox({
    writeFile: (path, bytes) => (path === "locked" ? "Read-only folder" : void files.set(path, bytes)),
  });
  files.set("a", "kept");
  t.is(run(`io.open("locked", "w")`), "nil, 'locked: Read-only folder', 13");
  t.is(run(`os.rename("a", "locked")`), "nil, 'a: Read-only folder', 13");
  t.is(files.get("a"), "kept");
});

for (const [source, expected] of [
  [`rawget(lazy, "x")`, "'supplied'"],
  ["next(lazy)", "'all', true"],
  ["for key in pairs(lazy) do return key end", "'all'"],
  ["table.foreach(lazy, tostring)", "'all'"],
]) {
  test(`a supplier is asked by ${source}`, (t) => {
    const { run, vm } = sandbox();
    const lazy = new LuaTable();
    lazy.supplier = { missing: () => "supplied", complete: () => lazy.set("all", true) };
    vm.globals.set("lazy", lazy);
    t.is(run(source), expected);
  });
}

for (const source of [
  `string.find, ("a"):rep(40), ("a*"):rep(40) .. "b"`,
  `string.match, ("a"):rep(40), ("a?"):rep(40) .. ("a"):rep(40) .. "b"`,
  `string.gsub, ("a"):rep(5000), ".-.-.-b", ""`,
  `string.match, ("("):rep(1e6), "%b()"`,
  `string.find, ("a"):rep(1e6), ("a"):rep(1e5) .. "b" .. ("a"):rep(1e3)`,
  "table.insert, {}, -2^31, 1",
  "load, math.random",
]) {
  test(`the time limit stops pcall(${source})`, (t) => {
    let polls = 0;
    const poll = () => {
      if (++polls > 20) throw new LimitExceeded("time", "too long");
    };
    t.throws(() => sandbox({}, { poll }).run(`pcall(${source})`), { instanceOf: LimitExceeded });
  });
}

for (const source of [
  "string.rep, big, 2",
  `string.gsub, big, ".", "%0%0"`,
  `string.format, "%s%s", big, big`,
  "table.concat, { big, big }",
  "io.stdout.write, io.tmpfile(), big, big",
  "load, function() return big end",
]) {
  test(`the memory limit stops pcall(${source})`, (t) => {
    const { run } = sandbox({}, { maxStringLength: 1000 });
    t.throws(() => run(`local big = ("x"):rep(600) return pcall(${source})`), { instanceOf: LimitExceeded });
  });
}
