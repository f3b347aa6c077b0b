// Builds dist/, and with --types its type declarations, which take longer. With --tests, builds the ava tests into
// build/tests too; further arguments pick some of them. --catalog and --docs build those programs instead.
import { build, type BuildOptions } from "esbuild";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import manifest from "../package.json" with { type: "json" };
import { buildCommand } from "./build/command.js";
import { dataPlugin } from "./build/data.js";
import { fengariPlugin } from "./build/fengari.js";
import { signaturesPlugin } from "./build/signatures.js";

const TEST_PACKAGES = ["ava", "commander", "esbuild", "fast-check", "prettier", "publint", "typescript"];

const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  options: { types: flag, tests: flag, catalog: flag, docs: flag },
  allowPositionals: true,
});

const common: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  sourcemap: true,
  external: Object.keys(manifest.dependencies),
  plugins: [fengariPlugin(), signaturesPlugin(), dataPlugin()],
  assetNames: "data/[name]-[hash]",
  logLevel: "warning",
};

function bundle(outdir: string, options: BuildOptions): Promise<unknown> {
  rmSync(outdir, { recursive: true, force: true });
  const external = [...Object.keys(manifest.dependencies), ...TEST_PACKAGES];
  return build({ ...common, external, splitting: true, format: "esm", outdir, ...options });
}

function testFiles(): string[] {
  const files = readdirSync("tests", { recursive: true, encoding: "utf8" }).map((file) => join("tests", file));
  const wanted = (file: string): boolean => positionals.length === 0 || positionals.some((part) => file.includes(part));
  return files.filter((file) => file.endsWith(".test.ts") && wanted(file));
}

const tests = values.tests ? testFiles() : [];
if (values.catalog) await bundle("build/catalog", { entryPoints: ["scripts/catalog.ts"] });
else if (values.docs) await bundle("build/docs", { entryPoints: ["scripts/docs.ts"] });
else {
  await bundle("dist", { entryPoints: { index: "runtime/index.ts" } });
  await buildCommand("dist", common);
}
if (values.types || tests.some((file) => file.startsWith(join("tests", "package")))) {
  (await import("./build/types.js")).writeTypes(join("dist", "types"));
}
if (values.tests) await bundle("build/tests", { entryPoints: tests, outbase: "tests" });
