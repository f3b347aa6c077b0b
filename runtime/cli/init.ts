import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { reasonOf, UsageError } from "../errors.js";
import { FolderTree } from "../files/folder.js";
import { partsOf } from "../files/tree.js";
import { EXAMPLE, FIRST_SPEC, modinfo, TOOLING, TYPES_FOLDER } from "../init/templates.js";
import { DEFAULT_LIMITS } from "../limits.js";
import { EXIT } from "./exit-codes.js";
import { withoutControls } from "./format-report.js";
import type { Terminal } from "./terminal.js";

/** The package's LuaLS types, by their paths in a mod. */
function typeFiles(): [string, Uint8Array][] {
  let root = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(root, "package.json")) && root !== dirname(root)) root = dirname(root);
  const folder = join(root, "types");
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return names
    .filter((name) => name.endsWith(".lua"))
    .map((name) => [[TYPES_FOLDER, ...partsOf(name)].join("/"), readFileSync(join(folder, name))]);
}

/** `postern init`. A folder that has a `modmain.lua` gets only the tooling that it lacks. */
export function initMod(folder: string, terminal: Terminal): number {
  const failing = <T>(path: string, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw new UsageError(`cannot write ${path}: ${reasonOf(error)}`);
    }
  };
  failing(folder, () => mkdirSync(folder, { recursive: true }));
  // The game ignores letter case, so a file of another spelling counts as there.
  const before = new FolderTree(folder, DEFAULT_LIMITS);
  const write = (name: string, contents: string | Uint8Array): boolean =>
    failing(join(folder, name), () => {
      if (before.find(name) !== undefined || lstatSync(join(folder, name), { throwIfNoEntry: false })) return false;
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents, { flag: "wx" });
      return true;
    });
  const ownCode = before.list("spec").length > 0 ? {} : FIRST_SPEC;
  const code = before.find("modmain.lua") === undefined ? EXAMPLE : { "modmain.lua": "", ...ownCode };
  const say = (isWritten: boolean, name: string): void =>
    terminal.out(`${isWritten ? "wrote" : "kept "} ${withoutControls(join(folder, name))}\n`);
  for (const [name, text] of Object.entries({ "modinfo.lua": modinfo(basename(resolve(folder))), ...code, ...TOOLING }))
    say(write(name, text), name);
  const types = typeFiles().map(([name, bytes]) => write(name, bytes));
  if (types.length > 0) say(types.includes(true), TYPES_FOLDER);
  else terminal.err(`warning: this copy of Postern has no types folder, so ${TYPES_FOLDER} was not written\n`);
  return EXIT.pass;
}
