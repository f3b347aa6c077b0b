// Bundles fengari's front end with our patches, and fengari-interop as it is. Whatever else they require is ours.
import type { OnLoadResult, OnResolveResult, Plugin } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, resolve } from "node:path";
import { applyPatches, KEPT_MODULES, type KeptModule } from "../../lua/fengari/patch.js";
import { PATCHES } from "../../lua/fengari/patches/index.js";

const INTEROP = "fengari-interop";

function readFromPackage(name: string, ...path: string[]): string {
  const manifest = createRequire(resolve("package.json")).resolve(`${name}/package.json`);
  return readFileSync(join(dirname(manifest), ...path), "utf8");
}

/** A package's licence, as a comment that bundlers keep. */
function notice(name: string): string {
  return `\n/*! ${name}\n\n${readFromPackage(name, "LICENSE")}*/\n`;
}

function isKept(module: string): module is KeptModule {
  return (KEPT_MODULES as readonly string[]).includes(module);
}

function locate({ path }: { path: string }): OnResolveResult {
  const module = posix.basename(path, ".js");
  if (isKept(module) || module === INTEROP) return { path: module, namespace: "fengari" };
  const substitute = resolve("lua", "fengari", "modules", `${module}.ts`);
  if (!existsSync(substitute)) throw new Error(`${path} is not kept, and has no substitute in lua/fengari/modules`);
  return { path: substitute };
}

function load({ path }: { path: string }): OnLoadResult {
  if (!isKept(path)) return { contents: readFromPackage(INTEROP, "src", "js.js") + notice(INTEROP) };
  const patched = applyPatches(path, readFromPackage("fengari", "src", `${path}.js`), PATCHES);
  return { contents: path === "lparser" ? patched + notice("fengari") : patched };
}

export function fengariPlugin(): Plugin {
  return {
    name: "fengari",
    setup(build) {
      build.onResolve({ filter: /^fengari(-interop)?(\/|$)/ }, locate);
      build.onResolve({ filter: /^/, namespace: "fengari" }, locate);
      build.onLoad({ filter: /^/, namespace: "fengari" }, load);
    },
  };
}
