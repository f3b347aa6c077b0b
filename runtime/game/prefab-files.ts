// The game's 1,500 prefab files take most of a start, and a script uses few of them.
import { callScripts } from "../../bindings/engine/index.js";
import { type LuaKey, LuaTable, type LuaValue } from "../../lua/index.js";
import type { Tree } from "../files/tree.js";
import type { Session } from "../session.js";
import type { Cache } from "./cache.js";
import knownIndex from "./known-index.json?text" with { type: "text" };
import { fingerprintOf, type PrefabIndex, Recording } from "./prefab-index.js";

/** Of two files that add one key, the later wins. */
function ownersIn(added: Record<string, string[]>): Map<LuaKey, string> {
  return new Map(Object.entries(added).flatMap(([file, keys]) => keys.map((key) => [key, file])));
}

/** Loads the game's prefab files: all in their turn, or each when something first asks for what it defines. */
export class PrefabFiles {
  readonly files: string[];
  private readonly loaded = new Set<string>();
  private definitions: Record<string, string[] | undefined> = {};
  private definers = new Map<LuaKey, string>();

  /** `onProgress` is told what share of the files has loaded. */
  constructor(
    private readonly session: Session,
    private readonly onProgress?: (share: number) => void,
  ) {
    const list = session.vm.globals.get("PREFABFILES");
    this.files = list instanceof LuaTable ? list.array.map(String) : [];
  }

  loadAll(recording?: Recording): void {
    for (const [i, file] of this.files.entries()) {
      const prefabs = this.load(file);
      recording?.note(file, prefabs);
      this.onProgress?.((i + 1) / this.files.length);
    }
  }

  /** Loads on demand, if there is an index of these very files. If not, loads them all and leaves one in the cache. */
  loadLazily(tree: Tree, cache: Cache): void {
    const fingerprint = fingerprintOf(tree, this.files);
    const key = cache.keyOf([this.session.game.settings.role, fingerprint]);
    const isKnown = knownIndex().includes(fingerprint);
    const index = isKnown ? (JSON.parse(knownIndex()) as PrefabIndex) : cache.readJson<PrefabIndex>(key);
    if (index !== undefined) return this.follow(index);
    const recording = new Recording(this.session.vm, fingerprint);
    this.loadAll(recording);
    cache.writeJson(key, recording.index);
  }

  private follow({ added, eager }: PrefabIndex): void {
    this.definitions = added.Prefabs;
    this.definers = ownersIn(added.Prefabs);
    for (const [name, byFile] of Object.entries({ ...added, PREFABDEFINITIONS: added.Prefabs })) {
      const table = this.session.vm.globals.get(name);
      if (!(table instanceof LuaTable)) continue;
      this.supply(table, byFile === added.Prefabs ? this.definers : ownersIn(byFile), Object.keys(byFile));
    }
    for (const file of eager) this.load(file);
  }

  private supply(table: LuaTable, owners: Map<LuaKey, string>, files: string[]): void {
    const previous = table.supplier;
    table.supplier = {
      missing: (key): LuaValue => {
        const file = owners.get(key);
        if (file !== undefined) this.loadLate(file);
        return table.get(key) ?? previous?.missing(key);
      },
      complete: (): void => {
        for (const file of files) this.loadLate(file);
        previous?.complete?.();
      },
    };
  }

  /** Leaves in `Prefabs` whatever would have replaced the file's own, had it been loaded in its turn. */
  private loadLate(file: string): void {
    if (this.loaded.has(file)) return;
    const prefabs = this.session.vm.globals.get("Prefabs") as LuaTable;
    const before = (this.definitions[file] ?? []).map((name) => [name, prefabs.get(name)] as const);
    this.load(file);
    for (const [name, prefab] of before)
      if (prefab !== undefined || this.definers.get(name) !== file) prefabs.set(name, prefab);
  }

  /** Gives the names of the file's prefabs. */
  private load(file: string): string[] {
    this.loaded.add(file);
    const returned = callScripts(this.session.game, "LoadPrefabFile", `prefabs/${file}`);
    const values = returned instanceof LuaTable ? returned.array : [];
    const names = values.map((value) => (value instanceof LuaTable ? value.get("name") : undefined));
    return names.filter((name) => typeof name === "string");
  }
}
