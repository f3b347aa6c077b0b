// Ten times as many of a thing may cost at most twelve times the time and the memory.
import type { Game } from "../../runtime/index.js";
import { liveHeap, loadLibrary } from "./library.js";
import { median } from "./processes.js";
import { bound } from "./report.js";

const ROUNDS = 5;
const TICKS = 10;

/** `make` is given the count, and returns a list of what it made. `use` is given that list, and disposes of it. */
const LOADS = {
  entities: {
    count: 200,
    make: `
      local made = {}
      for i = 1, ... do
          made[i] = SpawnPrefab("heatrock")
          made[i].Transform:SetPosition(i % 100 * 8, 0, math.floor(i / 100) * 8)
      end
      return made`,
    use: `
      require("postern").step(${TICKS})
      for _, rock in ipairs(...) do rock:Remove() end`,
  },
  listeners: {
    count: 2000,
    make: `
      local made = {}
      for i = 1, ... do
          local inst = CreateEntity()
          inst:ListenForEvent("ping", function(_, data) inst.heard = data end, TheWorld)
          made[i] = inst
      end
      return made`,
    use: `
      for i = 1, ${TICKS} do TheWorld:PushEvent("ping", i) end
      for _, inst in ipairs(...) do inst:Remove() end`,
  },
  tasks: {
    count: 2000,
    make: `
      local made, inst = {}, CreateEntity()
      for i = 1, ... do made[i] = inst:DoPeriodicTask((i % 10 + 1) * FRAMES, function() inst.last = i end) end
      return made`,
    use: `
      require("postern").step(${TICKS})
      for _, task in ipairs(...) do task:Cancel() end`,
  },
};

type Load = (typeof LOADS)[keyof typeof LOADS];
type Cost = Record<"time" | "memory", number>;

async function costOf(game: Game, { make, use }: Load, count: number): Promise<Cost> {
  const timed = (source: string, argument: unknown): [number, unknown] => {
    const start = performance.now();
    const result = game.run(source, argument);
    return [performance.now() - start, result];
  };
  // What a game builds at first use is no part of the cost.
  game.run(use, game.run(make, 1));
  const before = await liveHeap();
  const [making, made] = timed(make, count);
  const memory = (await liveHeap()) - before;
  return { time: making + timed(use, made)[0], memory };
}

export async function scaling(): Promise<void> {
  const { createGame } = await loadLibrary();
  const fresh = (): Promise<Game> => createGame({ limits: { time: 600 } });
  for (const [name, load] of Object.entries(LOADS)) {
    const rounds: Cost[][] = [];
    await costOf(await fresh(), load, load.count);
    for (let i = 0; i < ROUNDS; i++)
      rounds.push([await costOf(await fresh(), load, load.count), await costOf(await fresh(), load, load.count * 10)]);
    for (const cost of ["time", "memory"] as const) {
      // Other work on the machine only ever adds to a time.
      const pick = cost === "time" ? (values: number[]): number => Math.min(...values) : median;
      const ratio = pick(rounds.map(([, many]) => many[cost])) / pick(rounds.map(([few]) => few[cost]));
      bound(`${load.count * 10} ${name} / ${load.count}: ${cost}`, ratio, 12);
    }
  }
}
