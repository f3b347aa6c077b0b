// The classes that Lua sees: components, widgets, engine objects and the rest.
import ts from "typescript";
import type { GameContext } from "../../bindings/context.js";
import { ENGINE_CLASSES } from "../../bindings/engine/index.js";
import type { Answers } from "../../bindings/engine/object.js";
import type { AnyClass } from "../../lua/binder/signature.js";
import { LuaTable, NativeObject } from "../../lua/index.js";
import { hasModifier } from "../build/declarations.js";
import type { LuaTypes } from "./lua-types.js";
import { type ApiClass, byName, type Member, type Topic } from "./model.js";
import { fileOf, type Source } from "./source.js";
import { namedEntries, type Values } from "./values.js";

/** What `Class` puts in every class's table, and the constructor, which is documented as a call of the class. */
const CLASS_MACHINERY = new Set("_base _ctor __index __newindex is_a is_class is_instance".split(" "));

/** Abstract classes that have a page all the same, so that what they declare is listed once. */
const SHARED_BASES: (string | undefined)[] = ["Component", "NetVariable"];

const isConcrete = (node: ts.ClassDeclaration): boolean => !hasModifier(node, ts.SyntaxKind.AbstractKeyword);

function topicOf(node: ts.ClassDeclaration, module: string | undefined): Topic {
  if (module?.startsWith("components/")) return "components";
  return /^bindings\/(widgets|screens)\//.test(fileOf(node)) ? "widgets" : "classes";
}

function answerText(answer: unknown): string {
  const one = (value: unknown): string =>
    value === undefined ? "nil" : (JSON.stringify(value) ?? "").replace(/^[[{].+/, "{…}");
  return (Array.isArray(answer) ? answer : [answer]).map(one).join(", ");
}

export class Classes {
  private readonly found = new Map<ts.ClassDeclaration, "Script" | "EngineObject">();
  /** What scripts call each engine class. The net variables are one class under many names. */
  private readonly engineNames = new Map<ts.ClassDeclaration | undefined, string>();

  /** Names every class, which must be done before any type is described. */
  constructor(
    private readonly source: Source,
    private readonly types: LuaTypes,
  ) {
    for (const { name, type } of ENGINE_CLASSES) this.engineNames.set(source.declarationOf(type), name);
    for (const node of source.classes()) {
      const root = source
        .ancestors(node)
        .map((one) => one.name?.text)
        .find((name) => name === "Script" || name === "EngineObject");
      if (root === undefined || !(isConcrete(node) || SHARED_BASES.includes(node.name?.text))) continue;
      this.found.set(node, root);
      const { symbol } = source.typeOf(node);
      types.name(symbol, root === "Script" ? symbol.name : `engine.${this.engineNames.get(node) ?? symbol.name}`);
    }
  }

  /** `modules` gives the class tables that `require` returns. */
  describe(game: GameContext, values: Values, modules: Map<string, unknown>): ApiClass[] {
    const { source, types } = this;
    const bound = new Map([...game.realm.classTables.keys()].map((type) => [source.declarationOf(type), type]));
    const all = [...this.found].map(([node, root]): ApiClass => {
      const type = bound.get(node);
      const table = type && game.realm.classTables.get(type);
      const names = [...modules].flatMap(([name, value]) => (table !== undefined && value === table ? name : []));
      const module = names.find((name) => fileOf(node).toLowerCase() === `bindings/${name}.ts`) ?? names.at(0);
      const base = source.ancestors(node).find((one) => this.found.has(one));
      const declared = this.declaredMembers(node, base, root === "Script");
      const constructor = source.typeOf(node).getProperty("_ctor");
      const name = types.nameOf(node) as string;
      const topic = root === "Script" ? topicOf(node, module) : "engine";
      return {
        name,
        topic,
        title: (topic === "components" && module?.replace("components/", "")) || name.replace("engine.", ""),
        doc: source.docOf(source.typeOf(node).symbol),
        base: types.nameOf(base),
        module,
        make:
          root === "Script" && isConcrete(node)
            ? constructor
              ? types.method(constructor, true).parameters
              : []
            : undefined,
        members: byName(type && table ? this.withAdditions(declared, type, table, values) : declared),
      };
    });
    return byName(all);
  }

  private declaredMembers(
    node: ts.ClassDeclaration,
    base: ts.ClassDeclaration | undefined,
    hasFields: boolean,
  ): Member[] {
    const { source } = this;
    const inherited = base && source.typeOf(base);
    return source.checker
      .getPropertiesOfType(source.typeOf(node))
      .filter((symbol) => symbol.name !== "_ctor")
      .filter(
        (symbol) =>
          inherited?.getProperty(symbol.name)?.declarations?.[0] !== symbol.declarations?.[0] || !symbol.declarations,
      )
      .filter((symbol) => hasFields || symbol.flags & ts.SymbolFlags.Method)
      .flatMap((symbol) => this.types.member(symbol, true) ?? []);
  }

  /** Adds what only the class's table shows: aliases, constants, and methods that the scripts give an engine class. */
  private withAdditions(declared: Member[], type: AnyClass, table: LuaTable, values: Values): Member[] {
    const isEngine = type.prototype instanceof NativeObject;
    const base = table.get("_base");
    const members = new Map(declared.map((member) => [member.name, member]));
    for (const [name, value] of namedEntries(isEngine ? (table.get("__index") as LuaTable) : table)) {
      if (CLASS_MACHINERY.has(name) || (base instanceof LuaTable && base.get(name) === value)) continue;
      const known = members.get(name);
      if (known !== undefined && !(known.kind === "function" && known.status === "hook" && name in aliasesOf(type)))
        continue;
      const member = values.describe(name, value, undefined, 1);
      const alias = aliasesOf(type)[name];
      if (alias !== undefined) member.doc = `The same as \`${alias}\`.`;
      const takesSelf = isEngine && member.kind === "function" && member.group !== undefined && !member.isMethod;
      members.set(name, takesSelf ? { ...member, isMethod: true, parameters: member.parameters.slice(1) } : member);
    }
    const { answers = {} } = type as { answers?: Answers };
    return [...members.values()].map((member) =>
      member.kind === "function" && member.status === "inert" && Object.hasOwn(answers, member.name)
        ? { ...member, doc: `${member.doc} Always gives \`${answerText(answers[member.name])}\`.`.trim() }
        : member,
    );
  }
}

function aliasesOf(type: AnyClass): Partial<Record<string, string>> {
  return Object.assign(Object.create(null) as object, (type as { aliases?: Record<string, string> }).aliases);
}
