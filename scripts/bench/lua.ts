import { type Command, hasLua, postern, program, race } from "./processes.js";
import { bound, inSeconds, note, skipped } from "./report.js";

const PROGRAMS = ["classes", "paths", "scheduler", "text"];
const STOCK_FENGARI = `
  const { lauxlib, lualib, to_luastring } = require("fengari");
  const L = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(L);
  if (lauxlib.luaL_dofile(L, to_luastring(process.argv[1]))) process.exit(1);`;

const geometricMean = (values: number[]): number => values.reduce((a, b) => a * b) ** (1 / values.length);

/** Plain Lua programs, against fengari as it is published and against lua5.1. */
export function lua(): void {
  const rows = PROGRAMS.map((name) => {
    const file = program(name);
    const commands: Command[] = [postern("run", "--bare", file), [process.execPath, "-e", STOCK_FENGARI, file]];
    const [ours, stock, puc] = race(hasLua ? [...commands, ["lua5.1", file]] : commands, { alike: true });
    note(name, `${inSeconds(ours)}, stock fengari ${inSeconds(stock)}${hasLua ? `, lua5.1 ${inSeconds(puc)}` : ""}`);
    return { stock: ours / stock, puc: ours / puc };
  });
  bound("Postern / stock fengari", geometricMean(rows.map(({ stock }) => stock)), 0.33);
  if (hasLua) note("Postern / lua5.1", geometricMean(rows.map(({ puc }) => puc)).toFixed(2));
  else skipped("Postern / lua5.1", "needs lua5.1");
}
