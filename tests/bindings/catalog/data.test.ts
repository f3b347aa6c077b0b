import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { Sections } from "../../../bindings/data/format.js";
import buckets from "../../../bindings/data/strings.json?buckets" with { type: "text" };
import { dataFiles } from "../../../scripts/catalog/data.js";
import { runLua } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

const FIRST_TOUCHES = [
  [
    "a read",
    "print(STRINGS.NAMES.SPEAR, rawget(STRINGS.UI.HUD, 'WORLD_CLOCKDAY'))",
    "STRINGS.NAMES.SPEAR\tSTRINGS.UI.HUD.WORLD_CLOCKDAY",
  ],
  ["a write", "STRINGS.NAMES.SPEAR = 'mine' print(STRINGS.NAMES.AXE, STRINGS.NAMES.SPEAR)", "STRINGS.NAMES.AXE\tmine"],
  ["a removal", "PREFAB_SKINS.spear = nil print(PREFAB_SKINS.axe ~= nil, PREFAB_SKINS.spear)", "true\tnil"],
  ["next", "print(next(STRINGS.ACTIONS) ~= nil)", "true"],
  ["pairs", "local n = 0 for _ in pairs(PREFAB_SKINS) do n = n + 1 end print(n > 100)", "true"],
  ["a list", "table.insert(STRINGS.PIGNAMES, 1, 'mine') print(STRINGS.PIGNAMES[2])", "STRINGS.PIGNAMES[1]"],
  ["a copy", "print(deepcopy(STRINGS.CHARACTERS.WENDY).DESCRIBE.SPEAR)", "STRINGS.CHARACTERS.WENDY.DESCRIBE.SPEAR"],
];
for (const [title, source, expected] of FIRST_TOUCHES) {
  test(`a table that is built on demand is whole when first touched by ${title}`, (t) =>
    t.is(runLua(source), expected));
}

test("games share no data", (t) => {
  runLua(
    "TUNING.SEG_TIME = 1 TUNING.MINE = 2 TECH.NONE.SCIENCE = 9 STRINGS.NAMES.AXE = 'x' DST_CHARACTERLIST[1] = 'me'",
  );
  t.is(
    runLua("print(TUNING.SEG_TIME, TUNING.MINE, TECH.NONE.SCIENCE, STRINGS.NAMES.AXE, DST_CHARACTERLIST[1])"),
    "30\tnil\t0\tSTRINGS.NAMES.AXE\twilson",
  );
});

test("a mod's .po file translates STRINGS once the mods have loaded", (t) => {
  const po = [
    '"POT Version: 2.0"',
    "",
    "#. a",
    'msgctxt "STRINGS.NAMES.AXE"',
    'msgid "x"',
    'msgstr ""',
    '"Ha"',
    '"che\\n"',
    "",
  ];
  const mod = makeMod(t, { "modmain.lua": "LoadPOFile('fr.po', 'fr')", "fr.po": po.join("\r\n") });
  t.is(runLua("print(STRINGS.NAMES.AXE .. LanguageTranslator.defaultlang)", { mods: [mod] }), "Hache\nfr");
});

test("every entry of a file in buckets is found, and no other", (t) => {
  const whole = JSON.parse(readFileSync(join("bindings", "data", "strings.json"), "utf8"));
  const sections = new Sections(buckets);
  for (const [name, value] of Object.entries(whole)) t.deepEqual(sections.get(name), value, name);
  for (const name of ["", "NAME", "names", "constructor"]) t.is(sections.get(name), undefined, name);
});

test("the recorded data holds no phrase", (t) => {
  const folder = join("bindings", "data");
  for (const name of ["constants.json", "strings.json", "tables.json", "tuning.json"]) {
    t.notRegex(readFileSync(join(folder, name), "latin1"), /[^\n\x21-\x7e]/, name);
  }
});

test("recording leaves text out, and writes a character as its difference from the generic one", (t) => {
  const files = dataFiles({
    TUNING: { B: Infinity, A: [1] },
    LABELS: { "[2]": "Two words", one: "Word", id: "name" },
    lowercase: 1,
    USE_PREFIX: { Damp: true },
    STRINGS: {
      NAMES: { WET: "Damp", "a phrase": "x" },
      CHARACTERS: {
        GENERIC: { A: "Hello there", B: ["x", "y"], C: "z" },
        OTHER: { A: "Good day", B: ["x", "y"], D: 2 },
      },
    },
  });
  t.is(files["tuning.json"], '{\n"A":[1],\n"B":1e999\n}\n');
  t.deepEqual(JSON.parse(files["constants.json"]), {
    LABELS: { "[2]": "LABELS[2]", id: "name", one: "LABELS.one" },
    USE_PREFIX: { "STRINGS.NAMES.WET": true },
  });
  t.deepEqual(JSON.parse(files["strings.json"]), {
    NAMES: "WET",
    CHARACTERS: { GENERIC: { "+": "A|C", B: 2 }, OTHER: { "-": "C", D: [2] } },
  });
});
