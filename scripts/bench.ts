// `npm run bench [-- PART...]`: measures the built package, and exits 1 if a bound is missed. See docs/performance.md.
import { cpus } from "node:os";
import { checks, specs } from "./bench/commands.js";
import { games } from "./bench/games.js";
import { lua } from "./bench/lua.js";
import { scaling } from "./bench/scaling.js";
import { start } from "./bench/start.js";
import { ticks } from "./bench/ticks.js";

const PARTS: Record<string, () => void | Promise<void>> = { lua, start, ticks, specs, checks, games, scaling };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of wanted) {
  console.log(`\n${name}`);
  await PARTS[name]();
}
