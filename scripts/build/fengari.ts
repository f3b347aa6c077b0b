// Bundles fengari's front end with our patches, and our own modules in place of the rest of it.
import type { Plugin } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { applyPatches, KEPT_MODULES, type KeptModule } from "../../lua/fengari/patch.js";
import { PATCHES } from "../../lua/fengari/patches/index.js";

function packageFolder(name: string): string {
  return dirname(createRequire(resolve("package.json")).resolve(`${name}/package.json`));
}

/** A package's licence, as a comment that bundlers keep. */
function notice(name: string): string {
  return `/*! ${name}\n\n${readFileSync(join(packageFolder(name), "LICENSE"), "utf8")}*/\n`;
}

function isKept(module: string): module is KeptModule {
  return (KEPT_MODULES as readonly string[]).includes(module);
}

export function fengariPlugin(): Plugin {
  return {
    name: "fengari",
    setup(build) {
      const locate = (path: string): { path: string; namespace?: string } => {
        const module = basename(path, ".js");
        if (isKept(module)) return { path: module, namespace: "fengari" };
        const substitute = resolve("lua", "fengari", "modules", `${module}.ts`);
        if (!existsSync(substitute)) throw new Error(`fengari's ${module} is neither kept nor in lua/fengari/modules`);
        return { path: substitute };
      };
      build.onResolve({ filter: /^fengari(\/|$)/ }, ({ path }) => locate(path));
      build.onResolve({ filter: /^/, namespace: "fengari" }, ({ path }) => locate(path));
      build.onLoad({ filter: /^/, namespace: "fengari" }, ({ path }) => {
        const source = readFileSync(join(packageFolder("fengari"), "src", `${path}.js`), "utf8");
        const patched = applyPatches(path as KeptModule, source, PATCHES);
        return { contents: path === "lparser" ? patched + notice("fengari") : patched };
      });
    },
  };
}
