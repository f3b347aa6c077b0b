import { liveHeap, loadLibrary } from "./library.js";
import { median, race } from "./processes.js";
import { bound, inSeconds, note } from "./report.js";

const WARMING = 50;
const GAMES = 500;
/** V8's own optimised code accounts for some growth. One game that was kept would add a megabyte or two. */
const MOST_GROWTH = 5;

/** Further games in a warm process: how long each takes, and whether any is left behind. */
export async function games(): Promise<void> {
  const { createGame } = await loadLibrary();
  const play = async (count: number): Promise<number[]> => {
    const times = [];
    for (let i = 0; i < count; i++) {
      const start = performance.now();
      const game = await createGame();
      times.push((performance.now() - start) / 1000);
      game.spawn("heatrock", 0, 0);
      game.step(1);
    }
    return times;
  };
  const early = median((await play(WARMING)).slice(1, 6));
  const before = await liveHeap();
  const late = median(await play(GAMES));
  const growth = (await liveHeap()) - before;
  const [node] = race([[process.execPath, "-e", "0"]], { rounds: 5 });
  note("createGame(): the second to sixth, and later ones", `${inSeconds(early)}, ${inSeconds(late)}`);
  bound("the second to sixth / node -e 0", early / node, 1);
  bound(`growth of the heap over ${GAMES} games`, growth, MOST_GROWTH, " MB");
}
