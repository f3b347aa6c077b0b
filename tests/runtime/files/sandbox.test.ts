import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import test, { type ExecutionContext } from "ava";
import fc from "fast-check";
import { fileNameFor } from "../../../runtime/files/store.js";
import { startSession } from "../../support/lua.js";
import { makeFolder, MODINFO } from "../../support/mods.js";

const SECRET = "return 'secret'";

/** A mod with files beside it that it must not reach, and links to them. */
function fenced(t: ExecutionContext) {
  const root = makeFolder(t, {
    "mods/sample/modinfo.lua": MODINFO,
    "mods/sample/scripts/own.lua": "return 'own'",
    "mods/sample-other/secret.lua": SECRET,
    "secret.lua": SECRET,
  });
  const mod = join(root, "mods", "sample");
  symlinkSync(root, join(mod, "outside"), "junction");
  symlinkSync(join(root, "mods", "sample-other"), join(mod, "sibling"), "junction");
  symlinkSync(join(mod, "scripts"), join(mod, "inside"), "junction");
  // Windows lets only an administrator link to a file.
  if (process.platform !== "win32") symlinkSync(join(root, "secret.lua"), join(mod, "link.lua"));
  const paths = [
    join(root, "secret.lua"),
    "../../secret.lua",
    "../mods/sample/../../secret.lua",
    "..\\mods\\sample\\..\\..\\secret.lua",
    "../mods/sample/../sample-other/secret.lua",
    "../mods/sample/outside/secret.lua",
    "../mods/sample/sibling/secret.lua",
    "../mods/sample/link.lua",
  ];
  return { root, mod, paths };
}

test("a mod reads its own files, through links within it too", (t) => {
  const { print } = startSession({ mods: [fenced(t).mod] });
  t.is(print(`print(io.open("../mods/sample/scripts/own.lua"):read("*a"))`), "return 'own'");
  t.is(print(`print(dofile("../mods/sample/inside/../inside/own.lua"))`), "own");
});

test("nothing outside can be read, by path, .. or link", (t) => {
  const { mod, paths } = fenced(t);
  const { print, session } = startSession({ mods: [mod] });
  for (const path of paths) {
    const source = `local path = [[${path}]]
      package.path = path
      print((io.open(path)), (pcall(dofile, path)), (pcall(io.lines, path)), (pcall(require, "secret")))`;
    t.is(print(source), "nil\tfalse\tfalse\tfalse", path);
    t.false(session.files.exists(path), path);
  }
});

test("modimport cannot leave the mod", (t) => {
  const { print } = startSession({ mods: [fenced(t).mod] });
  for (const path of ["../../secret", "outside/secret", "../sample-other/secret.lua"]) {
    t.regex(print(`print(pcall(ModManager.mods[1].modimport, "${path}"))`), /^false\t.*cannot find/);
  }
});

for (const stored of [false, true]) {
  test(`no write, rename or removal reaches the disk ${stored ? "outside the storage folder" : "at all"}`, (t) => {
    const { root, mod, paths } = fenced(t);
    const listing = () => [root, dirname(mod), mod, join(mod, "scripts")].map((folder) => readdirSync(folder));
    const before = listing();
    const { print } = startSession({ mods: [mod], storage: stored ? makeFolder(t) : undefined });
    for (const path of [...paths, "../mods/sample/scripts/own.lua", "../mods/sample/new.txt"]) {
      print(`local path = [[${path}]]
        os.remove(path) os.rename(path, path .. ".moved")
        local file = io.open(path, "w") if file then file:write("changed") file:close() end`);
    }
    t.deepEqual(listing(), before);
    t.is(readFileSync(join(root, "secret.lua"), "utf8"), SECRET);
    t.is(readFileSync(join(mod, "scripts", "own.lua"), "utf8"), "return 'own'");
    t.is(print(`print(io.open("../mods/sample/NEW.txt"):read("*a"))`), "changed");
    t.regex(print(`print(io.open("../../secret.lua", "w"))`), /^nil\t.*Permission denied/);
  });
}

test("what is written lasts only if there is a storage folder", (t) => {
  for (const storage of [undefined, makeFolder(t)]) {
    const first = startSession({ storage });
    first.session.storage.set("../Saved\xff", "\0\xfe");
    first.session.storage.set("dropped", "x");
    first.print(`local file = io.open("notes/a.txt", "w") file:write("\\200kept") file:close()`);
    t.true(first.session.storage.delete("dropped"));
    const { session } = startSession({ storage });
    t.is(session.files.read("notes/a.txt"), storage && "\xc8kept");
    t.is(session.storage.get("../Saved\xff"), storage && "\0\xfe");
    t.is(session.storage.get("dropped"), undefined);
  }
});

test("a link in the storage folder is neither read nor written through", (t) => {
  const root = makeFolder(t, { "outside.txt": "secret", "storage/persistent/other.dat": "" });
  const path = join(root, "storage", "persistent", fileNameFor("name"));
  if (process.platform !== "win32") symlinkSync(join(root, "outside.txt"), path);
  const { session } = startSession({ storage: join(root, "storage") });
  t.is(session.storage.get("name"), undefined);
  session.drive(() => session.storage.set("name", "new"));
  t.is(readFileSync(join(root, "outside.txt"), "utf8"), "secret");
  t.true(existsSync(path));
});

test("each key has a safe file name of its own", (t) => {
  const byte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
  const key = fc.oneof(
    fc.string({ unit: byte, maxLength: 300 }),
    fc.constantFrom("con", "nul.txt", "..", "A", "a", ""),
  );
  const property = fc.property(key, key, (a, b) => {
    const name = fileNameFor(a);
    const isSafe = /^[a-z0-9_.%~-]{1,120}$/.test(name) && !/^(con|nul)\b/.test(name);
    return isSafe && (a === b || name !== fileNameFor(b));
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }));
});
