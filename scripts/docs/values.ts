// Describes what a booted game holds. The game says where each thing is, and its declaration says what it is.
import ts from "typescript";
import type { GameContext } from "../../bindings/context.js";
import { MethodNative } from "../../lua/binder/method.js";
import type { AnyClass } from "../../lua/binder/signature.js";
import { formatNumber, isFunction, LuaTable, type LuaValue, typeName, Userdata } from "../../lua/index.js";
import type { LuaTypes } from "./lua-types.js";
import { byName, type FunctionMember, isName, type Member } from "./model.js";
import type { Source } from "./source.js";

/** Tables within tables are listed by name to this depth. */
const DEEPEST = 2;
/** A table of more tables than this is a registry, such as `CLOTHING`. */
const LARGEST = 300;
const ANY_ARGUMENTS = { parameters: [{ name: "...", type: "any", optional: false }], results: ["any"] };

export function namedEntries(table: LuaTable): [string, LuaValue][] {
  return table.entries().filter((entry): entry is [string, NonNullable<LuaValue>] => typeof entry[0] === "string");
}

function literal(value: LuaValue): string | undefined {
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "boolean" || (typeof value === "string" && /^[ -~]{0,60}$/.test(value))
    ? JSON.stringify(value)
    : undefined;
}

export class Values {
  constructor(
    private readonly game: GameContext,
    private readonly source: Source,
    private readonly types: LuaTypes,
  ) {}

  /** The named entries of a table, whose TypeScript type is `declared`. */
  membersOf(table: LuaTable, declared?: ts.Type, depth = 0): Member[] {
    return byName(
      namedEntries(table).map(([name, value]) => this.describe(name, value, declared?.getProperty(name), depth)),
    );
  }

  describe(name: string, value: LuaValue, symbol?: ts.Symbol, depth = 0): Member {
    const { checker } = this.source;
    const declared = symbol && checker.getTypeOfSymbol(symbol);
    return this.describeAs(name, value, this.source.docOf(symbol), declared, depth);
  }

  describeAs(name: string, value: LuaValue, doc: string, declared: ts.Type | undefined, depth: number): Member {
    if (value instanceof MethodNative) return { ...this.method(value), name };
    if (isFunction(value)) {
      const signature = declared?.getNonNullableType().getCallSignatures()[0];
      const call = signature ? this.types.call(signature, 0) : ANY_ARGUMENTS;
      return { kind: "function", name, doc, isMethod: false, status: "modelled", ...call };
    }
    const own = value instanceof LuaTable ? this.classNamed(value) : undefined;
    if (own !== undefined) return { kind: "class", name, doc, type: own };
    const instance = this.classNamed(this.game.vm.metatableOf(value));
    if (instance !== undefined) {
      // The declaration may say more, as that `TheWorld` is no plain entity.
      const narrower = declared && this.types.describe(declared).type;
      const isNarrower = this.types.shapes.some((shape) => shape.name === narrower && shape.base === instance);
      return { kind: "field", name, doc, type: isNarrower ? (narrower as string) : instance };
    }
    if (value instanceof LuaTable && this.isListed(value, declared, depth)) {
      return { kind: "table", name, doc, members: this.membersOf(value, declared, depth + 1) };
    }
    // A global with a lower-case name holds the game's state, and no constant.
    const text = depth === 0 && /[a-z]/.test(name) ? undefined : literal(value);
    if (declared !== undefined && text === undefined)
      return { kind: "field", name, doc, ...this.types.describe(declared) };
    return { kind: "field", name, doc, type: value === undefined ? "any" : typeName(value), value: text };
  }

  /** The class whose table this is. An engine class has two: its metatable, and the methods in that. */
  classOf(table: LuaTable | undefined): AnyClass | undefined {
    if (table === undefined) return undefined;
    for (const [type, own] of this.game.realm.classTables) {
      if (own === table || (own.get("__index") === table && own.get("is_a") === undefined)) return type;
    }
    return undefined;
  }

  private classNamed(table: LuaTable | undefined): string | undefined {
    const type = this.classOf(table);
    return type && this.types.nameOf(this.source.declarationOf(type));
  }

  /** Whether a table's keys are part of the API. Those of a list or a registry are only its contents. */
  private isListed(table: LuaTable, declared: ts.Type | undefined, depth: number): boolean {
    const entries = namedEntries(table);
    if (depth <= DEEPEST + 1 && entries.some(([, value]) => value instanceof MethodNative)) return true;
    if (depth > DEEPEST || entries.length === 0 || table.length > 0) return false;
    if (entries.length > LARGEST && entries.every(([, value]) => value instanceof LuaTable)) return false;
    const isOpen =
      declared !== undefined &&
      (declared.getProperty("$entry") !== undefined || declared.getStringIndexType() !== undefined);
    const holdsFunctions = entries.every(([, value]) => isFunction(value));
    return (!isOpen || holdsFunctions) && entries.some(([key, value]) => isName(key) && !(value instanceof Userdata));
  }

  private method({ method }: MethodNative): FunctionMember {
    const { source } = this;
    const node = source.declarationOf(method.owner);
    const type = node && source.typeOf(node);
    const symbol = type?.getProperty(method.name);
    if (node === undefined || symbol === undefined)
      throw new Error(`no declaration of ${method.owner.name}.${method.name}`);
    const isMethod = !source.ancestors(node).some((parent) => parent.name?.text === "Library");
    const group = { name: (node.name as ts.Identifier).text, doc: source.docOf(type?.symbol) };
    return { ...this.types.method(symbol, isMethod), group };
  }
}
