import test from "ava";
import type { Role } from "../../../bindings/host.js";
import { HookRecord } from "../../../bindings/modding/hook-record.js";
import { LuaError } from "../../../runtime/errors.js";
import { runLua, startSession } from "../../support/lua.js";
import { type Contents, makeMod, MODINFO } from "../../support/mods.js";

const THING = "return Class(function(self, size) self.size = size end)";

const BEHAVIOURS: [string, Contents, string, string][] = [
  [
    "the environment has the game's names and no others",
    {
      "modmain.lua":
        "GLOBAL.SEEN = { pcall, tonumber, _G, type(pairs), MODROOT, env.modname, modinfo.version } own = 1",
    },
    "print(unpack(SEEN, 1, 7)) print(rawget(_G, 'own'))",
    "nil\tnil\tnil\tfunction\t../mods/sample/\tsample\t1.0\nnil",
  ],
  [
    "the environment can fall back to the globals",
    {
      "modmain.lua":
        "GLOBAL.setmetatable(env, { __index = function(_, k) return GLOBAL.rawget(GLOBAL, k) end }) _G.N = tonumber('4')",
    },
    "print(N)",
    "4",
  ],
  [
    "modinfo has an environment of its own",
    {
      "modinfo.lua": `${MODINFO}version = " 2.0B " seen = { folder_name, locale, ChooseTranslationTable { "x", zh = "y" }, pairs }`,
    },
    "local info = KnownModIndex:GetModInfo('sample') print(info.version, unpack(info.seen, 1, 4))",
    "2.0b\tsample\ten\tx\tnil",
  ],
  [
    "modworldgenmain runs first, and modimport shares the environment",
    {
      "modworldgenmain.lua": "s = 'w'",
      "modmain.lua": "modimport('a') modimport('a.lua') GLOBAL.S = s",
      "a.lua": "s = s .. 'a'",
    },
    "print(S)",
    "waa",
  ],
  [
    "require runs a mod's script once, among the globals",
    { "scripts/lib/a.lua": "return { name = ..., global = getfenv(1) == _G }" },
    "local a = require('lib/a') print(a.name, a.global, a == require('lib/a'), a == package.loaded['lib/a'], a == require('lib.a'))",
    "lib/a\ttrue\ttrue\ttrue\tfalse",
  ],
  [
    "a mod's file overrides a built-in module",
    { "scripts/components/heater.lua": "return 'mine'" },
    "print(require('components/heater'))",
    "mine",
  ],
  [
    "a built-in module is found by any spelling",
    {},
    "print(require('Components.Heater') == require('components/heater'))",
    "true",
  ],
  [
    "AddClassPostConstruct runs after the constructor, in order",
    {
      "scripts/thing.lua": THING,
      "modmain.lua":
        "for i = 1, 2 do AddClassPostConstruct('thing', function(self, n) self.size = self.size .. i .. n end) end",
    },
    "print(require('thing')('x').size)",
    "x1x2x",
  ],
  [
    "AddGlobalClassPostConstruct finds a global class",
    {
      "scripts/thing.lua": "Thing = Class(function() end)",
      "modmain.lua": "AddGlobalClassPostConstruct('thing', 'Thing', function(self) self.hooked = true end)",
    },
    "print(Thing().hooked)",
    "true",
  ],
  [
    "hooks are kept by kind and target",
    {
      "modmain.lua":
        "AddComponentPostInit('c', function(n) return n + 1 end) AddStategraphEvent('sg', 'e') AddMinimapAtlas('m')",
    },
    `print(ModManager:GetPostInitFns("ComponentPostInit", "c")[1](1), #ModManager:GetPostInitFns("ComponentPostInit", "d"))
     print(ModManager:GetPostInitData("StategraphEvent", "sg")[1][1], ModManager:GetPostInitData("MinimapAtlases")[1][1])`,
    "2\t0\ne\tm",
  ],
  [
    "a mod cannot require postern, even after the script has",
    {
      "modmain.lua":
        "GLOBAL.Try = function() return (GLOBAL.pcall(require, 'postern')), GLOBAL.package.loaded.postern end",
    },
    "print(type(require('postern').step), Try())",
    "function\tfalse\tnil",
  ],
  [
    "assets resolve to the mod's folder",
    { "images/a.xml": "" },
    "print(resolvefilepath('images/a.xml'), softresolvefilepath('../mods/sample/b.xml'))",
    "../mods/sample/images/a.xml\tnil",
  ],
];
for (const [title, files, source, expected] of BEHAVIOURS) {
  test(title, (t) => t.is(runLua(source, { mods: [makeMod(t, files)] }), expected));
}

test("mods load by priority and then by name, and the last one's scripts win", (t) => {
  const infos = { a: "name = 'Z'", b: "name = 'Y'", c: "priority = '5'", d: "priority = -1" };
  const mods = Object.entries(infos).map(([name, info]) =>
    makeMod(t, { "modinfo.lua": MODINFO + info, "scripts/who.lua": `return "${name}"` }, name),
  );
  t.is(runLua("print(table.concat(ModManager:GetEnabledModNames()), (require('who')))", { mods }), "cbad\td");
});

for (const [role, expected] of Object.entries({
  host: "all client server",
  server: "all server",
  client: "all client",
})) {
  test(`a ${role} loads only the mods that belong on it`, (t) => {
    const infos = {
      all: "",
      client: "all_clients_require_mod = false client_only_mod = true",
      server: "all_clients_require_mod = false",
    };
    const mods = Object.entries(infos).map(([name, info]) =>
      makeMod(t, { "modinfo.lua": `${MODINFO}${info} name = "${name}"` }, name),
    );
    t.is(runLua("print(table.concat(ModManager:GetEnabledModNames(), ' '))", { mods, role: role as Role }), expected);
  });
}

const FAILURES: [string, Contents, string, number, RegExp][] = [
  ["modinfo", { "modinfo.lua": `${MODINFO}x = pairs({})` }, "modinfo.lua", 2, /global 'pairs'/],
  [
    "a mod for another game",
    { "modinfo.lua": "name = 'x'\ndst_compatible = false" },
    "modinfo.lua",
    2,
    /dst_compatible/,
  ],
  ["the syntax of modmain", { "modmain.lua": "\n\nx = = 1" }, "modmain.lua", 3, /unexpected symbol/],
  ["the syntax of an import", { "modmain.lua": "modimport('a')", "a.lua": "\nend" }, "a.lua", 2, /expected/],
  [
    "the syntax of a module",
    { "modmain.lua": "require('a')", "scripts/a.lua": "\nend" },
    "scripts/a.lua",
    2,
    /expected/,
  ],
  [
    "a prefab file",
    { "modmain.lua": "PrefabFiles = { 'a' }", "scripts/prefabs/a.lua": "\nend" },
    "scripts/prefabs/a.lua",
    2,
    /expected/,
  ],
  ["a missing prefab file", { "modmain.lua": "\nPrefabFiles = { 'no_such' }" }, "modmain.lua", 2, /prefabs\/no_such/],
  ["a missing import", { "modmain.lua": "\nmodimport('a')" }, "modmain.lua", 2, /cannot find a\.lua/],
  ["a missing module", { "modmain.lua": "\nrequire('no_such')" }, "modmain.lua", 2, /module 'no_such' not found/],
  [
    "a hook on a missing class",
    { "modmain.lua": "AddClassPostConstruct('no_such', print)" },
    "modmain.lua",
    1,
    /not found/,
  ],
  ["a hook", { "modmain.lua": "AddGamePostInit(function()\nnope() end)" }, "modmain.lua", 2, /'nope'/],
];
for (const [what, files, file, line, message] of FAILURES) {
  test(`an error in ${what} names its line`, (t) => {
    const error = t.throws(() => startSession({ mods: [makeMod(t, files)] }), { instanceOf: LuaError, message });
    t.like(error, { mod: "sample", file, line, unsupported: false });
  });
}

const FINDINGS: [Contents, string, string][] = [
  [{ "modinfo.lua": `${MODINFO}author = nil` }, "error", "modinfoMissing"],
  [{ "modinfo.lua": `${MODINFO}api_version = 11` }, "error", "modinfoNewApi"],
  [{ "modinfo.lua": `${MODINFO}api_version = "10"` }, "error", "modinfoType"],
  [{ "modinfo.lua": `${MODINFO}api_version = 6` }, "warning", "modinfoOldApi"],
  [{ "modinfo.lua": `${MODINFO}client_only_mod = true` }, "warning", "modinfoBothSides"],
  [
    {
      "modinfo.lua": `${MODINFO}configuration_options = { { name = "a", default = 3, options = { { data = 1 }, { data = 2 } } } }`,
    },
    "warning",
    "modinfoDefault",
  ],
  [
    {
      "modmain.lua":
        "Assets = { { type = 'ANIM', file = 'a.zip' }, { type = 'ANIM', file = 'b.zip' }, { type = 'INV_IMAGE', file = 'c' } }",
      "a.zip": "",
    },
    "warning",
    "missingAsset",
  ],
  [{ "modmain.lua": "require('util')", "scripts/util.lua": "error('ran')" }, "warning", "shadowedModule"],
  [{ "modmain.lua": "modassert(false, 'oh')" }, "warning", "modError"],
];
for (const [files, severity, code] of FINDINGS) {
  test(`a check finds ${code}`, (t) => {
    const { session } = startSession({ mods: [makeMod(t, files)], recover: true });
    t.deepEqual(
      session.findings.all.map((report) => [report.severity, report.code]),
      [[severity, code]],
    );
  });
}

test("a session that recovers goes on to the next mod, and merges repeats", (t) => {
  const first = makeMod(t, { "modinfo.lua": `${MODINFO}priority = 1`, "modmain.lua": "nope()" }, "first");
  const second = makeMod(t, { "modmain.lua": "for i = 1, 3 do AddGamePostInit(function() nope() end) end" }, "second");
  const { session } = startSession({ mods: [first, second], recover: true });
  t.deepEqual(
    session.findings.all.map(({ mod, count }) => [mod, count]),
    [
      ["first", 1],
      ["second", 3],
    ],
  );
});

test("hooks are recorded with their lines, and one on a class that Postern lacks is accepted", (t) => {
  const main = "AddGamePostInit(function() end)\nAddClassPostConstruct('screens/creditsscreen', function() end)";
  const { session } = startSession({ mods: [makeMod(t, { "modmain.lua": main })] });
  const { hooks, fired } = session.game.service(HookRecord);
  const summary = hooks.map((hook) => [
    hook.kind,
    hook.target,
    hook.stack[1].line,
    fired.has(hook.value),
    hook.detached,
  ]);
  t.deepEqual(summary, [
    ["GamePostInit", undefined, 1, true, undefined],
    ["ClassPostConstruct", "screens/creditsscreen", 2, false, true],
  ]);
  t.deepEqual(session.findings.all, []);
});
