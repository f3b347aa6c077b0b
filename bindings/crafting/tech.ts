import { type Dict, entries, get, items, type List, LuaTable, rawTable, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { recorded } from "./data.js";

/** A level for each branch of knowledge, such as `SCIENCE`. */
export type Levels = Dict<string, number>;

const SUFFIXES = {
  BONUS: "_bonus",
  TEMPBONUS: "_tempbonus",
  BONUS_CLASSIFIED: "bonus",
  TEMPBONUS_CLASSIFIED: "tempbonus",
  LEVEL_CLASSIFIED: "level",
};

interface TechTreeModule {
  AVAILABLE_TECH: List<string>;
  BONUS_TECH: List<string>;
}

/** The `techtree` module. Mods add branches to its lists, so they are read each time. */
export class Techs {
  readonly module: TechTreeModule;
  private readonly keys = new Map<string, Record<keyof typeof SUFFIXES, string>>();

  constructor(private readonly game: GameContext) {
    const { available, bonus } = recorded("techs");
    const lookups = Object.entries(SUFFIXES).map(([kind, suffix]) => [
      `AVAILABLE_TECH_${kind}`,
      Object.fromEntries(available.map((tech) => [tech, tech.toLowerCase() + suffix])),
    ]);
    this.module = game.table({
      ...(Object.fromEntries(lookups) as object),
      AVAILABLE_TECH: available,
      BONUS_TECH: bonus,
      Create: (levels?: Levels) => this.fill(levels),
    });
  }

  get all(): string[] {
    return items(this.module.AVAILABLE_TECH);
  }

  get withBonus(): string[] {
    return items(this.module.BONUS_TECH);
  }

  /** The fields in which a builder and `player_classified` keep a branch. */
  keysOf(tech: string): Record<keyof typeof SUFFIXES, string> {
    let keys = this.keys.get(tech);
    if (keys === undefined) {
      const named = Object.entries(SUFFIXES).map(([kind, suffix]) => [kind, tech.toLowerCase() + suffix]);
      this.keys.set(tech, (keys = Object.fromEntries(named) as typeof SUFFIXES));
    }
    return keys;
  }

  /** `TechTree.Create`, or what a mod has put in its place. */
  create(levels?: Levels): Levels {
    return this.game.realm.callAll(get(this.module, "Create"), [levels])[0] as Levels;
  }

  /** Sets each branch that `levels` lacks to 0. */
  fill(levels?: Levels): Levels {
    const table = truthy(levels) ? rawTable(levels as object) : new LuaTable();
    for (const tech of this.all) if (!truthy(table.get(tech))) table.set(tech, 0);
    return this.game.realm.toJs(table) as Levels;
  }
}

/** Whether `have` reaches `needed` in every branch that both name. */
export function reaches(needed: Levels, have: Levels): boolean {
  return entries(needed).every(([tech, level]) => level <= (get(have, tech) ?? Infinity));
}

export function techTree(game: GameContext): object {
  return game.service(Techs).module;
}
