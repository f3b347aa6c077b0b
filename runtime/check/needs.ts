// What a mod needs from outside itself: other mods, or its folder's name on the Workshop.
import { decodeText, encodeText, fromBytes } from "../../lua/index.js";
import type { ModSource } from "../files/mod-source.js";
import { FileTooLarge } from "../files/tree.js";
import type { Session } from "../session.js";
import { luaFilesIn } from "./mod-files.js";
import { dig, modinfoOf, pairsOf, valuesOf } from "./subjects.js";

const COMPARED = /\b(?:modname|folder_name)\s*[=~]=\s*["'](workshop-\d+)/g;
const IN_A_PATH = /^(?:(?!--).)*?mods\/(workshop-\d+)\//gm;
const MAX_NAMES = 2;

/** The text of each of a mod's Lua files, as bytes. */
export function* sourcesOf({ tree }: ModSource): Generator<string> {
  for (const file of luaFilesIn(tree, "")) {
    try {
      const real = tree.find(file);
      yield fromBytes((real === undefined ? undefined : tree.read(real)) ?? new Uint8Array());
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
    }
  }
}

/** The folder names that the mod's code takes to be its own. */
export function expectedFolderNames(source: ModSource): string[] {
  const texts = [...sourcesOf(source)].filter((text) => text.includes("workshop-"));
  const names = [COMPARED, IN_A_PATH].flatMap((pattern) =>
    texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name)),
  );
  return names.includes(source.name) ? [] : [...new Set(names)].slice(0, MAX_NAMES);
}

/** Each of the `mod_dependencies` in a mod's `modinfo.lua` that no given mod meets, by its first name. */
export function missingDependencies(session: Session, mod: string): string[] {
  const folders = session.mods.map(({ source }) => encodeText(source.name));
  const present = new Set(folders.flatMap((folder) => [folder, dig(modinfoOf(session, folder), "name")]));
  return valuesOf(dig(modinfoOf(session, encodeText(mod)), "mod_dependencies")).flatMap((dependency) => {
    const names = pairsOf(dependency).map(([key, value]) => (key === "workshop" ? value : key));
    const [first] = names.filter((name) => typeof name === "string");
    return first === undefined || names.some((name) => present.has(name)) ? [] : [decodeText(first)];
  });
}
