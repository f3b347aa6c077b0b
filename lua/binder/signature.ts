// The build reads each class's declarations (scripts/build/signatures.ts) and hands them over through `describe`.
import { intern } from "../intern.js";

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
  /** As `encodeMethods` writes them, so that loading the program costs little for classes that it never binds. */
  methods: string;
  /** The names of those that give several results. */
  several: string[];
  /** The names of its fields, joined by spaces. */
  fields: string;
  /** Fields that hold no boolean, where `false` therefore reads as nil. */
  falseIsNil: string[];
}

export type AnyClass = abstract new (...args: never[]) => object;

// A signature is written as digits that index these lists: three for the whole, then three for each parameter.
const RESULTS = ["none", "one", "several"] as const;
const BODIES = [undefined, "hook", "inert"] as const;
const KINDS = ["number", "string", "object", "any"] as const;
const USES = [undefined, "arithmetic", "indexed", "stored"] as const;

const descriptions = new Map<object, Description>();
const signatures = new Map<string, Signature>();
const everSeveral = new Set<string>();
const alwaysSeveral = new Map<string, boolean>();

/** Each method as a space, its name, `=` and its signature. */
export function encodeMethods(methods: Record<string, Signature>): string {
  const parameter = ({ kind, optional, use }: Parameter): string =>
    `${KINDS.indexOf(kind)}${optional ? 1 : 0}${USES.indexOf(use)}`;
  const signature = ({ results, body, ignoresSelf, parameters }: Signature): string =>
    `${RESULTS.indexOf(results)}${BODIES.indexOf(body)}${ignoresSelf ? 1 : 0}${parameters.map(parameter).join("")}`;
  return Object.entries(methods).reduce((text, [name, method]) => `${text} ${name}=${signature(method)}`, "");
}

/** Visits the methods that `type` itself declares. Those declared alike share one signature. */
export function forEachMethod(type: object, visit: (name: string, signature: Signature) => void): void {
  const words = descriptions.get(type)?.methods.split(/[ =]/) ?? [];
  for (let i = 1; i < words.length; i += 2)
    visit(intern(words[i]), signatures.get(words[i + 1]) ?? decode(words[i + 1]));
}

function decode(code: string): Signature {
  const parameters: Parameter[] = [];
  for (let i = 3; i < code.length; i += 3)
    parameters.push({ kind: KINDS[+code[i]], optional: code[i + 1] === "1", use: USES[+code[i + 2]] });
  const signature = { parameters, results: RESULTS[+code[0]], body: BODIES[+code[1]], ignoresSelf: code[2] === "1" };
  signatures.set(code, signature);
  return signature;
}

/** Called by generated code. */
export function describe(type: AnyClass, description: Description): void {
  descriptions.set(type, description);
  for (const name of description.several) everSeveral.add(name);
  if (alwaysSeveral.size > 0) alwaysSeveral.clear();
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
  if (!everSeveral.has(name)) return false;
  let answer = alwaysSeveral.get(name);
  if (answer === undefined) {
    const declares = ` ${name}=`;
    answer = [...descriptions.values()].every(
      ({ methods, several }) => several.includes(name) || !methods.includes(declares),
    );
    alwaysSeveral.set(name, answer);
  }
  return answer;
}
