import { MODS_ROOT, placeIn } from "../bindings/modding/paths.js";
import { encodeText } from "../lua/index.js";
import type { Configuration } from "./configuration.js";
import { UsageError } from "./errors.js";
import { type ModSource, openMod } from "./files/mod-source.js";
import { fold } from "./files/tree.js";
import type { VirtualFiles, Warn } from "./files/virtual-files.js";
import type { Limits } from "./limits.js";
import type { SessionOptions } from "./options.js";

export interface Mod {
  source: ModSource;
  config: Configuration;
}

/** Opens each mod that is given by its path. Throws `UsageError` if one cannot be read, or two have one name. */
export function openMods(mods: SessionOptions["mods"] = [], limits: Limits): Mod[] {
  const opened = new Map<string, Mod>();
  for (const mod of mods) {
    const { source: given, config = {} } = typeof mod === "string" ? { source: mod } : mod;
    const source = typeof given === "string" ? openMod(given, limits) : given;
    const other = opened.get(fold(source.name))?.source;
    if (other !== undefined) {
      throw new UsageError(`two mods have the folder name ${source.name}: ${other.location} and ${source.location}`);
    }
    opened.set(fold(source.name), { source, config });
  }
  return [...opened.values()];
}

export function mountMods(mods: readonly Mod[], files: VirtualFiles, warn: Warn): void {
  for (const { source } of mods) {
    const root = `${MODS_ROOT}${source.name}/`;
    files.mount(root, source.tree);
    if (source.wrapping === undefined) continue;
    warn("wrappedMod", [encodeText(source.name), source.wrapping], placeIn(encodeText(`@${root}modinfo.lua`), 1));
  }
}
