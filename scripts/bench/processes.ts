// Times whole processes. Those that are compared take turns, so that a busy spell falls on all alike.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };

export type Command = [file: string, ...args: string[]];

const ROUNDS = 3;
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export const program = (name: string): string => join(import.meta.dirname, "programs", `${name}.lua`);
export const postern = (...args: string[]): Command => [process.execPath, manifest.bin.postern, ...args];
export const hasLua = spawnSync("lua5.1", ["-v"]).status === 0;
export const NEEDS_ORACLE = "needs lua5.1, POSTERN_ORACLE and POSTERN_GAME";

/** A run of a script after the game's own scripts on lua5.1, if all that it needs is here. */
export function oracle(script: string): Command | undefined {
  const { POSTERN_ORACLE: boot, POSTERN_GAME: game } = process.env;
  return hasLua && boot && game ? ["lua5.1", boot, script] : undefined;
}

export const oracleStart = (): Command | undefined => oracle(program("start"));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function run([file, ...args]: Command, codes = [0]): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status === null || !codes.includes(status))
    throw new Error(`${file} ${args.join(" ")}: ${error ?? stderr + stdout}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** The median seconds of each command. With `alike`, all must print the same. */
export function race(commands: readonly Command[], { alike = false, rounds = ROUNDS } = {}): number[] {
  const results = Array.from({ length: rounds }, () => commands.map((command) => run(command)));
  const outputs = new Set(results.flat().map(({ stdout }) => stdout.replaceAll("\r", "")));
  if (alike && outputs.size > 1) throw new Error(`the results differ: ${JSON.stringify([...outputs])}`);
  return commands.map((_, i) => median(results.map((round) => round[i].seconds)));
}

/** The most megabytes that a command of Node's held. */
export function peakMemory([node, ...args]: Command): number {
  return (
    Number(
      run([node, "--import", PEAK, ...args])
        .stderr.trim()
        .split("\n")
        .at(-1),
    ) / 1024
  );
}

export function inScratchFolder(work: (folder: string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), "postern-bench-"));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
