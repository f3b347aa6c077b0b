// Runs each tests/scenarios/**/*.lua, and compares what it prints with the .out beside it. SCENARIO=part picks some.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test, { type ExecutionContext } from "ava";
import { postern } from "./support/cli.js";
import { makeFolder } from "./support/mods.js";

const ROOT = join("tests", "scenarios");
const names = readdirSync(ROOT, { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".lua") && name.includes(process.env.SCENARIO ?? ""));

/** The scenario itself, or a copy that starts with the helpers which its line `-- prelude: NAME` asks for. */
function scriptFor(t: ExecutionContext, name: string) {
  const source = readFileSync(join(ROOT, name));
  const prelude = /^-- prelude: (\w+)/m.exec(source.toString())?.[1];
  if (prelude === undefined) return join(ROOT, name);
  const helpers = readFileSync(join("tests", "support", "preludes", `${prelude}.lua`));
  return join(makeFolder(t, { [name]: Buffer.concat([helpers, source]) }), name);
}

for (const name of names.sort()) {
  test.serial(name, async (t) => {
    const flags = name.startsWith("widgets/") ? ["--hud"] : [];
    const { code, bytes, stderr } = await postern("run", ...flags, scriptFor(t, name));
    const expected = readFileSync(join(ROOT, name.replace(/\.lua$/, ".out")), "latin1");
    t.is(code, 0, stderr);
    t.is(bytes.toString("latin1"), expected);
  });
}
