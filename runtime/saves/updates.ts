// An entity that starts updating misses that tick's update. One that was updating when it was saved must not miss
// another for being loaded, or a game would drift each time that it is saved.
import type { GameContext } from "../../bindings/context.js";
import { Entities, type NativeEntity } from "../../bindings/engine/index.js";
import { decodeText, LuaTable } from "../../lua/index.js";

interface Starter {
  guid: number;
  prefab: string;
  /** The entity whose record holds it: itself, or the outermost that carries it. */
  root: NativeEntity;
}

/** The entities that are yet to get their first update. */
export function starters(game: GameContext): Starter[] {
  const joining = game.vm.globals.get("NewUpdatingEnts");
  return (joining instanceof LuaTable ? joining.entries() : []).flatMap(([guid]) => {
    const entity = game.service(Entities).all.get(guid as number);
    if (entity === undefined) return [];
    let root = entity;
    while (root.parent !== undefined) root = root.parent;
    return { guid: entity.guid, prefab: decodeText(entity.prefab ?? ""), root };
  });
}

/** Lets each starter that was `running` be updated from the next tick on. */
export function resumeUpdates(game: GameContext, running: (starter: Starter) => boolean): void {
  const [joining, active] = ["NewUpdatingEnts", "UpdatingEnts"].map((name) => game.vm.globals.get(name) as LuaTable);
  for (const { guid } of starters(game).filter(running)) {
    active.set(guid, joining.get(guid));
    joining.set(guid, undefined);
  }
}
