import { dirname } from "node:path";
import { LuaError, UsageError } from "../errors.js";
import { readScript } from "../files/script.js";
import type { Report } from "../findings.js";
import { limitsFor } from "../limits.js";
import type { SessionOptions } from "../options.js";
import { Sandbox } from "../sandbox.js";
import { EXIT, statusOf } from "./exit-codes.js";
import { formatReport, withoutControls } from "./format-report.js";
import type { Terminal } from "./terminal.js";

const MAX_PENDING_BYTES = 65536;

/** A HUD reads the player's components on every tick, which a script that patches them can see. So it needs a reason. */
function hudFor({ game, mods = [], hud }: SessionOptions): boolean | undefined {
  return game === undefined && mods.length === 0 ? (hud ?? false) : hud;
}

export interface RunOptions {
  ticks?: number;
  load?: string;
  save?: string;
}

/** `postern run`. Gives the exit code. */
export async function runScript(
  path: string,
  options: SessionOptions,
  { ticks, load, save }: RunOptions,
  terminal: Terminal,
): Promise<number> {
  if (options.bare && ticks !== undefined) throw new UsageError("--bare runs with no game, so it has no --ticks");
  if ((load ?? save) !== undefined && (options.bare || options.role === "client"))
    throw new UsageError(`only a server has saves, so ${options.bare ? "--bare" : "a client"} has no --load or --save`);
  const source = readScript(path, limitsFor(options), options.bare);
  // `print` writes a value at a time, so output is gathered into lines.
  let pending = "";
  const flush = (): void => {
    if (pending !== "") terminal.out(Buffer.from(pending, "latin1"));
    pending = "";
  };
  const toStderr = (data: string | Uint8Array): void => {
    flush();
    terminal.err(data);
  };
  // Those of the clients and the reloaded games too.
  const reports: Report[] = [];
  const settings: SessionOptions = {
    ...options,
    hud: hudFor(options),
    folder: options.bare ? dirname(path) : undefined,
    onOutput(stream, bytes) {
      if (stream === "stderr") return toStderr(Buffer.from(bytes, "latin1"));
      pending += bytes;
      if (bytes.endsWith("\n") || pending.length > MAX_PENDING_BYTES) flush();
    },
    onLog: (line) => toStderr(`${withoutControls(line)}\n`),
    onFinding(report) {
      reports.push(report);
      toStderr(formatReport(report));
    },
  };
  try {
    if (options.bare) {
      const sandbox = new Sandbox(settings);
      sandbox.reseed();
      sandbox.run(source, path);
    } else {
      // Loading the bindings takes longer than many a bare script.
      const { runInGame } = await import("./run-game.js");
      runInGame(source, path, settings, { ticks, load, save }, () => statusOf(reports) === "pass");
    }
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
  } finally {
    flush();
  }
  return EXIT[statusOf(reports)];
}
