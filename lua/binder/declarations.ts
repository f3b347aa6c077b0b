import { type Body, Method } from "./method.js";
import { type AnyClass, descriptionOf, forEachMethod, type Signature } from "./signature.js";

/** An object with inert methods, which have a declaration and no body, says here what becomes of their calls. */
export interface Inert {
  $inert(name: string, args: unknown[]): unknown;
}

const declared = new WeakMap<AnyClass, Map<string, Method>>();
const ancestries = new WeakMap<AnyClass, readonly AnyClass[]>();

function parentOf(type: AnyClass): AnyClass | undefined {
  const parent = Object.getPrototypeOf(type) as AnyClass;
  return parent.prototype === undefined ? undefined : parent;
}

/** `type`, then each class that it extends. */
export function ancestry(type: AnyClass | undefined): readonly AnyClass[] {
  if (type === undefined) return [];
  let types = ancestries.get(type);
  if (types === undefined) ancestries.set(type, (types = [type, ...ancestry(parentOf(type))]));
  return types;
}

/** A class's name, and the fields that it and the classes it extends declare. */
export function declarationOf(type: AnyClass): { name: string; fields: string[] } {
  const fields = ancestry(type).flatMap((other) => descriptionOf(other)?.fields.split(" ") ?? []);
  return { name: descriptionOf(type)?.name ?? type.name, fields };
}

function inertBody(name: string): Body {
  return function (...args) {
    return (this as Inert).$inert(name, args);
  };
}

/** The methods that `type` itself declares for Lua, with their bodies as written. */
export function ownMethods(type: AnyClass, native: boolean): Map<string, Method> {
  const known = declared.get(type);
  if (known !== undefined) return known;
  const methods = new Map<string, Method>();
  forEachMethod(type, (name, signature) => {
    const written = Object.getOwnPropertyDescriptor(type.prototype, name)?.value as Body | undefined;
    const body = signature.body === "inert" ? inertBody(name) : written;
    methods.set(name, new Method(name, signature, body, native, type));
  });
  declared.set(type, methods);
  return methods;
}

/** The methods of several classes, given child first. A child's method hides its parent's. */
export function methodsOf(types: readonly AnyClass[], native: boolean): Map<string, Method> {
  const methods = new Map<string, Method>();
  for (let i = types.length - 1; i >= 0; i--) ownMethods(types[i], native).forEach((m, name) => methods.set(name, m));
  return methods;
}

export function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, configurable: true });
}

/** The declaration of a method of a class that has been bound, if it or a class that it extends has one of that name. */
export function signatureOf(type: unknown, name: string): Signature | undefined {
  if (typeof type !== "function") return undefined;
  return ancestry(type as AnyClass).flatMap((other) => declared.get(other)?.get(name)?.signature ?? [])[0];
}
