// Runs each tests/scenarios/**/*.lua, and compares what it prints with the .out beside it. SCENARIO=part picks some.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { postern } from "./support/cli.js";

const ROOT = join("tests", "scenarios");
const names = readdirSync(ROOT, { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".lua") && name.includes(process.env.SCENARIO ?? ""));

for (const name of names.sort()) {
  test.serial(name, async (t) => {
    const { code, bytes, stderr } = await postern("run", join(ROOT, name));
    const expected = readFileSync(join(ROOT, name.replace(/\.lua$/, ".out")), "latin1");
    t.is(code, 0, stderr);
    t.is(bytes.toString("latin1"), expected);
  });
}
