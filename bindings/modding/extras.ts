import { entries, get, insert, invoke, isTable, len, type List, rawget, set, truthy } from "../../lua/index.js";
import { callGlobal } from "../core/raw.js";
import type { Data, Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** A mod's chat commands, popups, loading tips and the like. */
export class ModExtras extends ModFunctions {
  /** Adds a slash command. */
  AddUserCommand(name: string, command: Data): void {
    callGlobal(this.game, "AddModUserCommand", this.env.modname, name, command);
  }

  /** Keeps a vote in the mod's `vote_commands`. */
  AddVoteCommand(name: string, options?: Value, result?: Value, timeout: number = 15): void {
    set(this.within(this.env, "vote_commands"), name, {
      InitOptionsFn: options,
      ProcessResultFn: result,
      Timeout: timeout,
    });
  }

  /** Adds a popup to `POPUPS` and gives it. Takes an id, or a `PopupManagerWidget`. */
  AddPopup(id: Value): Data {
    const { modname } = this.env;
    const type = get(this.G, "PopupManagerWidget");
    const isPopup = isTable(id) && truthy(get(id, "is_a")) && truthy(invoke(id, "is_a", type)[0]);
    const popup = (isPopup ? id : Object.assign(this.$realm.callAll(type, [])[0] as Data, { id })) as Data;
    const ids = this.within(this.global("MOD_POPUP_IDS"), modname) as List<Value>;
    insert(ids, popup.id);
    Object.assign(popup, { mod_name: modname, code: len(ids) });
    set(this.global("POPUPS"), popup.id, popup);
    set(this.within(this.global("MOD_POPUPS_BY_POPUP_CODE"), modname), popup.code, popup);
    return popup;
  }

  /** Adds a tip for the loading screen to one of the tables of `STRINGS.UI`. */
  AddLoadingTip(tips?: Value, id?: Value, text?: Value, controls?: Value): void {
    if (tips === undefined || id === undefined || text === undefined) return;
    set(tips as object, id, text);
    if (controls !== undefined) set(this.global("LOADING_SCREEN_CONTROL_TIP_KEYS"), id, controls);
  }

  /** Takes a tip off the loading screen. */
  RemoveLoadingTip(tips?: Value, id?: Value): void {
    if (tips === undefined || id === undefined) return;
    for (const table of [tips as object, this.global("LOADING_SCREEN_CONTROL_TIP_KEYS")]) set(table, id, undefined);
  }

  /** Sets how often each kind of tip is shown. */
  SetLoadingTipCategoryWeights(weights: object, changes: object): void {
    for (const [category, weight] of entries(changes)) set(weights, category, weight);
  }

  /** Sets the icon of a kind of tip. */
  SetLoadingTipCategoryIcon(category: Value, atlas?: Value, icon?: Value): void {
    set(this.global("LOADING_SCREEN_TIP_ICONS"), category, { atlas, icon });
  }

  /** Keeps clothes from covering one symbol of a mod's character. */
  ExcludeClothingSymbolForModCharacter(character: string, symbol?: Value): void {
    insert(this.within(this.within(this.env, "clothing_exclude"), character) as List<Value>, symbol);
  }

  /** Says which atlas has the background of a character's skill tree. */
  RegisterSkilltreeBGForCharacter(atlas: Value, character: string): void {
    callGlobal(this.game, "RegisterSkilltreeBGAtlas", atlas, `${character}_background.tex`);
  }

  /** Says which atlas has the icon of a skill. */
  RegisterSkilltreeIconsAtlas(atlas?: Value, image?: Value): void {
    callGlobal(this.game, "RegisterSkilltreeIconsAtlas", atlas, image);
  }

  /** Has the engine load the mod's `PreloadAssets` early, which has no effect without a screen. */
  ReloadPreloadAssets(): void {}

  /** Does nothing but warn, as in the game. */
  AddGameMode(): void {
    this.game.report("warning", "gameModeRemoved");
  }

  private global(name: string): object {
    return get(this.G, name) as object;
  }

  private within(table: object, key: string): object {
    if (rawget(table, key) === undefined) set(table, key, {});
    return get(table, key) as object;
  }
}
