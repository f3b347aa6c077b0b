import { type Dict, Failure, get, insert, items, type List, set } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Value } from "../../types.js";

interface Mix {
  name: string;
  fadeintime?: number;
  priority?: number;
  levels?: Dict<string, number>;
}

/** `TheMixer`. It is inert: it keeps the mixes and filters that it is given, and changes no sound. */
export class Mixer extends Script {
  /** The mixes that mods have added, by name. */
  declare mixes: Dict<string, Mix>;
  /** The mixes that have been pushed, in that order. One of the game's own has only its name. */
  declare stack: List<Mix>;
  /** The cutoffs, by category. */
  declare lowpassfilters: Dict<string, { freq: number }>;
  declare highpassfilters: Dict<string, { freq: number }>;

  _ctor(): void {
    Object.assign(this, { mixes: {}, stack: [], lowpassfilters: {}, highpassfilters: {} });
  }

  /** Declares a mix, with a level for each category. */
  AddNewMix(name: string, fadeintime: number = 1, priority: number = 0, levels?: Dict<string, number>): Mix {
    if (levels === undefined) throw new Failure("bad argument #4 to 'AddNewMix' (table expected, got nil)");
    set(this.mixes, name, { name, fadeintime, priority, levels: this.G.shallowcopy(levels) });
    return get(this.mixes, name) as Mix;
  }

  /** Starts a mix. */
  PushMix(name: string): void {
    insert(this.stack, get(this.mixes, name) ?? { name });
  }

  /** Ends a mix. */
  PopMix(name: string): void {
    const mixes = items(this.stack);
    const at = mixes.findIndex((mix) => mix.name === name);
    if (at >= 0) this.stack = mixes.toSpliced(at, 1);
  }

  /** Ends a mix, with no fade. */
  DeleteMix(name: string): void {
    this.PopMix(name);
  }

  /** Muffles a category above `cutoff`. */
  SetLowPassFilter(category: string, cutoff: number, _seconds?: Value): void {
    set(this.lowpassfilters, category, { freq: cutoff });
  }

  /** Muffles a category below `cutoff`. */
  SetHighPassFilter(category: string, cutoff: number, _seconds?: Value): void {
    set(this.highpassfilters, category, { freq: cutoff });
  }

  /** Undoes `SetLowPassFilter`. */
  ClearLowPassFilter(category: string, _seconds?: Value): void {
    set(this.lowpassfilters, category, undefined);
  }

  /** Undoes `SetHighPassFilter`. */
  ClearHighPassFilter(category: string, _seconds?: Value): void {
    set(this.highpassfilters, category, undefined);
  }
}
