import { entries, get, insert, items, type List, set } from "../../lua/index.js";
import type { Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** The characters that players can choose. */
export class ModCharacters extends ModFunctions {
  /** Offers a prefab as a character. `gender` is MALE, FEMALE, ROBOT, NEUTRAL or PLURAL. */
  AddModCharacter(name: string, gender?: string, skinModes?: Value): void {
    const { MODCHARACTERLIST, MODCHARACTERMODES, CHARACTER_GENDERS } = this.G;
    insert(MODCHARACTERLIST as List<string>, name);
    set(MODCHARACTERMODES, name, skinModes);
    if (entries(CHARACTER_GENDERS as object).some(([, list]) => items(list as List<string>).includes(name))) return;
    const key = String(gender ?? "NEUTRAL").toUpperCase();
    if (get(CHARACTER_GENDERS as object, key) === undefined) set(CHARACTER_GENDERS, key, []);
    insert(get(CHARACTER_GENDERS as object, key) as List<string>, name);
  }

  /** Takes one of the game's characters off the list. */
  RemoveDefaultCharacter(name: string): void {
    const removed = this.G.MODCHARACTEREXCEPTIONS_DST as List<string>;
    if (items(this.G.DST_CHARACTERLIST).includes(name) && !items(removed).includes(name)) insert(removed, name);
  }
}
