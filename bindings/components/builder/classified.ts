// What the server tells a player's client about crafting.
import { get, set } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import { type Levels, Techs } from "../../crafting/tech.js";
import type { Value } from "../../types.js";
import type { Replicated } from "../shared/player-replica.js";

export interface CraftingState {
  _parent?: Entity;
  techtrees: Levels;
  techtrees_no_temp: Levels;
  ingredientmod: Replicated<number>;
  isfreebuildmode: Replicated<boolean>;
  iscraftingenabled: Replicated<boolean>;
  current_prototyper: Replicated<Entity | undefined>;
  opencraftingmenuevent: { push(): void };
  /** Names, one to a line. The game has a variable for each recipe, which would cost every player 2,000 of them. */
  knownrecipes: Replicated<string>;
  bufferedrecipes: Replicated<string>;
}

export function craftingState(classified: object | undefined): CraftingState | undefined {
  return classified as CraftingState | undefined;
}

/** A net variable of `player_classified` whose name comes from a branch of knowledge. */
export function levelVariable(classified: object | undefined, key: string): Replicated<number> | undefined {
  return classified && (get(classified, key) as Replicated<number> | undefined);
}

export function declareCraftingState(inst: Entity): void {
  const { game } = inst;
  const techs = game.service(Techs);
  const state = inst as Entity & CraftingState;
  const declare = (key: string, kind: string, name: string, event?: string): Value =>
    set(inst, key, callGlobal(game, `net_${kind}`, inst.GUID, `builder.${name}`, event)[0]);
  declare("buildevent", "event", "build");
  declare("builderdamagedevent", "event", "damaged");
  declare("learnrecipeevent", "event", "learnrecipe");
  declare("opencraftingmenuevent", "event", "opencraftingmenu");
  declare("ingredientmod", "tinybyte", "ingredientmod", "ingredientmoddirty");
  declare("isfreebuildmode", "bool", "freebuildmode", "recipesdirty");
  declare("iscraftingenabled", "bool", "iscraftingenabled", "iscraftingenableddirty");
  declare("current_prototyper", "entity", "current_prototyper", "current_prototyper_dirty");
  declare("knownrecipes", "string", "recipes", "recipesdirty");
  declare("bufferedrecipes", "string", "buffered_builds", "bufferedbuildsdirty");
  for (const { BONUS_CLASSIFIED, TEMPBONUS_CLASSIFIED } of techs.withBonus.map((tech) => techs.keysOf(tech))) {
    declare(BONUS_CLASSIFIED, "tinybyte", BONUS_CLASSIFIED);
    declare(TEMPBONUS_CLASSIFIED, "tinybyte", TEMPBONUS_CLASSIFIED, "techtreesdirty");
  }
  for (const tech of techs.all)
    declare(techs.keysOf(tech).LEVEL_CLASSIFIED, "tinybyte", `accessible_tech_trees.${tech}`, "techtreesdirty");
  state.techtrees = techs.fill();
  state.techtrees_no_temp = techs.fill();
  state.iscraftingenabled.set(true);
  if (inst.G.TheWorld.ismastersim) return;
  inst.ListenForEvent("recipesdirty", () => state._parent?.PushEvent("unlockrecipe"));
  inst.ListenForEvent("bufferedbuildsdirty", () => state._parent?.PushEvent("refreshcrafting"));
  inst.ListenForEvent("techtreesdirty", () => {
    readLevels(state);
    state._parent?.PushEvent("techtreechange", { level: state.techtrees });
  });
}

/** On a client, brings the tables of levels up to date with the net variables. */
export function readLevels(state: Entity & CraftingState): void {
  const techs = state.game.service(Techs);
  for (const tech of techs.all) {
    const keys = techs.keysOf(tech);
    const [level, lent] = [keys.LEVEL_CLASSIFIED, keys.TEMPBONUS_CLASSIFIED].map(
      (key) => levelVariable(state, key)?.value() ?? 0,
    );
    set(state.techtrees, tech, level);
    set(state.techtrees_no_temp, tech, Math.max(0, level - lent));
  }
}
