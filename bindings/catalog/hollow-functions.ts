import { Native, type StackEntry } from "../../lua/index.js";
import type { GameContext } from "../context.js";

export interface HollowFunction {
  name: string;
  /** Where it was first read. */
  stack: StackEntry[];
}

/**
 * Stands in for the game's functions that Postern lacks, so that a mod which only keeps or wraps one can load.
 * Calling one is unsupported.
 */
export class HollowFunctions {
  /** Only a check, which goes on to report each of them, may turn this on. */
  isOn = false;
  private readonly made = new Map<string, HollowFunction & { fn: Native; wasCalled: boolean }>();

  constructor(private readonly game: GameContext) {}

  get isEmpty(): boolean {
    return this.made.size === 0;
  }

  /** The same function each time for one name. */
  named(name: string): Native {
    const known = this.made.get(name);
    if (known !== undefined) return known.fn;
    const call = (): never => {
      entry.wasCalled = true;
      return this.game.unsupported(name);
    };
    const entry = { name, stack: this.game.vm.stack(), fn: new Native(name, call, true), wasCalled: false };
    this.made.set(name, entry);
    return entry.fn;
  }

  /** Those that have not been reported by a call. */
  uncalled(): HollowFunction[] {
    return [...this.made.values()].filter(({ wasCalled }) => !wasCalled);
  }
}
