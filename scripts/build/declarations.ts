// Reads, from the syntax alone, what each class of a source file declares for Lua.
import ts from "typescript";
import type { Kind, Parameter, Signature } from "../../lua/binder/signature.js";

export interface ClassDeclarations {
  name: string;
  abstract: boolean;
  methods: Record<string, Signature>;
  supers: string[];
  fields: string[];
  falseIsNil: string[];
}

export type MethodNode = ts.MethodDeclaration | ts.MethodSignature;

const { SyntaxKind: K } = ts;
/** Named types that may be anything, a boolean included. So may a type parameter. */
const OPEN_TYPES = /^(Value|LuaValue|LuaKey|[A-Z])$/;
const ARITHMETIC = /^([-+*/%]=?|\*\*|[<>]=?)$/;

export function hasModifier(node: ts.Node, ...kinds: ts.SyntaxKind[]): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => kinds.includes(modifier.kind));
}

export function hasTag(node: ts.Node, name: string): boolean {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === name);
}

/** Lua sees a method whose name starts with a capital or `_`, or that is tagged `@lua`. */
export function isLuaMethod(node: ts.Node): node is MethodNode {
  if (!ts.isMethodDeclaration(node) && !ts.isMethodSignature(node)) return false;
  if (hasModifier(node, K.StaticKeyword, K.PrivateKeyword, K.AbstractKeyword)) return false;
  return /^[A-Z_]/.test(node.name.getText()) || hasTag(node, "lua");
}

function alternatives(type: ts.TypeNode): ts.TypeNode[] {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(alternatives);
  return ts.isParenthesizedTypeNode(type) || (ts.isTypeOperatorNode(type) && type.operator === K.ReadonlyKeyword)
    ? alternatives(type.type)
    : [type];
}

function kindOf(type: ts.TypeNode): Kind | "boolean" {
  const { kind } = ts.isLiteralTypeNode(type) ? type.literal : type;
  if (kind === K.NumberKeyword || kind === K.NumericLiteral) return "number";
  if (kind === K.StringKeyword || kind === K.StringLiteral) return "string";
  if (kind === K.BooleanKeyword || kind === K.TrueKeyword || kind === K.FalseKeyword) return "boolean";
  if (kind === K.UnknownKeyword || ts.isIndexedAccessTypeNode(type)) return "any";
  return ts.isTypeReferenceNode(type) && OPEN_TYPES.test(type.typeName.getText()) ? "any" : "object";
}

function typeOf(type: ts.TypeNode | undefined): { kind: Kind; nilable: boolean; boolean: boolean } {
  if (type === undefined) return { kind: "any", nilable: true, boolean: true };
  const all = alternatives(type);
  const kinds = new Set(all.filter((one) => one.kind !== K.UndefinedKeyword).map(kindOf));
  const [first] = kinds;
  return {
    kind: kinds.size === 1 && first !== "boolean" ? first : "any",
    nilable: all.some((one) => one.kind === K.UndefinedKeyword),
    boolean: kinds.has("boolean") || kinds.has("any"),
  };
}

function descendants(node: ts.Node | undefined, test: (node: ts.Node) => boolean, found: ts.Node[] = []): ts.Node[] {
  if (node !== undefined && test(node)) found.push(node);
  node?.forEachChild((child) => void descendants(child, test, found));
  return found;
}

function isArithmetic({ parent }: ts.Node): boolean {
  if (ts.isBinaryExpression(parent)) return ARITHMETIC.test(parent.operatorToken.getText());
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === K.MinusToken;
  return ts.isCallExpression(parent) && /^(Math\.\w+|clamp|lerp)$/.test(parent.expression.getText());
}

function isStored(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === K.EqualsToken && parent.right === node;
}

function isIndexed(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node.parent) && node.parent.expression === node;
}

function isSuperMember(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === K.SuperKeyword;
}

function useOf(uses: ts.Node[]): Parameter["use"] {
  if (uses.some(isArithmetic)) return "arithmetic";
  if (uses.every(isStored)) return "stored";
  return isIndexed(uses[0]) ? "indexed" : undefined;
}

function parameterOf(node: ts.ParameterDeclaration, body: ts.Node | undefined): Parameter {
  const name = node.name.getText();
  const inferred = node.initializer && ts.isNumericLiteral(node.initializer) ? "number" : "any";
  const { kind, nilable } = node.type ? typeOf(node.type) : ({ kind: inferred, nilable: true } as const);
  const uses = descendants(
    body,
    (use) =>
      ts.isIdentifier(use) &&
      use.text === name &&
      !(ts.isPropertyAccessExpression(use.parent) && use.parent.name === use),
  );
  const use = body && useOf(uses);
  return { kind, optional: nilable || Boolean(node.questionToken ?? node.initializer) || undefined, use };
}

function isNoResult(type: ts.TypeNode): boolean {
  return type.kind === K.VoidKeyword || type.getText() === "Nothing";
}

export function signatureOf(node: MethodNode): Signature {
  const body = ts.isMethodDeclaration(node) ? node.body : undefined;
  const results = node.type ? alternatives(node.type) : [];
  const several = results.some((type) => ts.isTupleTypeNode(type) || ts.isArrayTypeNode(type));
  const usesSelf = descendants(body, ({ kind }) => kind === K.ThisKeyword || kind === K.SuperKeyword).length > 0;
  return {
    parameters: node.parameters
      .filter((parameter) => parameter.name.getText() !== "this" && !parameter.dotDotDotToken)
      .map((parameter) => parameterOf(parameter, body)),
    results: several ? "several" : results.some(isNoResult) ? "none" : "one",
    body: body ? undefined : node.questionToken ? "hook" : "inert",
    ignoresSelf: (body && !usesSelf) || undefined,
    variadic: node.parameters.some((parameter) => parameter.dotDotDotToken) || undefined,
  };
}

function checkView(node: ts.ClassDeclaration): void {
  const isView = node.members.some((member) => member.name?.getText() === "_ctor");
  const isState = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) && member.initializer !== undefined && !hasModifier(member, K.StaticKeyword);
  const state = isView ? node.members.find(isState) : undefined;
  if (state)
    throw new Error(`${node.name?.text}.${state.name?.getText()}: a view has no state; set the field in _ctor`);
}

/** The classes of a file that extend another. An interface of the same name adds inert methods and fields. */
export function readDeclarations(path: string, text: string): ClassDeclarations[] {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  return statements.filter(ts.isClassDeclaration).flatMap((node) => {
    const name = node.name?.text;
    if (name === undefined || !node.heritageClauses?.some((clause) => clause.token === K.ExtendsKeyword)) return [];
    checkView(node);
    const merged = statements.filter(ts.isInterfaceDeclaration).filter((other) => other.name.text === name);
    const members: ts.Node[] = [...merged.flatMap((other) => other.members), ...node.members];
    const fields = members.filter((member) => ts.isPropertyDeclaration(member) || ts.isPropertySignature(member));
    return {
      name,
      abstract: hasModifier(node, K.AbstractKeyword),
      // An overloaded method ends with its implementation, which therefore wins.
      methods: Object.fromEntries(members.filter(isLuaMethod).map((m) => [m.name.getText(), signatureOf(m)])),
      supers: [
        ...new Set(descendants(node, isSuperMember).map((use) => (use as ts.PropertyAccessExpression).name.text)),
      ],
      fields: fields.map((field) => field.name.getText()),
      falseIsNil: fields.filter((field) => !typeOf(field.type).boolean).map((field) => field.name.getText()),
    };
  });
}
