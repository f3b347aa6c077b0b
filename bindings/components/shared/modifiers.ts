import { isTable } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import { newModifierList as list, type SourceModifierList } from "../../modules/sourcemodifierlist.js";
import type { Value } from "../../types.js";

export type { SourceModifierList };

/** A list of factors, which starts at 1. */
export const productList = (inst: Entity): SourceModifierList => list<number>(inst);
/** A list of terms, which starts at 0. */
export const sumList = (inst: Entity): SourceModifierList => list(inst, 0, "additive");
/** A list that is true while any source says so. */
export const anyList = (inst: Entity): SourceModifierList<boolean> => list(inst, false, "boolean");

/** Whether a source is an entity, whose removal must be listened for. */
export function isEntity(game: GameContext, source: Value): source is Entity {
  const { is_instance } = game.G.EntityScript as unknown as { is_instance(value: Value): boolean };
  return isTable(source) && is_instance(source);
}
