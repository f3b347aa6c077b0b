import { Method } from "./method.js";
import type { Route } from "./route.js";
import { type AnyClass, descriptionOf, methodCodesOf, type Signature } from "./signature.js";

const declared = new Map<AnyClass, readonly Method[]>();
const ancestries = new Map<AnyClass, readonly AnyClass[]>();

function parentOf(type: AnyClass): AnyClass | undefined {
  const parent = Object.getPrototypeOf(type) as AnyClass;
  return parent.prototype === undefined ? undefined : parent;
}

/** `type`, then each class that it extends. */
export function ancestry(type: AnyClass | undefined): readonly AnyClass[] {
  if (type === undefined) return [];
  let types = ancestries.get(type);
  if (types === undefined) ancestries.set(type, (types = [type].concat(ancestry(parentOf(type)))));
  return types;
}

/** A class's name, and the fields that it and the classes it extends declare. */
export function declarationOf(type: AnyClass): { name: string; fields: string[] } {
  const fields = ancestry(type).flatMap((other) => descriptionOf(other)?.fields.split(" ") ?? []);
  return { name: descriptionOf(type)?.name ?? type.name, fields };
}

/** The methods that `type` itself declares for Lua. */
export function ownMethods(type: AnyClass, native: boolean): readonly Method[] {
  let methods = declared.get(type);
  if (methods === undefined) {
    const { names, codes } = methodCodesOf(type);
    declared.set(type, (methods = names.map((name, i) => new Method(name, codes[i], native, type))));
  }
  return methods;
}

/** The methods of several classes, given child first. A child's method hides its parent's. */
export function methodsOf(types: readonly AnyClass[], native: boolean): Map<string, Method> {
  const methods = new Map<string, Method>();
  for (let i = types.length - 1; i >= 0; i--) {
    const own = ownMethods(types[i], native);
    for (let at = 0; at < own.length; at++) methods.set(own[at].name, own[at]);
  }
  return methods;
}

/** Has TypeScript call all the methods of an ordinary class by a kind of route, and gives those methods. */
export function reroute(type: AnyClass, native: boolean, Kind: new (method: Method) => Route): Method[] {
  const prototype = type.prototype as Record<string, unknown>;
  const methods = Array.from(methodsOf(ancestry(type), native).values());
  // A deletion makes the prototype a dictionary until its first use. V8 would otherwise copy it for each addition.
  Reflect.deleteProperty(prototype, "constructor");
  Object.defineProperty(prototype, "constructor", { value: type, writable: true, configurable: true });
  for (let i = 0; i < methods.length; i++) {
    methods[i].keepBody();
    prototype[methods[i].name] = new Kind(methods[i]).caller();
  }
  return methods;
}

/** The declaration of a method of a class that has been bound, if it or a class that it extends has one of that name. */
export function signatureOf(type: unknown, name: string): Signature | undefined {
  if (typeof type !== "function") return undefined;
  for (const other of ancestry(type as AnyClass)) {
    const method = declared.get(other)?.find((one) => one.name === name);
    if (method !== undefined) return method.signature;
  }
  return undefined;
}
