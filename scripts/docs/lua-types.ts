// Turns TypeScript's types and declarations into Lua's.
import { basename } from "node:path";
import ts from "typescript";
import { hasModifier, hasTag, isLuaMethod, type MethodNode, signatureOf } from "../build/declarations.js";
import { type Call, enclosed, type FunctionMember, functionType, isName } from "./model.js";
import type { Member, Parameter, Shape } from "./model.js";
import { fileOf, type Source } from "./source.js";

const { TypeFlags: F, SyntaxKind: K } = ts;
const NIL = F.Undefined | F.Void | F.Null;
/** An unnamed table with more fields than this, or nested deeper than this, is just a `table`. */
const [MOST_FIELDS, DEEPEST] = [8, 4];
/** A longer union of literals is just a `string`. */
const MOST_CHOICES = 12;

export class LuaTypes {
  readonly shapes: Shape[] = [];
  private readonly names = new Map<ts.Symbol, string>();
  private readonly taken = new Set(["Components", "Replicas"]);
  private readonly checker: ts.TypeChecker;

  constructor(private readonly source: Source) {
    this.checker = source.checker;
  }

  /** Gives a class or interface its name in Lua. Where two files use one name, the later has its file's in front. */
  name(symbol: ts.Symbol, wanted = symbol.name): string {
    const file = basename(fileOf((symbol.declarations as ts.Node[])[0]), ".ts").replace(/\W/g, "_");
    let name = this.taken.has(wanted) ? `${file}.${wanted}` : wanted;
    while (this.taken.has(name)) name += "_";
    this.taken.add(name);
    this.names.set(symbol, name);
    return name;
  }

  nameOf(node: ts.ClassDeclaration | undefined): string | undefined {
    return node && this.names.get(this.source.typeOf(node).symbol);
  }

  /** A type, apart from whether it may be nil. */
  describe(type: ts.Type, depth = 0): { type: string; optional: boolean } {
    const all = type.isUnion() ? type.types : [type];
    // The second half of `List<T>` says nothing that the first does not.
    const present = all.filter((one) => !(one.flags & NIL) && !one.getProperty("$item"));
    const isLong = present.filter((one) => one.isStringLiteral()).length > MOST_CHOICES;
    const texts = [
      ...new Set(present.map((one) => (isLong && one.isStringLiteral() ? "string" : this.single(one, depth)))),
    ];
    if (texts.includes("any")) return { type: "any", optional: false };
    // The compiler orders a union by when it first met each part, which unrelated changes alter.
    const parts = texts.sort().map((text) => (texts.length > 1 ? enclosed(text, /^fun\(/) : text));
    return { type: parts.join("|") || "nil", optional: parts.length > 0 && all.some((one) => one.flags & NIL) };
  }

  text(type: ts.Type, depth = 0): string {
    const { type: text, optional } = this.describe(type, depth);
    return optional ? `${enclosed(text, /^fun\(/)}|nil` : text;
  }

  /** A field or method as Lua sees it, if it does. Only a class has methods that are TypeScript's own. */
  member(symbol: ts.Symbol, inClass: boolean): Member | undefined {
    const node = symbol.declarations?.at(-1);
    if (/^(\$|#|__@)/.test(symbol.name) || (node && ts.isAccessor(node))) return undefined;
    if (node && inClass && symbol.flags & ts.SymbolFlags.Method) {
      return symbol.declarations?.some(isLuaMethod) ? this.method(symbol, true) : undefined;
    }
    const type = this.describe(this.checker.getTypeOfSymbol(symbol), 1);
    return { kind: "field", name: symbol.name, doc: this.source.docOf(symbol), ...type };
  }

  method(symbol: ts.Symbol, isMethod: boolean): FunctionMember {
    const nodes = (symbol.declarations ?? []).filter(
      (node): node is MethodNode => ts.isMethodDeclaration(node) || ts.isMethodSignature(node),
    );
    const { body } = signatureOf(nodes[nodes.length - 1]);
    const type = this.checker.getNonNullableType(this.checker.getTypeOfSymbol(symbol));
    const [call, ...overloads] = type.getCallSignatures().map((signature) => this.call(signature, 0));
    const status = body ?? (nodes.some((node) => hasTag(node, "inert")) ? "inert" : "modelled");
    return {
      kind: "function",
      name: symbol.name,
      doc: this.source.docOf(symbol),
      isMethod,
      status,
      ...call,
      overloads,
    };
  }

  call(signature: ts.Signature, depth: number): Call {
    const parameters = signature.parameters.flatMap((symbol) => this.parameters(symbol, depth + 1));
    return { parameters, results: this.results(signature.getReturnType(), depth + 1) };
  }

  private parameters(symbol: ts.Symbol, depth: number): Parameter[] {
    const { checker } = this;
    const node = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
    const type = checker.getTypeOfSymbol(symbol);
    if (node?.dotDotDotToken) {
      const item = checker.isArrayType(type) ? this.text(this.argumentsOf(type)[0], depth) : "any";
      return [{ name: "...", type: enclosed(item, /^fun\(/), optional: false }];
    }
    const described = this.describe(type, depth);
    const bare = node && !ts.isIdentifier(node.name) ? "options" : symbol.name.replace(/^_+(?=[a-z])/i, "");
    const optional = described.optional || Boolean(node?.questionToken ?? node?.initializer);
    return [
      {
        name: isName(bare) && bare !== "self" ? bare : `${bare}_`,
        type: enclosed(described.type, /^fun\(.*\):/),
        optional,
      },
    ];
  }

  /** A returned tuple or array is several results. Those of a union are merged by position. */
  private results(type: ts.Type, depth: number): string[] {
    const { checker } = this;
    const isSeveral = (one: ts.Type): boolean => checker.isTupleType(one) || checker.isArrayType(one);
    const all = type.isUnion() ? type.types : [type];
    if (all.every((one) => one.flags & (F.Void | F.Undefined | F.Never))) return [];
    if (!all.some(isSeveral) || all.some((one) => one.getProperty("$item"))) {
      return [enclosed(this.text(type, depth), /^fun\(/)];
    }
    const rows = all.map((one) => (isSeveral(one) ? this.argumentsOf(one) : [one]));
    const columns = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, i) => {
      const cells = rows.map((row) => (row[i] ? this.describe(row[i], depth) : { type: "nil", optional: true }));
      const texts = [...new Set(cells.map((cell) => enclosed(cell.type, /^fun\(/)))]
        .filter((text) => text !== "nil")
        .sort();
      const isNilable = cells.some((cell) => cell.optional || cell.type === "nil");
      return texts.includes("any") ? "any" : [...texts, ...(isNilable ? ["nil"] : [])].join("|");
    });
    return all.some((one) => checker.isArrayType(one)) ? [...columns, "..."] : columns;
  }

  private argumentsOf(type: ts.Type): readonly ts.Type[] {
    return this.checker.getTypeArguments(type as ts.TypeReference);
  }

  private single(type: ts.Type, depth: number): string {
    const { checker } = this;
    if (type.isStringLiteral()) return /^[\w .-]*$/.test(type.value) ? `"${type.value}"` : "string";
    if (type.flags & F.StringLike) return "string";
    if (type.flags & F.NumberLike) return "number";
    if (type.flags & F.BooleanLike) return "boolean";
    if (type.flags & F.NonPrimitive) return "table";
    if (type.flags & F.TypeParameter)
      return type.getConstraint() ? this.text(type.getConstraint() as ts.Type, depth) : "any";
    if (type.isIntersection()) {
      const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol;
      if (alias && type.types.some((one) => this.names.has(one.symbol)))
        return this.names.get(alias) ?? this.shape(alias);
      const parts = type.types.map((one) => this.single(one, depth));
      return parts.find((part) => /^[\w.]+$/.test(part) && part !== "table") ?? "table";
    }
    if (!(type.flags & F.Object)) return "any";
    const known = this.names.get(type.symbol);
    if (known !== undefined) return known;
    if (type.aliasSymbol?.name === "LuaClass")
      return this.text((type.aliasTypeArguments ?? [])[0] ?? checker.getAnyType(), depth);
    if (type.getCallSignatures().length > 0 && (depth > DEEPEST || type.aliasSymbol?.name === "Callback"))
      return "function";
    if (type.getCallSignatures().length > 0) return functionType(this.call(type.getCallSignatures()[0], depth));
    if (depth > DEEPEST || checker.isTupleType(type)) return "table";
    if (checker.isArrayType(type)) return `${enclosed(this.text(this.argumentsOf(type)[0], depth + 1))}[]`;
    if (type.symbol?.name === "Dict") return this.dictionary(this.argumentsOf(type), depth);
    return this.table(type, depth);
  }

  private dictionary(types: readonly ts.Type[], depth: number): string {
    return `table<${types
      .slice(0, 2)
      .map((one) => enclosed(this.describe(one, depth + 1).type, /^fun\(/))
      .join(", ")}>`;
  }

  private table(type: ts.Type, depth: number): string {
    const { checker } = this;
    const node = type.symbol?.declarations?.[0];
    if (type.symbol?.flags & ts.SymbolFlags.Class) return this.abstractClass(type);
    const [index] = checker.getIndexInfosOfType(type);
    const properties = checker.getPropertiesOfType(type);
    if (index && properties.length === 0) {
      return node && ts.isInterfaceDeclaration(node)
        ? "table<string, any>"
        : this.dictionary([index.keyType, index.type], depth);
    }
    if (node && ts.isInterfaceDeclaration(node)) {
      return fileOf(node).startsWith("bindings/") && type.symbol.name !== "Globals" ? this.shape(type.symbol) : "table";
    }
    if (properties.length === 0 || properties.length > MOST_FIELDS || !properties.every(({ name }) => isName(name)))
      return "table";
    const fields = properties.map((property) => {
      const field = this.describe(checker.getTypeOfSymbol(property), depth + 2);
      return `${property.name}${field.optional ? "?" : ""}: ${enclosed(field.type, /^fun\(/)}`;
    });
    return `{ ${fields.join(", ")} }`;
  }

  /** A part of a class, such as `EntityTags`, stands for the whole if only one class has it. */
  private abstractClass(type: ts.Type): string {
    const node = type.symbol.declarations?.find(ts.isClassDeclaration);
    if (node === undefined || !fileOf(node).startsWith("bindings/")) return "any";
    if (!hasModifier(node, K.AbstractKeyword)) return "table";
    const wholes = this.source.classes().filter((one) => this.nameOf(one) && this.source.ancestors(one).includes(node));
    return (wholes.length === 1 ? this.nameOf(wholes[0]) : undefined) ?? "table";
  }

  private shape(symbol: ts.Symbol): string {
    const { checker } = this;
    const shape: Shape = { name: this.name(symbol), doc: this.source.docOf(symbol), members: [] };
    this.shapes.push(shape);
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const bases = type.isIntersection() ? type.types : checker.getBaseTypes(type as ts.InterfaceType);
    const base = bases.find((one) => /^[A-Za-z.]+$/.test(this.text(one)) && this.names.has(one.symbol));
    shape.base = base && this.text(base);
    const isOwn = (one: ts.Symbol): boolean => base?.getProperty(one.name)?.declarations?.[0] !== one.declarations?.[0];
    // Lua calls a capitalised method of a plain table with a colon.
    shape.members = checker
      .getPropertiesOfType(type)
      .filter(isOwn)
      .flatMap(
        (one) =>
          this.member(
            one,
            one.declarations?.some((node) => isLuaMethod(node) || ts.isMethodDeclaration(node)) ?? false,
          ) ?? [],
      )
      .map((member) => (member.kind === "function" ? { ...member, status: "hook" } : member));
    return shape.name;
  }
}
