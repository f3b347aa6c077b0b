// The build reads each class's declarations (scripts/build/signatures.ts) and hands them over through `describe`.

/** What a declared type means to the binder. `object` is any table, userdata or function. */
export type Kind = "number" | "string" | "object" | "any";

export interface Parameter {
  kind: Kind;
  optional?: boolean;
  /** What the body does with it, where that is plain: computes with it, indexes it, or only keeps it. */
  use?: "arithmetic" | "indexed" | "stored";
}

export interface Signature {
  parameters: Parameter[];
  /** `none` is `void`, and `several` is a tuple or an array. */
  results: "none" | "one" | "several";
  /** A `hook` is optional and has no body. An `inert` method is required and has none. */
  body?: "hook" | "inert";
  ignoresSelf?: boolean;
}

export interface Description {
  /** The name in the source, which bundling may change. */
  name: string;
  /** Its file, from the project's root. The API reference finds the declaration by it. */
  file: string;
  /** An abstract class is no Lua class: its methods belong to the classes that extend it. */
  abstract: boolean;
  /** Lazy, so that loading the program costs nothing for classes that it never binds. */
  methods: () => Record<string, Signature>;
  /** The names of its fields, joined by spaces. */
  fields: string;
  /** Fields that hold no boolean, where `false` therefore reads as nil. */
  falseIsNil: string[];
}

export type AnyClass = abstract new (...args: never[]) => object;

const descriptions = new WeakMap<object, Description>();
const everSeveral = new Set<string>();
const severalByName = new Map<string, boolean>();

/** Called by generated code. `several` and `single` sort the names of the class's methods by their results. */
export function describe(type: AnyClass, description: Description, several: string[], single: string[]): void {
  descriptions.set(type, description);
  for (const name of several) severalByName.set(name, severalByName.get(name) ?? true);
  for (const name of several) everSeveral.add(name);
  for (const name of single) severalByName.set(name, false);
}

export function descriptionOf(type: object): Description | undefined {
  return descriptions.get(type);
}

/** Whether any declared method of this name gives several results. */
export function mayGiveSeveral(name: string): boolean {
  return everSeveral.has(name);
}

/** Whether every declared method of this name gives several results. It is all there is to go by on a plain table. */
export function givesSeveral(name: string): boolean {
  return severalByName.get(name) === true;
}
