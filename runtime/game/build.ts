import { createHash } from "node:crypto";
import { luaString } from "../files/encoding.js";
import type { Tree } from "../files/tree.js";

/** The scripts do not state their build, so it is told from files that nearly every update changes. */
const TELLTALES = ["main.lua", "prefablist.lua", "tuning.lua", "constants.lua", "strings.lua"];
const KNOWN_BUILD = "d7522568427b5462";

/** Whether these are the scripts of the build that Postern follows, whatever their line endings. */
export function isKnownBuild(tree: Tree): boolean {
  const hash = createHash("sha256");
  for (const name of TELLTALES) {
    const path = tree.find(name);
    hash.update(luaString((path && tree.read(path)) || new Uint8Array()).replaceAll("\r", ""), "latin1");
  }
  return hash.digest("hex").startsWith(KNOWN_BUILD);
}
