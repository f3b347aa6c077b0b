import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import test from "ava";
import { ENGINE_CLASSES } from "../../bindings/engine/index.js";
import { createEnvironment } from "../../bindings/modding/environment.js";
import { builtInModules, isPrefabFile } from "../../bindings/registry.js";
import { MethodNative } from "../../lua/binder/method.js";
import { encodeText, LuaTable, type LuaValue, methodTableOf, rawTable } from "../../lua/index.js";
import { generate, OUTPUT_FOLDERS } from "../../scripts/docs/generate.js";
import { startSession } from "../support/lua.js";

const files = generate();
const within = (folder: string) => [...files].filter(([path]) => path.startsWith(`${folder}/`));
const textOf = (path: string) => files.get(path) ?? "";

test("docs/api and types are what `npm run docs` writes", (t) => {
  const present = OUTPUT_FOLDERS.filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`))
    .filter((path) => statSync(path).isFile())
    .map((path) => path.replaceAll("\\", "/"));
  const stale = [...new Set([...present, ...files.keys()])].filter(
    (path) => !present.includes(path) || readFileSync(path, "utf8") !== files.get(path),
  );
  t.deepEqual(stale, [], "Run `npm run docs`.");
});

test("every function that a game has from a declaration is listed with what holds it", (t) => {
  const { session } = startSession();
  const { vm, realm } = session.game;
  session.addPlayer();
  const missing: string[] = [];
  let count = 0;
  /** What a class inherits is on the page of its base, which its own page links to. */
  const withBases = (path: string): string => {
    const base = /it has all that \[.*?\]\(\.\.\/(.*?)\)/.exec(textOf(path))?.[1];
    return textOf(path) + (base ? withBases(`docs/api/${base}`) : "");
  };
  const expect = (owner: string, table: LuaValue, text: string, prefix = "[`:.]") => {
    for (const [name, value] of table instanceof LuaTable ? table.entries() : []) {
      if (!(value instanceof MethodNative) || name === "_ctor") continue;
      count++;
      if (!new RegExp(`${prefix}${name}\\(`).test(text)) missing.push(`${owner}.${name}`);
    }
  };
  const pageWith = (text: string) => within("docs/api").find(([, page]) => page.includes(text))?.[0] ?? "";

  for (const module of builtInModules.keys()) {
    if (isPrefabFile(module)) continue;
    const [value] = session.drive(() => realm.callAll(realm.toJs(vm.globals.get("require")), [module]));
    const page = pageWith(`\`require("${module}")\` gives the class`);
    const isClass = (realm.toLua(value) as LuaTable | undefined)?.get?.("is_a") !== undefined;
    if (page === "" && isClass) t.true(textOf("docs/api/modules.md").includes(`| \`${module}\` | [`), module);
    else expect(module, realm.toLua(value), page ? withBases(page) : textOf("docs/api/modules.md"));
  }
  for (const { name, type } of ENGINE_CLASSES) {
    const page = `docs/api/engine/${name.startsWith("net_") ? "netvariable" : name.toLowerCase()}.md`;
    expect(name, methodTableOf(realm, type), withBases(page));
  }
  const globals = textOf("docs/api/globals.md");
  expect("_G", vm.globals, globals, "`");
  for (const [name, value] of vm.globals.entries()) {
    if (name === "_G" || !(value instanceof LuaTable)) continue;
    const type = new RegExp(`^\\| \`${name}\\??\` \\| \`(?:class )?([\\w.]+)\``, "m").exec(globals)?.[1];
    const base = new RegExp(`^---@class ${type}: (.+)`, "m").exec(textOf("types/tables.lua"))?.[1];
    const page = type && pageWith(`Its type is \`${base ?? type}\``);
    expect(String(name), value, page ? withBases(page) : globals);
    expect(String(name), value.metatable, page ? withBases(page) : "");
  }
  // The globals that the environment copies are only named there.
  const environment = textOf("docs/api/mod-environment.md").replace(/^It also has.*/m, (line) =>
    line.replace(/(?<=\w)`/g, "("),
  );
  expect("env", rawTable(createEnvironment(session.game, "mod")), environment, "`");
  expect("postern", session.postern.$raw, textOf("docs/api/postern.md"));
  t.deepEqual(missing, []);
  t.true(count > 3000, `${count} functions`);
});

test("the annotations are Lua 5.1, and small enough for the language server to load", (t) => {
  const { vm } = startSession({ bare: true }).session;
  for (const [path, text] of within("types")) {
    t.notThrows(() => vm.load(encodeText(text), `@${path}`), path);
    t.true(text.length < 500_000, path);
  }
});

test("the annotations declare each type that they name, once", (t) => {
  const lines = within("types").flatMap(([, text]) => text.split("\n"));
  const declared = lines.flatMap((line) => /^---@class ([\w.]+)/.exec(line)?.[1] ?? []);
  t.is(new Set(declared).size, declared.length);
  const known = new Set([
    ...declared,
    ..."any nil boolean number string table function userdata thread fun _G".split(" "),
  ]);
  const types = lines.flatMap(
    (line) =>
      /^---@(?:(?:field (?:public )?|param )(?:\[.*?\]|\S+?)\??|class \S+:|return|type|overload) (.*?)(?: # .*)?$/.exec(
        line,
      )?.[1] ?? [],
  );
  const named = types.flatMap((type) => type.replace(/"[^"]*"|[\w.]+\??:|\.\.\./g, "").match(/[\w.]+/g) ?? []);
  t.deepEqual(
    [...new Set(named)].filter((name) => !known.has(name)),
    [],
  );
});

test("the reference's links lead to pages", (t) => {
  const broken = within("docs/api").flatMap(([path, text]) =>
    [...text.matchAll(/\]\(([\w./-]+\.md)\)/g)]
      .map(([, link]) => posix.join(posix.dirname(path), link))
      .filter((target) => !files.has(target) && (target.startsWith("docs/api/") || !existsSync(target))),
  );
  t.deepEqual(broken, []);
});

const EXPECTED = [
  ["docs/api/components/heater.md", "| `heater:GetHeat(observer?: EntityScript) -> number\\|nil` | modelled |"],
  ["docs/api/engine/physics.md", "| inert | Always gives `false`. |"],
  ["docs/api/engine/map.md", "`Map:IsLandTileAtPoint(x: number, y: any, z: number) -> boolean`"],
  ["docs/api/classes/component.md", "| `Component:OnUpdate(dt: number)` | hook |"],
  ["docs/api/classes/entityscript.md", "The same as `HasTags`."],
  ["docs/api/prefabs.md", "[heater](components/heater.md)"],
  ["types/classes/entityscript.lua", '---@overload fun(self: EntityScript, name: "heater"): Heater'],
  ["types/classes/entityscript.lua", "---@field components Components"],
  ["types/tables.lua", "---@field heater Heater"],
  ["types/components/heater.lua", "---@meta components/heater\n"],
  ["types/mod-environment.lua", "---@type _G\nGLOBAL = _G"],
  ["types/tuning.lua", "---@field WILSON_HEALTH number # `150`"],
  ["types/postern.lua", "---@param seconds number\nfunction module.advance(seconds) end"],
  ["types/specs.lua", "function describe(name, body) end"],
];

test("signatures, kinds and overloads come out as declared", (t) => {
  for (const [path, text] of EXPECTED) t.true(textOf(path).includes(text), `${path}: ${text}`);
});
