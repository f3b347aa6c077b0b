import { type Dict, entries, get, invoke, isEmpty, items, type List, set, truthy } from "../../../lua/index.js";
import { dictKeys } from "../../lua-values.js";
import type { Data, Value } from "../../types.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<WorldSettings, "IsFestivalEventActive">,
      Pick<WorldSettings, "IsSpecialEventActive" | "GetGameModeProperty" | "GetGhostEnabled" | "GetPortalRez">,
      Pick<WorldSettings, "GetActiveCharacterList" | "GetMaxItemSlots"> {}
}

/** The platform that the game runs on. */
export class Platform extends Helpers {
  /** Whether this is a games console. */
  IsConsole(): boolean {
    return this.runsOn(/^(PS4|XBONE|SWITCH)$/);
  }

  /** Whether this is a computer. */
  IsNotConsole(): boolean {
    return !this.IsConsole();
  }

  /** Whether this is a PlayStation 4. */
  IsPS4(): boolean {
    return this.runsOn(/^PS4$/);
  }

  /** Whether this is a PlayStation 5. */
  IsPS5(): boolean {
    return this.runsOn(/^PS5$/);
  }

  /** Whether this is an Xbox One. */
  IsXB1(): boolean {
    return this.runsOn(/^XBONE$/);
  }

  /** Whether this is the Steam edition. */
  IsSteam(): boolean {
    return this.runsOn(/_STEAM$/);
  }

  /** Whether this is the WeGame edition. */
  IsRail(): boolean {
    return this.runsOn(/_RAIL$/);
  }

  /** Whether this is Windows. */
  IsWin32(): boolean {
    return this.runsOn(/^WIN32_/);
  }

  /** Whether this is Linux. */
  IsLinux(): boolean {
    return this.runsOn(/^LINUX_/);
  }

  /** Whether this is a Steam Deck. */
  IsSteamDeck(): boolean {
    return this.index(this.G, "IS_STEAM_DECK") as boolean;
  }

  /** Whether this is the Japanese edition for PlayStation 4. */
  JapaneseOnPS4(): boolean {
    return this.IsPS4() && this.index(this.G, "APP_REGION") === "SCEJ";
  }

  /** Whether a downloadable addition is switched on. */
  IsDLCEnabled(index: number): boolean {
    return invoke(this.G.TheSim, "IsDLCEnabled", index)[0] as boolean;
  }

  /** Awards an achievement, which only consoles have. */
  AwardPlayerAchievement(): void {
    if (this.IsConsole()) this.game.unsupported("AwardPlayerAchievement on a console");
  }

  private runsOn(platforms: RegExp): boolean {
    return platforms.test(this.index(this.G, "PLATFORM") as string);
  }
}

/** Seasonal events, the game mode, and the lists of characters and tiles. */
export class WorldSettings extends Helpers {
  /** Whether a seasonal event is on. */
  IsSpecialEventActive(event: Value): boolean {
    return this.G.WORLD_SPECIAL_EVENT === event || get(this.G.WORLD_EXTRA_EVENTS as object, event) === true;
  }

  /** Whether any seasonal event is on. */
  IsAnySpecialEventActive(): boolean {
    return this.G.WORLD_SPECIAL_EVENT !== this.G.SPECIAL_EVENTS.NONE || !isEmpty(this.G.WORLD_EXTRA_EVENTS);
  }

  /** Whether any of the lunar new year's events is on. */
  IsAny_YearOfThe_EventActive(): boolean {
    const { WORLD_SPECIAL_EVENT, WORLD_EXTRA_EVENTS, IS_YEAR_OF_THE_SPECIAL_EVENTS } = this.G;
    const events = [WORLD_SPECIAL_EVENT, ...dictKeys(WORLD_EXTRA_EVENTS as object)];
    return events.some((event) => truthy(get(IS_YEAR_OF_THE_SPECIAL_EVENTS as object, event)));
  }

  /** Whether a festival is on. */
  IsFestivalEventActive(event: Value): boolean {
    return this.G.WORLD_FESTIVAL_EVENT === event;
  }

  /** Whether any festival is on. */
  IsAnyFestivalEventActive(): boolean {
    return this.G.WORLD_FESTIVAL_EVENT !== this.G.FESTIVAL_EVENTS.NONE;
  }

  /** Makes `event` the world's seasonal event, and unlocks its recipes. `"default"` keeps the present one. */
  ApplySpecialEvent(event?: string): void {
    if (event === undefined) return;
    if (event !== "default") this.G.WORLD_SPECIAL_EVENT = event;
    this.unlock(this.G.WORLD_SPECIAL_EVENT);
  }

  /** Turns on a further seasonal event, and unlocks its recipes. */
  ApplyExtraEvent(event?: string): void {
    if (event === undefined || event === "default" || event === this.G.SPECIAL_EVENTS.NONE) return;
    set(this.G.WORLD_EXTRA_EVENTS as object, event, true);
    this.unlock(event);
  }

  /** A setting of the world, or else of its game mode. */
  GetGameModeProperty(name: string): Value {
    return this.setting(name, undefined) ?? get(this.mode(invoke(this.G.TheNet, "GetServerGameMode")[0]), name);
  }

  /** Whether dead players become ghosts. */
  GetGhostEnabled(): boolean {
    return this.setting("ghost_enabled", true) && !truthy(this.GetGameModeProperty("revivable_corpse"));
  }

  /** Whether ghosts drain the sanity of the living. */
  GetGhostSanityDrain(): boolean {
    return this.setting("ghost_sanity_drain", true);
  }

  /** Whether ghosts can revive at the portal. */
  GetPortalRez(): boolean {
    return this.setting("portal_rez", false);
  }

  /** Where players appear: `"fixed"` or `"scatter"`. */
  GetSpawnMode(): string {
    return this.setting("spawn_mode", "fixed");
  }

  /** How many inventory slots a player has in a game mode. */
  GetMaxItemSlots(mode: string): number {
    return (this.mode(mode).override_item_slots as number | undefined) ?? this.G.MAXITEMSLOTS;
  }

  /** Whether a game mode allows a recipe. */
  IsRecipeValidInGameMode(mode: string, recipe: string): boolean {
    return !items((this.mode(mode).invalid_recipes as List<string> | undefined) ?? []).includes(recipe);
  }

  /** The game's characters, then the mods'. */
  GetActiveCharacterList(): List<string> {
    return this.G.JoinArrays(this.G.DST_CHARACTERLIST, this.G.MODCHARACTERLIST as List<string>);
  }

  /** The ID of each tile by name, with the old names that no new tile has taken over. */
  GetWorldTileMap(): Dict<string, number> {
    const { WORLD_TILES, INVERTED_WORLD_TILES, GROUND } = this.G;
    const old = entries<number>(GROUND).filter(([, id]) => get(INVERTED_WORLD_TILES as object, id) === undefined);
    return new Map([...old, ...entries<number>(WORLD_TILES)]) as Dict<string, number>;
  }

  private mode(name: Value): Data {
    return (get(this.G.GAME_MODES as object, name) ?? this.game.unsupported(`the game mode ${String(name)}`)) as Data;
  }

  private setting<T>(name: string, fallback: T): T {
    const settings = (this.G.TheWorld?.components as Data | undefined)?.worldsettings;
    return truthy(settings) ? (invoke(settings as object, "GetSetting", name)[0] as T) : fallback;
  }

  private unlock(event: string): void {
    const { SPECIAL_EVENTS, TECH } = this.G;
    for (const [name, id] of entries<string>(SPECIAL_EVENTS)) {
      const tech = id === event && id !== SPECIAL_EVENTS.NONE ? get(TECH as object, name) : undefined;
      if (tech !== undefined) set(tech as object, "SCIENCE", 0);
    }
  }
}
