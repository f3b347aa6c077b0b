import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ExecutionContext } from "ava";

export type Contents = Record<string, string | Uint8Array>;

/** A valid `modinfo.lua`, one line long, of a mod that loads on every side. Append lines to change it. */
export const MODINFO =
  'name = "Sample" description = "A sample." author = "Postern" version = "1.0" api_version = 10 ' +
  "dst_compatible = true all_clients_require_mod = true\n";

/** A folder with these files, removed when the test ends. */
export function makeFolder(t: ExecutionContext, files: Contents = {}) {
  const folder = mkdtempSync(join(tmpdir(), "postern-"));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** The folder of a temporary mod with these files, and with `MODINFO` unless they have a `modinfo.lua`. */
export function makeMod(t: ExecutionContext, files: Contents, name = "sample") {
  const all = Object.entries({ "modinfo.lua": MODINFO, ...files });
  return join(makeFolder(t, Object.fromEntries(all.map(([path, contents]) => [join(name, path), contents]))), name);
}
