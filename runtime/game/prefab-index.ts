import { createHash } from "node:crypto";
import { LuaTable, type Vm } from "../../lua/index.js";
import { luaString } from "../files/encoding.js";
import type { Tree } from "../files/tree.js";

/** What loading each prefab file adds to the globals, and to the tables that are globals. */
export interface PrefabIndex {
  /** The `fingerprintOf` the files that it was made from. */
  fingerprint: string;
  /** The keys that are added, by the table's global name and then by file. */
  added: Record<string, Record<string, string[]>>;
  /** The files that add something which cannot be asked for by name, such as an item of a list. */
  eager: string[];
}

/** Their entries follow from the files' own lists of prefabs, or only say which files have been loaded. */
const UNWATCHED = ["Prefabs", "PREFABDEFINITIONS", "RequiredFilesForReload"];

/** Tells one set of prefab files from another, whatever their line endings. */
export function fingerprintOf(tree: Tree, files: readonly string[]): string {
  const hash = createHash("sha1");
  for (const file of files) {
    const bytes = tree.read(`prefabs/${file}.lua`) ?? new Uint8Array();
    hash
      .update(`${file}\0`)
      .update(bytes.includes(13) ? Buffer.from(luaString(bytes).replaceAll("\r", ""), "latin1") : bytes);
  }
  return hash.digest("hex");
}

/** Makes an index as the files load. A table keeps its keys in the order of their coming, so new ones are at its end. */
export class Recording {
  readonly index: PrefabIndex;
  private readonly watched: { name: string; table: LuaTable; slots: number; items: number }[];

  constructor(vm: Vm, fingerprint: string) {
    this.index = { fingerprint, added: { Prefabs: {} }, eager: [] };
    this.watched = vm.globals.entries().flatMap(([name, table]) => {
      if (typeof name !== "string" || UNWATCHED.includes(name) || !(table instanceof LuaTable)) return [];
      // A deferred table has no true size until it is filled.
      table.advance(0);
      return [{ name, table, slots: table.shape.size, items: table.array.length }];
    });
  }

  /** Call it after each file, with the names of its prefabs. */
  note(file: string, prefabs: string[]): void {
    const { added, eager } = this.index;
    added.Prefabs[file] = prefabs;
    for (const each of this.watched) {
      const { name, table, slots, items } = each;
      if (table.shape.size === slots && table.array.length === items) continue;
      const keys = [];
      for (let at = slots === 0 ? table.array.length : -slots; (at = table.advance(at)) !== 0;)
        keys.push(table.keyAt(at));
      // A key that is a table can only be found by a traversal, which loads every file listed here.
      (added[name] ??= {})[file] = keys.filter((key) => typeof key === "string");
      if (table.array.length !== items || keys.some((key) => typeof key === "number")) eager.push(file);
      each.slots = table.shape.size;
      each.items = table.array.length;
    }
  }
}
