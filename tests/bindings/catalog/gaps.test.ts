import test from "ava";
import {
  gameHas,
  gameMembers,
  gameNames,
  posternHas,
  prefabFiles,
  stategraphOf,
} from "../../../bindings/catalog/index.js";
import { Gaps } from "../../../bindings/catalog/gaps.js";
import { get, invoke, rawTable } from "../../../lua/index.js";
import { Shape } from "../../../lua/shape.js";
import { runLua, startSession } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

/** Makes a table look as if Postern had never had `key`, so that no case depends on what is modelled today. */
function forget(view: object, key: string) {
  const table = rawTable(view);
  const kept = table.entries().filter(([name]) => name !== key);
  table.shape = Shape.of(kept.map(([name]) => name));
  table.values = kept.map(([, value]) => value);
}

/** A game whose table `owner` lacks `key`. `rock` is a heat rock. */
function lacking(owner: string, key: string) {
  const game = startSession();
  forget(game.session.run(`rock = SpawnPrefab("heatrock") return ${owner}`)[0] as object, key);
  return game;
}

const GAPS = [
  ["a global", "_G", "deepcopy", "local f = deepcopy", "deepcopy"],
  ["a global, by rawget", "_G", "deepcopy", "rawget(_G, 'deepcopy')", "deepcopy"],
  ["a global, under pcall", "_G", "deepcopy", "pcall(function() return deepcopy end)", "deepcopy"],
  ["a global, through a fallback", "_G", "Lerp", "local f = setmetatable({}, { __index = _G }).Lerp", "Lerp"],
  ["a library's addition", "table", "invert", "table.invert({})", "table.invert"],
  ["a module's function", "require('easing')", "linear", "require('easing').linear()", "easing.linear"],
  ["an entity's method", "EntityScript", "GetAdjective", "rock:GetAdjective()", "EntityScript:GetAdjective"],
  [
    "a component's method",
    "require('components/heater')",
    "GetHeat",
    "rock.components.heater:GetHeat()",
    "heater:GetHeat",
  ],
  [
    "a method of a class with setters",
    "require('components/fueled')",
    "GetPercent",
    "rock.components.fueled:GetPercent()",
    "fueled:GetPercent",
  ],
  [
    "a method, in a subclass",
    "require('components/heater')",
    "GetHeat",
    "Class(require('components/heater'), function() end)():GetHeat()",
    "heater:GetHeat",
  ],
  ["an engine method", "Transform", "SetScale", "rock.Transform:SetScale(1, 1, 1)", "Transform:SetScale"],
  [
    "a prefab's component",
    "rock.components",
    "tradable",
    "if rock.components.tradable then end",
    "The component tradable of heatrock",
  ],
  ["a prefab's function", "rock", "OnSave", "local f = rock.OnSave", "The field OnSave of heatrock"],
  ["a prefab", "Prefabs", "heatrock", "SpawnPrefab('heatrock')", "The prefab heatrock"],
  ["a prefab, looked up", "Prefabs", "heatrock", "local p = Prefabs.heatrock", "The prefab heatrock"],
  ["a list of all prefabs", "Prefabs", "heatrock", "for _ in pairs(Prefabs) do end", "The prefab "],
  ["a module", "_G", "rock", "require('map/storygen')", "The module map/storygen"],
  ["a component", "_G", "rock", "CreateEntity():AddComponent('quagmire_recipebook')", "components/quagmire_recipebook"],
  [
    "a global of a file that only defines globals",
    "_G",
    "rock",
    "require('skinstradeutils') GetBasicFilters()",
    "GetBasicFilters",
  ],
  ["a built-in's upvalues", "_G", "rock", "debug.getupvalue(deepcopy, 1)", "deepcopy"],
];
for (const [title, owner, key, source, name] of GAPS) {
  test(`unsupported: ${title}`, (t) => {
    const { session, print } = lacking(owner, key);
    t.throws(() => print(source));
    const [{ severity, message }] = session.findings.all;
    t.is(severity, "unsupported");
    t.true(message.includes(name), message);
  });
}

const AS_IN_THE_GAME = [
  [
    "an unknown global is an error",
    "print(pcall(function() return NoSuchGlobal end) == false, rawget(_G, 'NoSuchGlobal'))",
    "true\tnil",
  ],
  ["a declared global is nil", "print(WorldSim, ThePlayer)", "nil\tnil"],
  ["a game's global may be assigned anywhere", "(function() GetBasicFilters = 1 end)() print(GetBasicFilters)", "1"],
  ["a cleared global is nil", "deepcopy = nil print(deepcopy)", "nil"],
  ["an unknown module is an error", "print((pcall(require, 'no/such/module')))", "false"],
  ["an unknown component is an error", "local e = CreateEntity() print((pcall(e.AddComponent, e, 'nosuch')))", "false"],
  [
    "an unknown prefab is nil",
    "print(SpawnPrefab('nosuch'), Prefabs.nosuch, PrefabExists('nosuch'))",
    "nil\tnil\tfalse",
  ],
  ["a game's prefab exists", "print(PrefabExists('quagmire_altar'))", "true"],
  [
    "unknown members are nil",
    "local r = SpawnPrefab('heatrock') print(r.nosuch, r.components.health, r.components.heater.SetHeat, r.Transform.Nosuch)",
    "nil\tnil\tnil\tnil",
  ],
  [
    "a removed component is nil",
    "local r = SpawnPrefab('heatrock') r:RemoveComponent('heater') print(r.components.heater)",
    "nil",
  ],
  [
    "a cleared field is nil",
    "local h = SpawnPrefab('heatrock').components.heater h.exothermic = nil print(h.exothermic)",
    "nil",
  ],
];
for (const [title, source, expected] of AS_IN_THE_GAME) {
  test(title, (t) => {
    const { session, print } = startSession();
    t.is(print(source), expected);
    t.deepEqual(session.findings.all, []);
  });
}

test("the host may look for what is missing, but reports what it needs", (t) => {
  const { session } = lacking("EntityScript", "GetAdjective");
  const rock = get(session.game.G, "rock") as object;
  session.run("(...)()", "probe", [() => t.is(get(rock, "GetAdjective"), undefined)]);
  t.deepEqual(session.findings.all, []);
  t.throws(() => session.drive(() => invoke(rock, "GetAdjective")), {
    message: /EntityScript:GetAdjective is unsupported/,
  });
});

test("a state that the game's stategraph has is a gap, and another is not", (t) => {
  const { session, print } = startSession();
  const [graph] = session.run(`
    inst = CreateEntity()
    package.loaded["stategraphs/sample"] = StateGraph("wilson", { State({ name = "idle" }) }, {}, "idle")
    inst:SetStateGraph("sample")
    return inst.sg.sg`);
  session.game.service(Gaps).watchModule("stategraphs/sgwilson", rawTable(graph as object));
  t.is(print("inst.sg:GoToState('nosuch') print(inst.sg.currentstate.name)"), "idle");
  t.throws(() => print("inst.sg:GoToState('chop')"), { message: /The state chop of the stategraph wilson/ });
});

test("a mod's main file finds none of the game's prefabs, and no gap there", (t) => {
  const mod = makeMod(t, { "modmain.lua": "GLOBAL.Found = GLOBAL.tostring(GLOBAL.Prefabs.quagmire_altar)" });
  t.is(runLua("print(Found)", { mods: [mod] }), "nil");
});

test("the catalog answers questions about names", (t) => {
  const { game } = startSession().session;
  t.true(
    gameHas("prefab", "spear") && gameHas("module", "stategraphs/SGwilson") && gameHas("environment", "AddRecipe2"),
  );
  t.false(gameHas("component", "health_replica") || gameHas("global", "nosuch"));
  t.true(gameNames("component").has("health"));
  t.true(gameMembers("widgets/text").includes("SetPosition"));
  t.true(gameMembers("TheSim").includes("FindEntities") && gameMembers("ACTIONS").includes("CHOP"));
  t.true(stategraphOf("stategraphs/SGwilson")?.states.includes("idle"));
  t.true(
    prefabFiles()
      .find(({ file }) => file === "veggies")
      ?.globals.includes("VEGGIES"),
  );
  t.true(posternHas(game, "prefab", "heatrock") && posternHas(game, "component", "heater"));
  t.false(posternHas(game, "prefab", "quagmire_altar") || posternHas(game, "global", "GetBasicFilters"));
});
