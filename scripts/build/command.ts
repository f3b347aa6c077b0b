// Builds the `postern` command: a small launcher, the bundle that it runs, and V8's bytecode for that bundle.
import { build, type BuildOptions, type Plugin } from "esbuild";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { toAscii } from "./ascii.js";

/** Node takes milliseconds to load each of these, and most runs use none. */
const SELDOM_USED = ["child_process", "crypto", "os", "readline", "tty", "worker_threads"];

const REHEARSALS = [["run"], ["run", "--bare"]];

/** Loads one of those modules when one of its exports is first read. */
function seldomUsedPlugin(): Plugin {
  return {
    name: "seldom-used",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^node:(${SELDOM_USED.join("|")})$`) }, ({ path, namespace }) =>
        namespace === "seldom-used" ? { path, external: true } : { path, namespace: "seldom-used" },
      );
      build.onLoad({ filter: /^/, namespace: "seldom-used" }, async ({ path }) => {
        const names = Object.keys(((await import(path)) as { default: object }).default);
        const getters = names.map((name) => `get ${name}() { return require("${path}").${name}; }`);
        return { contents: `module.exports = { ${getters.join(", ")} };` };
      });
    },
  };
}

/** Runs the command with its cache beside the bundle, where it looks first. If that fails, first runs are only slower. */
function rehearse(outdir: string, args: string[]): void {
  const env = { ...process.env, POSTERN_CACHE: resolve(outdir, "code") };
  const script = join(import.meta.dirname, "rehearsal.lua");
  spawnSync(process.execPath, [join(outdir, "postern.cjs"), ...args, script], {
    env,
    stdio: "ignore",
    timeout: 60_000,
  });
}

export async function buildCommand(outdir: string, common: BuildOptions): Promise<void> {
  // Both are CommonJS inside, since importing one of Node's modules loads all that its exports lead to.
  const options: BuildOptions = {
    ...common,
    format: "cjs",
    define: { "import.meta.url": "$url" },
    supported: { "dynamic-import": false },
    plugins: [...(common.plugins ?? []), seldomUsedPlugin()],
  };
  const file = resolve(outdir, "command.cjs");
  await build({
    ...options,
    entryPoints: ["runtime/cli/main.ts"],
    outfile: file,
    sourcesContent: false,
    minifyWhitespace: true,
    lineLimit: 500,
    banner: { js: `(typeof module === "object" ? module : {}).exports = function (require, $url) {` },
    footer: { js: `};\n/*! commander\n\n${readFileSync(join("node_modules", "commander", "LICENSE"), "utf8")}*/` },
  });
  const code = toAscii(readFileSync(file, "utf8"));
  writeFileSync(file, `${code}// ${createHash("sha1").update(code).digest("hex")}`);
  await build({
    ...options,
    entryPoints: ["runtime/launch/main.ts"],
    outfile: join(outdir, "postern.cjs"),
    banner: { js: `const $url = require("node:url").pathToFileURL(__filename).href;` },
  });
  // Node takes longer to start an ES module, so this name is only for those who call the file by its path.
  const stdin = { contents: `#!/usr/bin/env node\nimport "./postern.cjs";\n`, sourcefile: "postern.js" };
  await build({ stdin, outfile: join(outdir, "postern.js"), sourcemap: true });
  for (const args of REHEARSALS) rehearse(outdir, args);
}
