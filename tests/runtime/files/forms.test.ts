import { dirname, join } from "node:path";
import test, { type ExecutionContext } from "ava";
import { zipSync } from "fflate";
import { UsageError } from "../../../runtime/errors.js";
import { openMod } from "../../../runtime/files/mod-source.js";
import { DEFAULT_LIMITS } from "../../../runtime/limits.js";
import { startSession } from "../../support/lua.js";
import { type Contents, makeFolder, makeMod, MODINFO } from "../../support/mods.js";

const MAIN = '-- greeting\nGLOBAL.RESULT = "你好" .. [[\na\nb]]\n';
const CLEAN = "你好a\nb";
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const gbk = (text: string) => Buffer.from(text.replace("你好", "\xc4\xe3\xba\xc3"), "latin1");

function load(mod: string) {
  const { session, print } = startSession({ mods: [mod] });
  return { result: print("print(RESULT)"), reports: session.findings.all, session };
}

function makeZip(t: ExecutionContext, files: Contents, change = (zip: Buffer) => zip) {
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, Buffer.from(data)])));
  return join(makeFolder(t, { "packed.zip": change(Buffer.from(zip)) }), "packed.zip");
}

const ENCODINGS: [string, string | Buffer, RegExp?][] = [
  ["plain UTF-8", MAIN],
  ["CRLF", MAIN.replaceAll("\n", "\r\n")],
  ["CR", MAIN.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${MAIN}`, /byte-order mark, which/],
  ["UTF-16", utf16(`\ufeff${MAIN}`), /UTF-16/],
  ["big-endian UTF-16", utf16(`\ufeff${MAIN}`).swap16(), /UTF-16/],
  ["unmarked UTF-16", utf16(MAIN), /UTF-16/],
  ["GBK", gbk(MAIN), /GBK/],
];
for (const [form, contents, warning] of ENCODINGS) {
  test(`source saved with ${form} gives the clean result`, (t) => {
    const { result, reports } = load(makeMod(t, { "modmain.lua": contents }));
    t.is(result, CLEAN);
    t.deepEqual(
      reports.map(({ severity, file }) => [severity, file]),
      warning ? [["warning", "modmain.lua"]] : [],
    );
    if (warning) t.regex(reports[0].message, warning);
  });
}

test("a Western code page is not taken for GBK", (t) => {
  const { result, reports } = load(
    makeMod(t, { "modmain.lua": Buffer.from('GLOBAL.RESULT = #"d\xe9j\xe0x"', "latin1") }),
  );
  t.is(result, "5");
  t.regex(reports[0].message, /is not UTF-8/);
});

const PATHS: [string, string, RegExp?][] = [
  ['modimport("scripts/数据 表/Main.lua")', "scripts/数据 表/Main.lua"],
  ['modimport("Scripts/main")', "scripts/Main.lua", /really named scripts\/Main\.lua/],
  ['modimport("scripts\\\\main.lua")', "scripts/main.lua", /backslashes/],
  ['GLOBAL.GLOBAL = GLOBAL require("Lib.MAIN")', "scripts/lib/main.lua", /really named scripts\/lib\/main\.lua/],
  ['GLOBAL.GLOBAL = GLOBAL require("lib\\\\main")', "scripts/lib/main.lua"],
];
for (const [line, file, warning] of PATHS) {
  test(`${line} finds ${file}`, (t) => {
    const { result, reports } = load(makeMod(t, { "modmain.lua": `\n${line}`, [file]: MAIN }, "我的 mod"));
    t.is(result, CLEAN);
    t.deepEqual(
      reports.map(({ mod, file, line }) => [mod, file, line]),
      warning ? [["我的 mod", "modmain.lua", 2]] : [],
    );
    if (warning) t.regex(reports[0].message, warning);
  });
}

const WRAPPINGS: [string, string, (t: ExecutionContext) => string][] = [
  ["a zip of its files", "packed", (t) => makeZip(t, { "modinfo.lua": MODINFO, "modmain.lua": MAIN })],
  [
    "a zip of its folder",
    "é 模",
    (t) => makeZip(t, { "é 模/modinfo.lua": MODINFO, "é 模/modmain.lua": MAIN, "__MACOSX/x": "" }),
  ],
  ["a zip with backslashes", "m", (t) => makeZip(t, { "m\\modinfo.lua": MODINFO, "m\\modmain.lua": MAIN })],
  [
    "a zip with GBK names",
    "你好",
    (t) =>
      makeZip(t, { "QQQQ/modinfo.lua": MODINFO, "QQQQ/modmain.lua": MAIN }, (zip) =>
        Buffer.from(zip.toString("latin1").replaceAll("QQQQ", "\xc4\xe3\xba\xc3"), "latin1"),
      ),
  ],
  ["an outer folder", "sample", (t) => dirname(makeMod(t, { "modmain.lua": MAIN }))],
];
for (const [wrapping, name, make] of WRAPPINGS) {
  test(`a mod in ${wrapping} loads, with a warning`, (t) => {
    const { result, reports } = load(make(t));
    t.is(result, CLEAN);
    t.deepEqual(
      reports.map(({ code, mod }) => [code, mod]),
      [["wrappedMod", name]],
    );
  });
}

const REFUSALS: [string, RegExp, (t: ExecutionContext) => string][] = [
  ["a missing folder", /no such file or folder/, (t) => join(makeFolder(t), "absent")],
  ["an empty folder", /no modinfo\.lua/, (t) => makeFolder(t)],
  ["a folder of mods", /Name one: a, b$/, (t) => makeFolder(t, { "a/modinfo.lua": "", "b/modinfo.lua": "" })],
  ["a zip cut short", /damaged/, (t) => makeZip(t, { "modinfo.lua": MODINFO }, (zip) => zip.subarray(0, 60))],
  ["an empty file", /damaged/, (t) => makeZip(t, {}, () => Buffer.alloc(0))],
  ["a zip that climbs out", /climbs out/, (t) => makeZip(t, { "modinfo.lua": MODINFO, "a/../../x.lua": "" })],
  ["a zip with an absolute path", /climbs out/, (t) => makeZip(t, { "modinfo.lua": MODINFO, "C:/x.lua": "" })],
  ["a zip that unpacks too large", /archive size limit of 1 MB/, (t) => makeZip(t, { big: Buffer.alloc(2 ** 21) })],
];
for (const [what, message, make] of REFUSALS) {
  test(`${what} is refused`, (t) => {
    t.throws(() => openMod(make(t), { ...DEFAULT_LIMITS, archiveSize: 1 }), { instanceOf: UsageError, message });
  });
}
