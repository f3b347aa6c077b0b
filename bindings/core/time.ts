import { Functions } from "../base.js";

declare module "../types.js" {
  interface Globals extends Pick<Time, Extract<keyof Time, `Get${string}`>> {}
}

/** The simulated clocks. The static one goes on while the game is paused. */
export class Time extends Functions {
  private readonly tickTime: number = this.G.TheSim.GetTickTime();

  /** The seconds in a tick. */
  GetTickTime(): number {
    return this.G.TheSim.GetTickTime();
  }

  /** The ticks run so far. */
  GetTick(): number {
    return this.G.TheSim.GetTick();
  }

  /** The game time, in seconds. */
  GetTime(): number {
    return this.G.TheSim.GetTick() * this.tickTime;
  }

  /** The ticks run so far, paused ones included. */
  GetStaticTick(): number {
    return this.G.TheSim.GetStaticTick();
  }

  /** The time in seconds, pauses included. */
  GetStaticTime(): number {
    return this.G.TheSim.GetStaticTick() * this.tickTime;
  }

  /** The wall clock, in milliseconds. */
  GetTimeReal(): number {
    return this.G.TheSim.GetRealTime();
  }

  /** The wall clock, in seconds. */
  GetTimeRealSeconds(): number {
    return this.G.TheSim.GetRealTime() / 1000;
  }
}
