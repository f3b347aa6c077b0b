// Rewrites docs/api/ and types/ from the bindings' declarations. `npm run docs` bundles and runs it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { generate, OUTPUT_FOLDERS } from "./docs/generate.js";

const files = generate();
for (const folder of OUTPUT_FOLDERS) rmSync(folder, { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
console.log(`Wrote ${files.size} files in ${OUTPUT_FOLDERS.join(" and ")}.`);
