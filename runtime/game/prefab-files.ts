// The game's 1,500 prefab files take most of a start, and a script uses few of them.
import { callScripts } from "../../bindings/engine/index.js";
import { type LuaKey, LuaTable, type LuaValue, type Vm } from "../../lua/index.js";
import type { Tree } from "../files/tree.js";
import type { Session } from "../session.js";
import type { Cache } from "./cache.js";

/** What loading each prefab file adds to the globals, and to the tables that are globals. Files are numbered. */
interface PrefabIndex {
  /** By the table's global name, and then by key. */
  owners: Record<string, [key: string, file: number][]>;
  /** The files that add something which cannot be asked for by name, such as an item of a list. */
  eager: number[];
}

/** Notes what each file adds. A table keeps its keys in the order of their coming, so the new ones are at its end. */
class Recording {
  readonly index: PrefabIndex = { owners: {}, eager: [] };
  private readonly watched: { name: string; table: LuaTable; slots: number; items: number }[];

  constructor(vm: Vm) {
    this.watched = vm.globals.entries().flatMap(([name, table]) => {
      if (typeof name !== "string" || !(table instanceof LuaTable)) return [];
      return [{ name, table, slots: table.shape.size, items: table.array.length }];
    });
  }

  note(file: number, defined: string[]): void {
    const { owners, eager } = this.index;
    for (const each of this.watched) {
      const { name, table, slots, items } = each;
      if (table.shape.size === slots && table.array.length === items) continue;
      const keys: LuaKey[] = [];
      for (let at = table.advance(slots === 0 ? table.array.length : -slots); at !== 0; at = table.advance(at))
        keys.push(table.keyAt(at));
      const named = keys.filter((key) => typeof key === "string");
      if (named.length < keys.length || table.array.length !== items) eager.push(file);
      (owners[name] ??= []).push(...named.map((key): [string, number] => [key, file]));
      each.slots = table.shape.size;
      each.items = table.array.length;
    }
    // Of two files that define one prefab, the later wins, though it adds no key.
    (owners.Prefabs ??= []).push(...defined.map((key): [string, number] => [key, file]));
  }
}

/** Loads the game's prefab files: each when something first asks for what it defines, if the index is known. */
export class PrefabFiles {
  private readonly names: string[];
  private readonly loaded = new Set<number>();
  private definitions: [name: string, file: number][] = [];
  private prefabOwners = new Map<LuaKey, number>();

  constructor(private readonly session: Session) {
    const list = session.vm.globals.get("PREFABFILES");
    this.names = list instanceof LuaTable ? list.array.map(String) : [];
  }

  /** `after` is called for each file, with the names of its prefabs. */
  loadAll(after?: (file: number, count: number, defined: string[]) => void): void {
    for (let file = 0; file < this.names.length; file++) {
      const defined = this.load(file);
      after?.(file, this.names.length, defined);
    }
  }

  /** Loads on demand with the index in the cache. Without one, loads everything and leaves an index for next time. */
  loadLazily(tree: Tree, cache: Cache, after: (file: number, count: number) => void): void {
    const sources = this.names.flatMap((name) => [name, tree.read(tree.find(`prefabs/${name}.lua`) ?? "") ?? ""]);
    const key = cache.keyOf([this.session.game.settings.role, ...sources]);
    const index = cache.readJson<PrefabIndex>(key);
    if (index !== undefined) return this.follow(index);
    const recording = new Recording(this.session.vm);
    this.loadAll((file, count, defined) => {
      recording.note(file, defined);
      after(file, count);
    });
    cache.writeJson(key, recording.index);
  }

  private follow({ owners, eager }: PrefabIndex): void {
    this.definitions = owners.Prefabs ?? [];
    this.prefabOwners = new Map(this.definitions);
    for (const [name, pairs] of Object.entries(owners)) {
      const table = this.session.vm.globals.get(name);
      if (table instanceof LuaTable) this.supply(table, new Map(pairs));
    }
    for (const file of eager) this.load(file);
  }

  private supply(table: LuaTable, owners: Map<LuaKey, number>): void {
    const previous = table.supplier;
    table.supplier = {
      missing: (key): LuaValue => {
        const file = owners.get(key);
        if (file !== undefined) this.loadLate(file);
        return table.get(key) ?? previous?.missing(key);
      },
      complete: (): void => {
        for (const file of owners.values()) this.loadLate(file);
        previous?.complete?.();
      },
    };
  }

  /** Leaves in `Prefabs` whatever would have replaced the file's own, had it been loaded in its turn. */
  private loadLate(file: number): void {
    if (this.loaded.has(file)) return;
    const prefabs = this.session.vm.globals.get("Prefabs") as LuaTable;
    const names = this.definitions.filter(([, each]) => each === file).map(([name]) => name);
    const before = names.map((name) => prefabs.get(name));
    this.load(file);
    for (const [i, name] of names.entries()) {
      if (before[i] !== undefined || this.prefabOwners.get(name) !== file) prefabs.set(name, before[i]);
    }
  }

  private load(file: number): string[] {
    if (this.loaded.has(file)) return [];
    this.loaded.add(file);
    const returned = callScripts(this.session.game, "LoadPrefabFile", `prefabs/${this.names[file]}`);
    const values = returned instanceof LuaTable ? returned.array : [];
    return values
      .map((value) => (value instanceof LuaTable ? value.get("name") : undefined))
      .filter((name) => typeof name === "string");
  }
}
