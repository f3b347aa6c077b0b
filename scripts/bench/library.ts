// The built library, in this process.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type * as Library from "../../runtime/index.js";

export async function loadLibrary(): Promise<typeof Library> {
  return (await import(pathToFileURL(resolve("dist", "index.js")).href)) as typeof Library;
}

/** The megabytes of heap that a full collection leaves. */
export async function liveHeap(): Promise<number> {
  // What a weak reference has pointed to stays alive until the event loop turns.
  await new Promise(setImmediate);
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  collect();
  collect();
  return process.memoryUsage().heapUsed / 2 ** 20;
}
