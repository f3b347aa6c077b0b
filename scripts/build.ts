// Builds dist/. With --tests, builds the ava tests into build/tests too; further arguments pick some of them.
import { build, type BuildOptions } from "esbuild";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { fengariPlugin } from "./build/fengari.js";
import { signaturesPlugin } from "./build/signatures.js";

const { values, positionals } = parseArgs({
  options: { tests: { type: "boolean" }, catalog: { type: "boolean" } },
  allowPositionals: true,
});

function bundle(outdir: string, options: BuildOptions): Promise<unknown> {
  rmSync(outdir, { recursive: true, force: true });
  return build({
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    sourcemap: true,
    external: ["ava", "chokidar", "commander", "esbuild", "fast-check", "fflate", "prettier", "typescript"],
    plugins: [fengariPlugin(), signaturesPlugin()],
    logLevel: "warning",
    outdir,
    ...options,
  });
}

function testFiles(): string[] {
  const files = readdirSync("tests", { recursive: true, encoding: "utf8" }).map((file) => join("tests", file));
  const wanted = (file: string): boolean => positionals.length === 0 || positionals.some((part) => file.includes(part));
  return files.filter((file) => file.endsWith(".test.ts") && wanted(file));
}

const entryPoints = { postern: "runtime/cli/main.ts", index: "runtime/index.ts" };
if (existsSync(entryPoints.index)) await bundle("dist", { entryPoints });
if (values.catalog) await bundle("build/catalog", { entryPoints: ["scripts/catalog.ts"] });
if (values.tests) await bundle("build/tests", { entryPoints: testFiles(), outbase: "tests" });
