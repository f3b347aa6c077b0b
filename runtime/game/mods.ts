// Turns the session's mods on in the game's own index of mods.
import { Sim } from "../../bindings/engine/index.js";
import { checkAssets } from "../../bindings/modding/assets.js";
import { belongsOn, readModInfo } from "../../bindings/modding/modinfo.js";
import { modRoot, reportAbout } from "../../bindings/modding/paths.js";
import type { Data } from "../../bindings/types.js";
import {
  decodeText,
  encodeText,
  entries,
  get,
  invoke,
  items,
  type List,
  methodTableOf,
  rawget,
  set,
} from "../../lua/index.js";
import { configure } from "../configuration.js";
import type { Session } from "../session.js";
import { chunkOf, isModChunk, wrapNative } from "./natives.js";

/** What the game keeps between runs about its mods. Each run says afresh which are on, and no earlier crash counts. */
const REMEMBERED = ["modindex", "boot_modindex"];

type Assets = Parameters<typeof checkAssets>[1];

export class GameMods {
  /** The mods that belong on this side. */
  private wanted: string[] = [];

  constructor(private readonly session: Session) {}

  /** Whether any mod runs on this side. */
  get areAnyHere(): boolean {
    return this.wanted.length > 0;
  }

  /** Call it before `main.lua`, whose last word to the engine before it loads mods is `ClearFileSystemAliases`. */
  prepare(): void {
    const { game, storage } = this.session;
    for (const name of REMEMBERED) storage.delete(name);
    this.wanted = game.host.modNames.filter((name) => {
      const info = readModInfo(game, name);
      return !info.failed && belongsOn(game.settings.role, info);
    });
    let isDue = game.host.modNames.length > 0;
    wrapNative(methodTableOf(game.realm, Sim), "ClearFileSystemAliases", (clear, args) => {
      if (isDue) this.enable();
      isDue = false;
      return clear(...args);
    });
  }

  /** Call it after `main.lua`. Reports the syntax errors that the game has only listed, and mods that it left out. */
  review(): void {
    const { game, findings } = this.session;
    const manager = game.G.ModManager;
    for (const { error } of items((get(manager, "failedmods") ?? []) as List<{ error: unknown }>)) {
      game.host.report({ severity: "error", code: "luaError", message: String(error), stack: [] });
    }
    set(manager, "failedmods", {});
    for (const name of this.wanted) {
      const isExplained = findings.all.some(({ severity, mod }) => severity === "error" && mod === decodeText(name));
      if (isExplained || invoke(manager, "GetMod", name)[0] !== undefined) continue;
      reportAbout(game, [`${modRoot(name)}modinfo.lua`, ""], "error", "modLeftOut", name);
    }
  }

  /** Call it once the mods' prefabs are registered. Warns of the assets that the mods lack. */
  reviewAssets(): void {
    const { game } = this.session;
    for (const name of this.wanted) {
      const mod = invoke(game.G.ModManager, "GetMod", name)[0] as Data | undefined;
      if (mod === undefined) continue;
      const main = `${modRoot(name)}modmain.lua`;
      // Raw, since a mod's environment may fall back on the strict globals.
      checkAssets(game, rawget(mod, "Assets") as Assets, main);
      for (const [, prefab] of entries((rawget(mod, "Prefabs") ?? {}) as Record<string, Data>)) {
        const chunk = chunkOf(game.realm.toLua(prefab.fn));
        if (isModChunk(chunk)) checkAssets(game, prefab.assets as Assets, chunk?.slice(1) ?? main);
      }
    }
  }

  private enable(): void {
    const index = this.session.game.G.KnownModIndex;
    // Before the mods are read, so that one can find another that it depends on.
    for (const name of this.wanted) invoke(index, "Enable", name);
    index.UpdateModInfo();
    for (const { source, config } of this.session.mods) {
      const info = index.GetModInfo(encodeText(source.name));
      if (info && !info.failed) configure(source.name, info.configuration_options, config);
    }
  }
}
