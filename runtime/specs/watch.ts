import { isAbsolute, relative } from "node:path";
import { watch } from "chokidar";
import { partsOf } from "../files/tree.js";

/** Editors save in several steps, and often several files. */
const QUIET_MILLISECONDS = 120;
/** Hidden files but `.busted`, installed packages, and editors' backups. */
const NOISE = /^(\.(?!busted$).*|node_modules|.*~|.*\.sw[a-z]|4913)$/;

export interface Watching {
  folders: string[];
  /** What a run itself writes. */
  ignored: string[];
  signal?: AbortSignal;
  onError(error: unknown): void;
}

/** Calls `run` at once, and again whenever a file changes, until the signal is given. */
export async function runOnChange(
  run: (changed?: string) => void,
  { folders, ignored, signal, onError }: Watching,
): Promise<void> {
  const within = (folder: string, path: string): string[] | undefined => {
    const parts = partsOf(relative(folder, path));
    return parts[0] === ".." || isAbsolute(relative(folder, path)) ? undefined : parts;
  };
  const isIgnored = (path: string): boolean =>
    ignored.some((other) => within(other, path)) ||
    folders.some((folder) => within(folder, path)?.some((part) => NOISE.test(part)));
  const watcher = watch(folders, { ignoreInitial: true, ignored: isIgnored, followSymlinks: false });
  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", onError).on("all", (event, path) => {
    if (event === "addDir") return;
    clearTimeout(timer);
    timer = setTimeout(() => run(path), QUIET_MILLISECONDS);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  run();
  if (!signal?.aborted) await new Promise((resolve) => signal?.addEventListener("abort", resolve));
  clearTimeout(timer);
  await watcher.close();
}
