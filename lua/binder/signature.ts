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
  /** Whether it has a rest parameter. */
  variadic?: boolean;
}

export interface Description {
  /** The name in the source, which bundling may change. */
  name: string;
  /** Its file, from the project's root. The API reference finds the declaration by it. */
  file: string;
  /** An abstract class is no Lua class: its methods belong to the classes that extend it. */
  abstract: boolean;
  // The rest are words joined by spaces, so that loading the program costs little for classes that it never binds.
  methods: string;
  /** For each method, what `encodeSignature` gives. */
  signatures: string;
  /** The methods that give several results. */
  several: string;
  /** The methods that it calls through `super`. */
  supers: string;
  fields: string;
  /** Fields that hold no boolean, where `false` therefore reads as nil. */
  falseIsNil: string;
}

export type AnyClass = abstract new (...args: never[]) => object;

// A signature is written as digits that index these lists: four for the whole, then three for each parameter.
const RESULTS = ["none", "one", "several"] as const;
const BODIES = [undefined, "hook", "inert"] as const;
const KINDS = ["number", "string", "object", "any"] as const;
const USES = [undefined, "arithmetic", "indexed", "stored"] as const;

/** The most arguments that are passed without an array. */
const FEW = 7;

const descriptions = new Map<object, Description>();
const signatures = new Map<string, Signature>();
const everSeveral = new Set<string>();
const alwaysSeveral = new Map<string, boolean>();

export function encodeSignature({ results, body, ignoresSelf, variadic, parameters }: Signature): string {
  const parameter = ({ kind, optional, use }: Parameter): string =>
    `${KINDS.indexOf(kind)}${optional ? 1 : 0}${USES.indexOf(use)}`;
  const takesList = variadic || body !== undefined || parameters.length > FEW;
  const whole = `${RESULTS.indexOf(results)}${BODIES.indexOf(body)}${ignoresSelf ? 1 : 0}${takesList ? 1 : 0}`;
  return whole + parameters.map(parameter).join("");
}

export const isWrittenCode = (code: string): boolean => code[1] === "0";
export const isHookCode = (code: string): boolean => code[1] === "1";
export const isListCode = (code: string): boolean => code[3] === "1";

/** Methods that are declared alike share one signature. */
export function signatureFor(code: string): Signature {
  let signature = signatures.get(code);
  if (signature !== undefined) return signature;
  const parameters: Parameter[] = [];
  for (let i = 4; i < code.length; i += 3)
    parameters.push({ kind: KINDS[+code[i]], optional: code[i + 1] === "1", use: USES[+code[i + 2]] });
  signature = { parameters, results: RESULTS[+code[0]], body: BODIES[+code[1]], ignoresSelf: code[2] === "1" };
  signatures.set(code, signature);
  return signature;
}

/** The methods that `type` itself declares, and their encoded signatures. */
export function methodCodesOf(type: object): { names: string[]; codes: string[] } {
  const description = descriptions.get(type);
  if (!description?.methods) return { names: [], codes: [] };
  return { names: description.methods.split(" ").map(intern), codes: description.signatures.split(" ") };
}

/** Whether one of a description's lists has a word. */
export function lists(words: string | undefined, word: string): boolean {
  if (words === undefined || word === "") return false;
  for (let at = -1; (at = words.indexOf(word, at + 1)) >= 0;) {
    const end = at + word.length;
    if ((at === 0 || words[at - 1] === " ") && (end === words.length || words[end] === " ")) return true;
  }
  return false;
}

/** Called by generated code. */
export function describe(type: AnyClass, description: Description): void {
  descriptions.set(type, description);
  if (description.several !== "") for (const name of description.several.split(" ")) everSeveral.add(name);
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
    answer = [...descriptions.values()].every(({ methods, several }) => !lists(methods, name) || lists(several, name));
    alwaysSeveral.set(name, answer);
  }
  return answer;
}
