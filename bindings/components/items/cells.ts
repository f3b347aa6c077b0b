import { get, type List, rawget, set } from "../../../lua/index.js";

/** Stores a property's value without calling its setter, which is how a read-only one is changed from inside. */
export function storeQuietly(object: object, property: string, value: unknown): void {
  set(get(rawget(object, "_") as object, property) as List<unknown>, 1, value);
}
