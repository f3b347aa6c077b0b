// The built-in prefabs, each with the components that it has just after spawning.
import type { Prefab } from "../../bindings/core/prefab.js";
import { builtInModules, isPrefabFile, runModule } from "../../bindings/registry.js";
import { entries } from "../../lua/index.js";
import { Session } from "../../runtime/session.js";
import { byName, type PrefabFile } from "./model.js";
import type { Source } from "./source.js";

export function describePrefabs(source: Source): PrefabFile[] {
  const symbols = new Map(
    [...source.exportsOf("bindings/prefabs/index.ts")].map(([name, one]) => [name.toLowerCase(), one]),
  );
  let session = new Session().start();
  const componentsOf = (name: string): string[] => {
    const world = session.game.G.TheWorld;
    const inst = session.drive(() => session.game.G.SpawnPrefab(name));
    const components = inst ? entries(inst.components as object).map(([key]) => String(key)) : [];
    if (session.game.G.TheWorld !== world) session = new Session().start();
    return components.sort();
  };
  const files = [...builtInModules].filter(([module]) => isPrefabFile(module));
  return byName(
    files.map(([module, definition]) => {
      const names = ([runModule(session.game, definition)].flat() as Prefab[]).map(({ name }) => name);
      const prefabs = byName(names.map((name) => ({ name, components: componentsOf(name) })));
      return { name: module, doc: source.docOf(symbols.get(module.replace("prefabs/", ""))), prefabs };
    }),
  );
}
