// The game's data is as large as all the code, and a run wants little of it. So it stays in files beside the bundle.
import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const reader = (name: string): string => `
import { readFileSync } from "node:fs";
import file from ${JSON.stringify(`./${name}?file`)};
let text;
export default () => (text ??= readFileSync(new URL(file, import.meta.url), "utf8"));`;

/** Makes `name.json?text` a function that reads a copy of the file. */
export function dataPlugin(): Plugin {
  return {
    name: "data",
    setup(build) {
      build.onResolve({ filter: /\.json\?(text|file)$/ }, ({ path, resolveDir }) => {
        const at = path.lastIndexOf("?");
        return { path: resolve(resolveDir, path.slice(0, at)), suffix: path.slice(at) };
      });
      build.onLoad({ filter: /\.json$/ }, ({ path, suffix }) => {
        if (suffix === "?file") return { contents: readFileSync(path), loader: "file" };
        if (suffix === "?text") return { contents: reader(basename(path)), loader: "js", resolveDir: dirname(path) };
        return undefined;
      });
    },
  };
}
