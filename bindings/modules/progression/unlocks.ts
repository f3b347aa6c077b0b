import { type Dict, get, items, type List } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { GameContext } from "../../context.js";
import { warnPageOnly } from "../../page-only.js";
import type { Value } from "../../types.js";

/** Something that the community can unlock. */
export interface Unlock {
  id: string;
  /** Another id that it goes by. */
  alias?: string;
  style: "creature" | "boss" | "item";
  /** Whether it is a creature or a boss. */
  progression_key?: boolean;
  atlas?: string;
  icon: string;
}

/** How far the community has come. */
export interface Progression {
  level: number;
  percent: number;
  /** The ids that are unlocked, earliest first. */
  unlock_order: List<string>;
  /** Set if the last attempt to fetch it failed. */
  error_code?: Value;
  error_msg?: Value;
}

const ATLAS = "images/lavaarena_unlocks.xml";
const item = (id: string): Unlock => ({ id, style: "item", icon: `${id}.tex` });
const foe = (id: string, style: Unlock["style"]): Unlock => ({
  ...item(id),
  style,
  progression_key: true,
  atlas: ATLAS,
});

/** In the order in which the festival came to unlock them. */
export const UNLOCKS: readonly Unlock[] = [
  foe("trails", "creature"),
  { ...item("book_elemental"), alias: "spear_lance", atlas: ATLAS },
  foe("boarrior", "boss"),
  item("lavaarena_firebomb"),
  item("lavaarena_armor_hpextraheavy"),
  item("lavaarena_armor_hpdamager"),
  foe("rhinodrill", "creature"),
  item("lavaarena_heavyblade"),
  item("lavaarena_armor_hprecharger"),
  item("lavaarena_armor_hppetmastery"),
  foe("beetletaur", "boss"),
];

export function unlockOf(id: Value): Unlock | undefined {
  return id === undefined ? undefined : UNLOCKS.find((unlock) => unlock.id === id || unlock.alias === id);
}

export function noProgress(): Progression {
  return { level: 1, percent: 0, unlock_order: [] };
}

/** The tables that Lua is given, which are the same at each call. */
class Tables {
  readonly unlocks: Dict<string, Unlock>;
  readonly styles: List<{ style: string }>;

  constructor(game: GameContext) {
    this.unlocks = game.table(Object.fromEntries(UNLOCKS.map((unlock) => [unlock.id, unlock])) as object);
    this.styles = game.table(UNLOCKS.map(({ style }) => ({ style })));
  }
}

/** What is unlocked. */
export abstract class Unlocks extends Script {
  /** The level, the percentage towards the next, and the unlocks. Starts at level 1, with none. */
  declare progression_data: Progression;
  /** The progression as it was at the last `Save` or `Load`. */
  declare prev_progression_data: Progression;

  /** The style, icon and atlas of an unlock, by id or alias. */
  GetUnlockData(id?: Value): Unlock | undefined {
    return get(this.game.service(Tables).unlocks, unlockOf(id)?.id);
  }

  /** The style of each place in the order of unlocks. */
  GetUnlockOrderStyles(): List<{ style: string }> {
    return this.game.service(Tables).styles;
  }

  /** How many unlocks there are: 11. */
  GetNumTotalUnlocks(): number {
    return UNLOCKS.length;
  }

  /** The ids that are unlocked, earliest first. */
  GetUnlockOrder(): List<string> {
    return this.current().unlock_order;
  }

  /** Whether an id or alias is not unlocked. */
  IsLocked(id?: Value): boolean {
    return this.placeOf(id) === 0;
  }

  /** Whether an id or alias is unlocked. */
  IsUnlocked(id?: Value): boolean {
    return !this.IsLocked(id);
  }

  /** Whether it has been unlocked since the last `Save` or `Load`. */
  IsNewUnlock(id?: Value): boolean {
    const place = this.placeOf(id);
    return place > 0 && place > this.prev_progression_data.level && place <= this.progression_data.level;
  }

  /** Whether the level is the last. */
  IsEverythingUnlocked(): boolean {
    return this.progression_data.level === UNLOCKS.length;
  }

  /** A new table with the level and the percentage. */
  GetProgression(): { level: number; percent: number } {
    const { level, percent } = this.current();
    return { level, percent };
  }

  /** The progression as it was at the last `Save` or `Load`. */
  GetLastSeenProgression(): Progression {
    return this.prev_progression_data;
  }

  /** The id of the creature or boss that was unlocked last, or `trails`. */
  GetProgressionKeyBoss(): string {
    const keys = items(this.current().unlock_order).filter((id) => unlockOf(id)?.progression_key);
    return keys.at(-1) ?? UNLOCKS[0].id;
  }

  protected isFestivalOn(): boolean {
    return this.G.IsFestivalEventActive(this.G.FESTIVAL_EVENTS.LAVAARENA);
  }

  /** For whatever the game does only during the festival. */
  protected needFestival(): void {
    if (!this.isFestivalOn()) warnPageOnly(this.game, "outOfFestival");
  }

  private current(): Progression {
    if ((this.G.Lavaarena_CommunityProgression as object) === this) this.needFestival();
    return this.progression_data;
  }

  /** Its place in the order, from 1, or 0. */
  private placeOf(id: Value): number {
    if (id === undefined) return 0;
    const matches = items(this.current().unlock_order).map((other) => other === id || unlockOf(other)?.alias === id);
    return matches.lastIndexOf(true) + 1;
  }
}
