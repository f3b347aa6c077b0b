// Puts the whole API together, from a booted game and the declarations behind it.
import { existsSync } from "node:fs";
import type ts from "typescript";
import { gameNames, posternHas } from "../../bindings/catalog/index.js";
import type { GameContext } from "../../bindings/context.js";
import { ENGINE_CLASSES } from "../../bindings/engine/index.js";
import { createEnvironment } from "../../bindings/modding/environment.js";
import { COPIED_GLOBALS } from "../../bindings/modding/names.js";
import { builtInModules, isPrefabFile, runModule } from "../../bindings/registry.js";
import { MethodNative } from "../../lua/binder/method.js";
import { LuaTable, type LuaValue, methodTableOf, rawTable } from "../../lua/index.js";
import { Session } from "../../runtime/session.js";
import { Classes } from "./classes.js";
import { LuaTypes } from "./lua-types.js";
import { type Api, type ApiClass, byName, type Member, type TableMember } from "./model.js";
import { describePrefabs } from "./prefabs.js";
import { fileOf, Source } from "./source.js";
import { describeSpecs } from "./specs.js";
import { namedEntries, Values } from "./values.js";

/** Makes all that the game otherwise makes at first use, and gives what each module returns. */
function loadEverything(session: Session): Map<string, LuaValue> {
  const { game } = session;
  for (const { type } of ENGINE_CLASSES) methodTableOf(game.realm, type);
  const modules = [...builtInModules].filter(([name]) => !isPrefabFile(name));
  return session.drive(() => {
    for (const name of gameNames("global")) posternHas(game, "global", name);
    return new Map(modules.map(([name, definition]) => [name, game.realm.toLua(runModule(game, definition))]));
  });
}

/** Has `inst.components.name`, `inst.replica.name` and what takes a component's name know its class. */
function linkComponents(api: Api): void {
  const all = api.classes.filter((one) => one.topic === "components");
  const components = all.filter(({ title }) => !title.endsWith("_replica"));
  const field = ({ title, name, doc }: ApiClass): Member => ({
    kind: "field",
    name: title.replace(/_replica$/, ""),
    type: name,
    doc,
  });
  api.shapes.push(
    { name: "Components", doc: "An entity's components, by name.", members: components.map(field) },
    {
      name: "Replicas",
      doc: "An entity's replica components, by name.",
      members: all.filter((one) => !components.includes(one)).map(field),
    },
  );
  const parameter = (name: string, type: string): { name: string; type: string; optional: false } => ({
    name,
    type,
    optional: false,
  });
  const entity = api.classes.find(({ name }) => name === "EntityScript") as ApiClass;
  for (const member of [...entity.members, ...api.environment]) {
    if (member.kind === "field" && member.name === "components") member.type = "Components";
    if (member.kind === "field" && member.name === "replica") member.type = "Replicas";
    if (member.kind !== "function") continue;
    if (member.name === "AddComponent") {
      member.overloads = components.map(({ title, name }) => ({
        parameters: [parameter("name", `"${title}"`)],
        results: [name],
      }));
    }
    if (member.name === "AddComponentPostInit") {
      member.overloads = components.map(({ title, name }) => ({
        parameters: [parameter("component", `"${title}"`), parameter("fn", `fun(self: ${name}, inst: EntityScript)`)],
        results: [],
      }));
    }
  }
}

class Reader {
  private readonly source = new Source();
  private readonly types = new LuaTypes(this.source);
  private readonly classes = new Classes(this.source, this.types);
  private readonly session = new Session().start();
  private readonly game: GameContext = this.session.game;
  private readonly values = new Values(this.game, this.source, this.types);

  read(): Api {
    const { source, values, session, game } = this;
    const loaded = loadEverything(session);
    const declared = source.typeNamed("bindings/types.ts", "Globals");
    const isData = ({ name }: Member): boolean =>
      declared.getProperty(name)?.declarations?.some((node) => fileOf(node).endsWith(".json")) ?? false;
    const globals = this.globals(declared);
    const postern = values.membersOf(session.postern.$raw);
    const specs = describeSpecs(new Session({ bare: true }).vm);
    const api: Api = {
      specGlobals: specs.globals,
      globals: globals.filter((member) => !isData(member) && member.name !== "TUNING"),
      constants: globals.filter(isData),
      tuning: globals.find(({ name }) => name === "TUNING") as TableMember,
      environment: this.environment(),
      copiedGlobals: COPIED_GLOBALS.filter((name) => game.vm.globals.get(name) !== undefined).sort(),
      modules: this.modules(loaded),
      postern: { kind: "table", name: "postern", doc: "", members: postern },
      classes: this.classes.describe(game, values, loaded),
      prefabFiles: describePrefabs(source),
      shapes: [...this.types.shapes, ...specs.shapes],
    };
    linkComponents(api);
    return { ...api, shapes: byName(api.shapes) };
  }

  /** What the game has beyond Lua 5.1, and what is declared but nil in a world with no player. */
  private globals(declared: ts.Type): Member[] {
    const { values } = this;
    const standard = new Session({ bare: true }).vm.globals;
    const { globals } = this.game.vm;
    const names = new Set([
      ...namedEntries(globals).map(([name]) => name),
      ...declared.getProperties().map(({ name }) => name),
    ]);
    const members = [...names].flatMap((name): Member[] => {
      const [value, plain, symbol] = [globals.get(name), standard.get(name), declared.getProperty(name)];
      if (value === undefined && !gameNames("global").has(name) && !gameNames("declared").has(name)) return [];
      if (plain === undefined || value instanceof MethodNative) return [values.describe(name, value, symbol)];
      if (name === "_G" || !(plain instanceof LuaTable && value instanceof LuaTable)) return [];
      const added = namedEntries(value).filter(([key]) => plain.get(key) === undefined);
      const members = byName(added.map(([key, one]) => values.describe(key, one, undefined, 1)));
      return added.length > 0
        ? [{ kind: "table", name, doc: "What the game adds to Lua's library.", members, isStandard: true }]
        : [];
    });
    return byName(members);
  }

  private environment(): Member[] {
    const declared = this.source.typeNamed("bindings/modding/mod-functions.ts", "ModEnvironment");
    const table = rawTable(createEnvironment(this.game, "mod"));
    const present = namedEntries(table).filter(
      ([name]) => !COPIED_GLOBALS.includes(name) && name !== "GLOBAL" && !declared.getProperty(name),
    );
    return byName([
      { kind: "field", name: "GLOBAL", doc: "The game's global table.", type: "_G" },
      ...declared.getProperties().flatMap((symbol) => this.types.member(symbol, false) ?? []),
      ...present.map(([name, value]) => this.values.describe(name, value)),
    ]);
  }

  private modules(loaded: Map<string, LuaValue>): Member[] {
    const { source, values } = this;
    const folders = new Set([...loaded.keys()].filter((name) => name.includes("/")).map((name) => name.split("/")[0]));
    const symbols = new Map<string, ts.Symbol>();
    for (const folder of ["modules", ...folders].filter((name) => existsSync(`bindings/${name}/index.ts`))) {
      const prefix = folder === "modules" ? "" : `${folder}/`;
      for (const [name, symbol] of source.exportsOf(`bindings/${folder}/index.ts`))
        symbols.set((prefix + name).toLowerCase(), symbol);
    }
    const members = [...loaded].map(([name, value]): Member => {
      const symbol = symbols.get(name);
      const returned = symbol && source.checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.getReturnType();
      const doc = source.docOf(symbol);
      // A character's lines have the keys of `STRINGS.CHARACTERS`, tens of thousands in all.
      return name.startsWith("speech_")
        ? { kind: "field", name, doc, type: "table" }
        : values.describeAs(name, value, doc, returned, 0);
    });
    return byName(members);
  }
}

export function readApi(): Api {
  return new Reader().read();
}
