import { NEEDS_ORACLE, oracleStart, peakMemory, postern, program, race } from "./processes.js";
import { bound, inSeconds, note, skipped } from "./report.js";

/** A world, a player and one tick. */
export function start(): void {
  const { POSTERN_GAME: game } = process.env;
  const oracle = oracleStart();
  const builtIn = postern("run", program("start"));
  const onGame = game ? postern("run", "--game", game, program("start")) : undefined;
  // These runs fill the caches too.
  bound("peak memory, built in", peakMemory(builtIn), 120, " MB");
  if (onGame) bound("peak memory, --game", peakMemory(onGame), 800, " MB");
  else skipped("--game", "needs POSTERN_GAME");

  const [node, bare] = race([[process.execPath, "-e", "0"], postern("run", "--bare", program("empty"))], { rounds: 5 });
  const [ours, withGame, peer] = race(
    [builtIn, onGame, oracle].filter((command) => command !== undefined),
    { alike: true },
  );
  note("node -e 0", inSeconds(node));
  note("--bare", inSeconds(bare));
  note("built in", inSeconds(ours));
  if (onGame) note("--game", inSeconds(withGame));
  if (!oracle) return skipped("against the oracle", NEEDS_ORACLE);
  note("oracle", inSeconds(peer));
  bound("built in / oracle", ours / peer, 0.15);
  bound("--game / oracle", withGame / peer, 3);
}
