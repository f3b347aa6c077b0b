import type { Name } from "./object.js";

/** The engine's 32-bit string hash (sdbm), blind to ASCII case. A number is taken to be a hash already. */
export function hashOf(name: Name): number {
  if (typeof name === "number") return name;
  let hash = 0;
  for (let i = 0; i < name.length; i++) {
    const byte = name.charCodeAt(i);
    hash = (Math.imul(hash, 65599) + (byte >= 65 && byte <= 90 ? byte + 32 : byte)) | 0;
  }
  return hash >>> 0;
}

export function isName(value: unknown): value is Name {
  return typeof value === "string" || typeof value === "number";
}

export function sameName(a: unknown, b: unknown): boolean {
  if (!isName(a) || !isName(b)) return false;
  if (a === b) return true;
  if (typeof a === "string" && typeof b === "string" && a.length !== b.length) return false;
  return hashOf(a) === hashOf(b);
}
