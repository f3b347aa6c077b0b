// Writes the package's type declarations: those of the entry point, and only the files that they need.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { openProgram } from "./program.js";

const ENTRY = resolve("runtime", "index.ts");
/** The type of the global table has parts in most files, and the public types name only a few of its keys. */
const GLOBALS = resolve("bindings", "types.ts");

const sourceOf = (from: string, specifier: string): string => resolve(dirname(from), specifier.replace(/\.js$/, ".ts"));

/** The files to which `file` adds declarations with `declare module`. */
function augmentedBy(file: ts.SourceFile): string[] {
  return file.statements
    .flatMap((node) => (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name) ? [node.name.text] : []))
    .map((specifier) => sourceOf(file.fileName, specifier));
}

/** The keys that `file` adds to the type of the global table. */
function globalsOf(file: ts.SourceFile, checker: ts.TypeChecker): string[] {
  return file.statements
    .flatMap((node) =>
      ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body) ? node.body.statements : [],
    )
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ members, heritageClauses }) => [
      ...members.map((member) => member.name?.getText(file) ?? ""),
      ...(heritageClauses?.[0].types ?? []).flatMap((base) =>
        checker
          .getTypeAtLocation(base)
          .getProperties()
          .map(({ name }) => name),
      ),
    ]);
}

function jsonType(value: unknown): string {
  if (Array.isArray(value)) return `(${[...new Set(value.map(jsonType))].join(" | ") || "never"})[]`;
  if (value === null || typeof value !== "object") return value === null ? "null" : typeof value;
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${jsonType(field)}`);
  return `{ ${fields.join("; ")} }`;
}

/** Spells out the type of each JSON file, so that a consumer needs neither the file nor `resolveJsonModule`. */
function withoutJson(path: string, text: string): string {
  return text.replace(/typeof import\("([^"]+\.json)"[^)]*\)/g, (_, specifier: string) =>
    jsonType(JSON.parse(readFileSync(sourceOf(path, specifier), "utf8"))),
  );
}

function declarationsOf(program: ts.Program, path: string): string {
  const file = program.getSourceFile(path);
  if (file === undefined || !path.endsWith(".ts")) throw new Error(`the public types cannot depend on ${path}`);
  let text = "";
  const { diagnostics } = program.emit(file, (_, emitted) => (text = emitted), undefined, true);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  return withoutJson(path, text);
}

export function writeTypes(outdir: string): void {
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const program = openProgram({ ...emitting, outDir: outdir, newLine: ts.NewLineKind.LineFeed });
  const emitted = new Map<string, string>();
  const neededGlobals = new Set<string>();
  const add = (path: string): void => {
    if (emitted.has(path)) return;
    const text = declarationsOf(program, path);
    emitted.set(path, text);
    // A key is named by an index, `G["TUNING"]`, or by a parameter, `{ TUNING }: Globals`.
    for (const [named] of text.matchAll(/\["\w+"\]|\{ [\w, ]+ \}(?=:| \}|, \w)/g)) {
      for (const key of named.match(/\w+/g) ?? []) neededGlobals.add(key);
    }
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith(".")) throw new Error(`the public types cannot depend on ${fileName}, as ${path} does`);
      add(sourceOf(path, fileName));
    }
  };
  add(ENTRY);

  // Nothing need import a file that adds fields to an entity, so the entry point does.
  const header = ['/// <reference lib="es2023" />'];
  const isNeeded = (file: ts.SourceFile, target: string): boolean =>
    target === GLOBALS
      ? globalsOf(file, program.getTypeChecker()).some((key) => neededGlobals.has(key))
      : emitted.has(target);
  const isWanted = (file: ts.SourceFile): boolean =>
    !emitted.has(resolve(file.fileName)) && augmentedBy(file).some((target) => isNeeded(file, target));
  for (let file; (file = program.getSourceFiles().find(isWanted));) {
    add(resolve(file.fileName));
    header.push(`import "../${relative(".", file.fileName).replaceAll("\\", "/").replace(/\.ts$/, ".js")}";`);
  }
  emitted.set(ENTRY, [...header, emitted.get(ENTRY)].join("\n"));

  rmSync(outdir, { recursive: true, force: true });
  for (const [path, text] of emitted) {
    const target = join(outdir, relative(".", path).replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}
