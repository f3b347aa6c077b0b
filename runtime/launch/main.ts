#!/usr/bin/env node
// The `postern` command starts here. It runs the bundle of runtime/cli/main.ts, from V8's bytecode where it can.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import manifest from "../../package.json" with { type: "json" };
import { EXIT } from "../cli/exit-codes.js";
import { cacheFolder } from "../files/cache-folder.js";
import { Bundle } from "./code-cache.js";

/** The bundle is a function of these. For `import.meta.url` it gets this file's, which is the one to start again. */
type Command = (load: NodeJS.Require, url: string) => void;

const load = createRequire(import.meta.url);
const folder = dirname(fileURLToPath(import.meta.url));
const file = join(folder, "command.cjs");

/** Each kind of run uses other functions, and bytecode suits one version of V8 with the same flags. */
function codeFileFor(args: readonly string[]): string {
  const isCommand = /^(run|check|test|console|--postern-[a-z-]+)$/.test(args[0]);
  const flags = ["--bare", "--game", "--help", "-h"].filter((flag) => args.some((arg) => arg.split("=")[0] === flag));
  const kind = isCommand ? [args[0], ...flags].join("-").replace(/^-+|-+(?=-)/g, "") : "other";
  return join(manifest.version, `${kind}-${cachedDataVersionTag().toString(16)}.code`);
}

function compile(): Command {
  // Node applies source maps only to what it has loaded itself.
  if (process.sourceMapsEnabled || process.env.NODE_V8_COVERAGE) return load(file) as Command;
  const bundle = new Bundle(file);
  const name = codeFileFor(process.argv.slice(2));
  const kept = bundle.load(join(folder, "code", name)) ?? bundle.load(join(cacheFolder(), name));
  const script = kept ?? bundle.compile();
  // A run that was refused has compiled too little to be worth keeping.
  if (!kept) process.once("exit", (code) => code !== EXIT.usage && bundle.save(script, join(cacheFolder(), name)));
  return script.runInThisContext() as Command;
}

// V8 complains of a flag that it does not know, and later versions may drop these.
if (parseInt(process.versions.v8) < 13) {
  // Nearly all that a start allocates stays alive, so growing the young generation by steps only copies it over and over.
  setFlagsFromString("--semi-space-growth-factor=16");
  // V8 would begin to optimise what a start has nearly finished with, and that competes for the processor.
  if (parseFloat(process.versions.v8) < 11.4) setFlagsFromString("--interrupt-budget=250000");
  // Larger functions are slow paths here. Compiling them into every caller keeps all the rest waiting in the queue.
  setFlagsFromString("--max-inlined-bytecode-size=100");
}
// Left to end by itself, Node would first take its heap apart, and wait for code that V8 is still optimising.
process.once("beforeExit", () => process.exit());
compile()(load, import.meta.url);
