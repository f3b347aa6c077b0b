// The game's data is as large as all the code, and a run wants little of it. So it stays in files beside the bundle.
import type { OnLoadResult, Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { bucketOf } from "../../bindings/data/format.js";
import { toAscii } from "./ascii.js";

/** Marks the import of the copy itself. */
const COPY = "-copy";
const BUCKET_SIZE = 4096;

type Entry = [key: string, json: string];

/** The files have an entry on each line. Their text is kept, since `JSON.stringify` would lose -0 and the infinities. */
function entriesOf(path: string): Entry[] {
  const text = toAscii(readFileSync(path, "utf8"));
  const entries = Array.from(text.matchAll(/^("[^"]*"):(.*?),?\r?$/gm), ([, key, json]): Entry => [
    JSON.parse(key) as string,
    json,
  ]);
  if (entries.length !== Object.keys(JSON.parse(text) as object).length)
    throw new Error(`${path} must have one entry on each line`);
  return entries;
}

function columnsOf(path: string): string {
  const entries = entriesOf(path);
  const keys = entries.map(([key]) => key);
  const stray = keys.find((key, at) => !/^\w+$/.test(key) || (at > 0 && keys[at - 1] >= key));
  if (stray !== undefined) throw new Error(`${path}: the key ${stray} is no name, or is out of order`);
  return [keys.join(" "), ...entries.map(([, json]) => json)].join("\n");
}

function bucketsOf(path: string): string[] {
  const lines = entriesOf(path).map(([key, json]) => [key, `\n${JSON.stringify(key)}:${json}`]);
  const count = Math.ceil(lines.reduce((sum, [, line]) => sum + line.length, 0) / BUCKET_SIZE);
  const buckets = new Array<string>(count).fill("");
  for (const [key, line] of lines) buckets[bucketOf(key, count)] += line;
  return buckets;
}

function readerOf(path: string, suffix: string): string {
  if (suffix === "?keys")
    return `export default ${JSON.stringify(
      entriesOf(path)
        .map(([key]) => key)
        .join(" "),
    )};`;
  const imports = `import { readData } from ${JSON.stringify(resolve("runtime", "files", "data.ts"))};
    import file from ${JSON.stringify(`./${basename(path)}${suffix}${COPY}`)};`;
  if (suffix !== "?buckets") return `${imports} let text; export default () => (text ??= readData(file));`;
  const offsets = [0];
  for (const bucket of bucketsOf(path)) offsets.push(offsets[offsets.length - 1] + bucket.length);
  return `${imports} const offsets = ${JSON.stringify(offsets)};
    export default { count: offsets.length - 1, read: (at) => readData(file, offsets[at], offsets[at + 1]) };`;
}

function copyOf(path: string, suffix: string): string {
  if (suffix.startsWith("?columns")) return columnsOf(path);
  return suffix.startsWith("?buckets") ? bucketsOf(path).join("") : toAscii(readFileSync(path, "utf8"));
}

/** Handles the imports that bindings/data/text.d.ts declares. */
export function dataPlugin(): Plugin {
  return {
    name: "data",
    setup(build) {
      build.onResolve({ filter: /\.json\?/ }, ({ path, resolveDir }) => {
        const at = path.lastIndexOf("?");
        return { path: resolve(resolveDir, path.slice(0, at)), suffix: path.slice(at) };
      });
      build.onLoad({ filter: /\.json$/ }, ({ path, suffix }): OnLoadResult | undefined => {
        if (suffix === "") return undefined;
        if (suffix.endsWith(COPY)) return { contents: copyOf(path, suffix), loader: "file" };
        return { contents: readerOf(path, suffix), loader: "js", resolveDir: dirname(path) };
      });
    },
  };
}
