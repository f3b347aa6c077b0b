// The API as Lua sees it. Both the reference and the annotations are written from this. Types are in LuaLS's notation.

export interface Parameter {
  name: string;
  type: string;
  optional: boolean;
}

export interface Call {
  parameters: Parameter[];
  results: string[];
}

interface Named {
  name: string;
  doc: string;
}

export interface FunctionMember extends Named, Call {
  kind: "function";
  /** Whether it is called with a colon. */
  isMethod: boolean;
  /** A hook is nil until a mod defines it. */
  status: "modelled" | "inert" | "hook";
  overloads?: Call[];
  /** What it is listed under, among many functions. */
  group?: Named;
}

export interface FieldMember extends Named {
  kind: "field";
  type: string;
  optional?: boolean;
  /** A constant's value, as Lua writes it. */
  value?: string;
}

export interface TableMember extends Named {
  kind: "table";
  members: Member[];
  /** Whether this is one of Lua's own libraries, and the members are what the game adds to it. */
  isStandard?: boolean;
}

/** A class's own table, such as the global `Vector3`. */
export interface ClassMember extends Named {
  kind: "class";
  type: string;
}

export type Member = FunctionMember | FieldMember | TableMember | ClassMember;

export type Topic = "components" | "engine" | "classes" | "widgets";

export interface ApiClass extends Named {
  topic: Topic;
  /** What its page is called. */
  title: string;
  base?: string;
  /** What `require` takes to give it. */
  module?: string;
  /** The parameters of its constructor. An engine object has none that Lua can call. */
  make?: Parameter[];
  members: Member[];
}

/** A table that an interface describes, such as a function's options. */
export interface Shape extends Named {
  /** Its type as a function, if it can be called. */
  call?: string;
  base?: string;
  members: Member[];
}

export interface PrefabFile extends Named {
  prefabs: { name: string; components: string[] }[];
}

export interface Api {
  classes: ApiClass[];
  shapes: Shape[];
  globals: Member[];
  constants: Member[];
  tuning: TableMember;
  environment: Member[];
  /** The globals that the mod environment has too. */
  copiedGlobals: string[];
  /** What each module that is no class or prefab file gives, under the module's name. */
  modules: Member[];
  prefabFiles: PrefabFile[];
  postern: TableMember;
  specGlobals: Member[];
}

const KEYWORDS = new Set(
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(
    " ",
  ),
);

export const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text);

/** Sorts by code unit, which is the same in every locale. */
export function byName<T extends { name: string }>(items: readonly T[]): T[] {
  const key = ({ name }: T): string => `${name.toLowerCase()} ${name}`;
  return items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

export function parameterList(parameters: Parameter[]): string {
  return parameters.map(({ name, type, optional }) => `${name}${optional ? "?" : ""}: ${type}`).join(", ");
}

/** A type that may stand before `[]`, `?`, `|` or a comma. */
export function enclosed(type: string, within: RegExp = /^fun\(|\|/): string {
  return within.test(type) ? `(${type})` : type;
}

export function functionType({ parameters, results }: Call): string {
  return `fun(${parameterList(parameters)})${results.length > 0 ? `: ${results.join(", ")}` : ""}`;
}

/** Where a class's files go, less the ending. */
export const slugOf = ({ topic, title }: ApiClass): string => `${topic}/${title.toLowerCase().replace(/\W+/g, "-")}`;
