import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import test, { type ExecutionContext } from "ava";
import { runConsole } from "../../../runtime/cli/console.js";
import { makeFolder, makeMod } from "../../support/mods.js";

/** `type` sends keys, and waits until what follows matches. */
function open(t: ExecutionContext, isTTY: boolean, mods: string[] = []) {
  const [input, history] = [Object.assign(new PassThrough(), { isTTY }), join(makeFolder(t), "history")];
  let [screen, onWrite] = ["", () => {}];
  const write = (text: string | Uint8Array) => {
    screen += String(text);
    onWrite();
  };
  const echo = new Writable({ write: (chunk: Buffer, _, done) => (write(chunk), done()) });
  const code = runConsole(
    { session: { mods }, player: "wilson" },
    { out: write, err: write },
    { input, echo, history },
  );
  const type = (keys: string, wanted: RegExp) =>
    new Promise<void>((resolve) => {
      screen = "";
      onWrite = () => void (wanted.test(screen) && resolve());
      input.write(keys);
    });
  return { input, history, code, type, screen: () => screen };
}

test("a pipe's expressions print, its errors do not stop it, and they set the exit code", async (t) => {
  const { input, code, screen } = open(t, false);
  input.end(
    `local t = {\n1, a = "b" }\nt, 1 + 1\nerror("oops")\nc_give("log")\nc_sel().components.inventoryitem.owner == ThePlayer\n.advance 2\nif`,
  );
  t.is(await code, 1);
  t.regex(
    screen(),
    /^{ 1, a = "b" }\t2\nerror: console:1: oops\n<log \d+> at .*components: .*\ntrue\ntime: 2.00 s\nerror: .*<eof>/s,
  );
});

test("at a terminal: completion, Ctrl-C, reloading and history", async (t) => {
  const mod = makeMod(t, { "modmain.lua": "TUNING.SAMPLE = 111" });
  const { input, history, code, type } = open(t, true, [mod]);
  await type("", /> /);
  for (const [start, whole] of [
    ["c_spaw", /c_spawn/],
    ['("heatro', /heatrock/],
  ] as const) {
    await type(start, /./);
    await type("\t", { test: (text: string) => whole.test(start + text) } as RegExp);
  }
  await type('")\r', /<heatrock \d+>.*> /s);
  await type("c_sel():GetPositionAdjacentT", /tT/);
  await type("\t", /o/);
  await type("\x03", /> /);
  await type("print(6 * 7) while true do pcall(function() while true do end end) end\r", /42/);
  await type("\x03", /interrupted.*> /s);
  writeFileSync(join(mod, "modmain.lua"), "TUNING.SAMPLE = 222");
  await type(".reload\r", /reloaded.*> /s);
  await type('TUNING.SAMPLE, c_countprefabs("heatrock")\r', /222\t1/);
  input.write("\x04");
  t.is(await code, 0);
  t.regex(readFileSync(history, "utf8"), /\.reload\n.*c_spawn\("heatrock"\)$/s);
});
