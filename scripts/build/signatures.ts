// Types are gone at run time, so the build appends to each file what the binder needs to know of its classes.
import type { Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type Description, encodeSignature } from "../../lua/binder/signature.js";
import type { ClassDeclarations } from "./declarations.js";

const CACHE = join("build", "signatures");
const READER = readFileSync(join(import.meta.dirname, "declarations.ts"));

function describeCall(file: string, declarations: ClassDeclarations): string {
  const { name, abstract, methods, supers, fields, falseIsNil } = declarations;
  const names = Object.keys(methods);
  const description: Description = {
    name,
    file,
    abstract,
    methods: names.join(" "),
    signatures: Object.values(methods).map(encodeSignature).join(" "),
    several: names.filter((key) => methods[key].results === "several").join(" "),
    supers: supers.join(" "),
    fields: fields.join(" "),
    falseIsNil: falseIsNil.join(" "),
  };
  return `$describe(${name}, ${JSON.stringify(description)});`;
}

/** Loading the TypeScript compiler takes longer than the rest of the build, so the answers are kept. */
async function declarationsOf(path: string, text: string): Promise<ClassDeclarations[]> {
  const cached = join(CACHE, createHash("sha1").update(READER).update(text).digest("hex"));
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, "utf8")) as ClassDeclarations[];
  const classes = (await import("./declarations.js")).readDeclarations(path, text);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(cached, JSON.stringify(classes));
  return classes;
}

export function signaturesPlugin(): Plugin {
  return {
    name: "signatures",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        if (!/^(bindings|runtime|tests)[\\/]/.test(relative(".", path))) return undefined;
        const text = readFileSync(path, "utf8");
        const classes = /\bclass \w[^{]*\bextends\b/.test(text) ? await declarationsOf(path, text) : [];
        if (classes.length === 0) return undefined;
        const from = relative(dirname(path), resolve("lua/binder/signature.js")).replaceAll("\\", "/");
        const file = relative(".", path).replaceAll("\\", "/");
        const footer = [
          `import { describe as $describe } from "${from}";`,
          ...classes.map((one) => describeCall(file, one)),
        ];
        return { contents: `${text}\n${footer.join("\n")}`, loader: "ts" };
      });
    },
  };
}
