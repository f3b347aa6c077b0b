// The game's data is as large as all the code, and a run wants little of it. So it stays in files beside the bundle.
import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

/** Marks the import of the copy itself. */
const COPY = "-copy";

const reader = (copy: string): string => `
import { readFileSync } from "node:fs";
import file from ${JSON.stringify(copy)};
let text;
export default () => (text ??= readFileSync(new URL(file, import.meta.url), "utf8"));`;

function columnsOf(text: string): string {
  const object = JSON.parse(text) as object;
  // `JSON.stringify` would lose these numbers, so they pass through it as marked strings.
  const spell = (value: number): string => `\0${value === 0 ? "-0" : `${Math.sign(value)}e999`}`;
  const keep = (_: string, value: unknown): unknown =>
    typeof value === "number" && (Object.is(value, -0) || !Number.isFinite(value)) ? spell(value) : value;
  return JSON.stringify([Object.keys(object), Object.values(object)], keep).replace(/"\\u0000([^"]+)"/g, "$1");
}

/** Makes `name.json?text` and `name.json?columns` functions that read a copy of the file. See bindings/data/text.d.ts. */
export function dataPlugin(): Plugin {
  return {
    name: "data",
    setup(build) {
      build.onResolve({ filter: /\.json\?/ }, ({ path, resolveDir }) => {
        const at = path.lastIndexOf("?");
        return { path: resolve(resolveDir, path.slice(0, at)), suffix: path.slice(at) };
      });
      build.onLoad({ filter: /\.json$/ }, ({ path, suffix }) => {
        if (suffix === "") return undefined;
        if (!suffix.endsWith(COPY))
          return { contents: reader(`./${basename(path)}${suffix}${COPY}`), loader: "js", resolveDir: dirname(path) };
        const text = readFileSync(path, "utf8");
        return { contents: suffix.startsWith("?columns") ? columnsOf(text) : text, loader: "file" };
      });
    },
  };
}
