import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, NEEDS_ORACLE, oracle, postern, program, race } from "./processes.js";
import { bound, inSeconds, note, skipped } from "./report.js";

/** The game's search is native code, so the oracle is spared it. No stone warms another, so the result is the same. */
const FREE_SEARCH = "local none = {} Sim.FindEntities = function() return none end\n";
const ROUNDS = 5;

/** A crowded world, without the time that either side takes to start. */
export function ticks(): void {
  inScratchFolder((folder) => {
    const free = join(folder, "crowd.lua");
    writeFileSync(free, FREE_SEARCH + readFileSync(program("crowd"), "utf8"));
    const times = (ours: string, theirs: string): number[] => {
      const commands = [postern("run", ours), oracle(theirs)].filter((command) => command !== undefined);
      return race(commands, { alike: true, rounds: ROUNDS });
    };
    const starts = times(program("start"), program("start"));
    const [ours, peer] = times(program("crowd"), free).map((seconds, i) => seconds - starts[i]);
    note("1,000 thermal stones for 300 ticks", inSeconds(ours));
    if (peer === undefined) return skipped("against the oracle", NEEDS_ORACLE);
    note("oracle", inSeconds(peer));
    bound("built in / oracle", ours / peer, 0.5);
  });
}
