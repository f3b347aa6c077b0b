import type { Screen } from "../game/progress.js";

/** Where a command writes. Tests give their own. */
export interface Terminal {
  out(data: string | Uint8Array): void;
  err(data: string | Uint8Array): void;
  /** Where a line of progress can be shown and erased. */
  screen?: Screen & { columns?: number };
  env?: Readonly<Record<string, string | undefined>>;
  /** Ends a command that would otherwise go on until the process does. */
  signal?: AbortSignal;
  hasColors?: boolean;
}

export function processTerminal(): Terminal {
  for (const stream of [process.stdout, process.stderr]) {
    // A reader that has seen enough, such as `head`, is no failure.
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
  return {
    out: (data) => void process.stdout.write(data),
    err: (data) => void process.stderr.write(data),
    screen: process.stderr,
    env: process.env,
    hasColors: process.stdout.isTTY && process.stdout.hasColors(),
  };
}
