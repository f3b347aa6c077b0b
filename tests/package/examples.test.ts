// Runs the examples of the README and the guides on the built package. docs/architecture.md has the conventions.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import test, { type ExecutionContext } from "ava";
import { transformSync } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { encodeText } from "../../lua/index.js";
import { startSession } from "../support/lua.js";
import { MODINFO } from "../support/mods.js";

interface Example {
  line: number;
  language: string;
  mark: string;
  code: string;
}

const COMMAND = resolve(manifest.bin.postern);
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md") && existsSync(path),
);
const root = mkdtempSync(join(tmpdir(), "postern-"));

function examplesOf(page: string): Example[] {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^( *)```(\w*) ?(.*)\n([^]*?)^\1```$/gm)]
    .map(({ 1: indent, 2: language, 3: mark, 4: code, index }) => ({
      line: text.slice(0, index).split("\n").length,
      language,
      mark,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
    }))
    .filter(({ language, mark }) => ["ts", "lua", "console"].includes(language) || mark.startsWith("file="));
}

function write(folder: string, path: string, text: string) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
  return path;
}

function node(cwd: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

function succeed(t: ExecutionContext, where: string, cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = node(cwd, ...args);
  t.is(status, 0, `${where}\n${stdout}${stderr}`);
  return stdout;
}

function runTypeScript(t: ExecutionContext, where: string, folder: string, { line, code }: Example) {
  const file = write(folder, `${line}.test.js`, transformSync(code, { loader: "ts", format: "esm" }).code);
  const runner = code.includes('from "ava"') ? [resolve("node_modules/ava/entrypoints/cli.mjs")] : [];
  succeed(t, where, folder, ...runner, file);
}

function runLua(t: ExecutionContext, where: string, folder: string, { line, mark, code }: Example) {
  if (mark === "modmain" || /^(describe|it)\(/m.test(code)) {
    const mod = `mod-${line}`;
    write(folder, `${mod}/modinfo.lua`, MODINFO);
    write(folder, `${mod}/${mark === "modmain" ? "modmain.lua" : "spec/example_spec.lua"}`, code);
    const args = mark === "modmain" ? ["run", "--mod", mod, write(folder, "empty.lua", "")] : ["test", mod];
    return void succeed(t, where, folder, COMMAND, ...args);
  }
  const flags = mark === "hud" ? ["--hud"] : [];
  const printed = succeed(t, where, folder, COMMAND, "run", ...flags, write(folder, `${line}.lua`, code));
  const expected = [...code.matchAll(/--> (.*)/g)].map(([, text]) => text);
  if (expected.length > 0) t.deepEqual(printed.replaceAll("\t", " ").trimEnd().split("\n"), expected, where);
}

function runTranscript(t: ExecutionContext, where: string, folder: string, { code }: Example) {
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [typed, ...shown] = step.split("\n");
    const command = typed
      .replace(/^npm start$/, manifest.scripts.start)
      .replace(/^(npx postern|node dist\/postern\.cjs)/, "postern");
    const [program, ...args] = (command.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""));
    t.is(program, "postern", `${where}: a transcript runs only postern and npm start`);
    const { status, stdout, stderr } = node(folder, COMMAND, ...args);
    const expected = shown.join("\n").trim();
    const pattern = expected.split(/\s*…\s*/).map((part) => part.replace(/[^\w\s]/g, "\\$&").replace(/\s+/g, "\\s+"));
    const wanted = new RegExp(`^\\s*${pattern.join("[^]*")}\\s*$`);
    // A transcript may leave out what goes to stderr.
    if (status !== 0 || !wanted.test(stdout)) t.regex((stderr + stdout).replaceAll("\\", "/"), wanted, where);
  }
}

test.before(() => {
  write(root, "package.json", '{ "type": "module" }');
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules", "postern"), "junction");
  for (const name of ["ava", "@types"])
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name), "junction");
});

test.after.always(() => rmSync(root, { recursive: true, force: true }));

for (const page of PAGES.filter((page) => examplesOf(page).length > 0)) {
  test(`the examples of ${page} run`, (t) => {
    const folder = join(root, basename(page, ".md"));
    cpSync("mods", join(folder, "mods"), { recursive: true });
    write(folder, "package.json", '{ "type": "module" }');
    const { vm } = startSession({ bare: true }).session;
    for (const example of examplesOf(page)) {
      const { language, mark, code } = example;
      const where = `${page}:${example.line}`;
      t.regex(mark, /^(|fragment|modmain|hud|spec|file=\S+)$/, where);
      if (language === "lua") t.notThrows(() => vm.load(encodeText(code), "=example"), where);
      if (mark.startsWith("file=")) write(folder, mark.slice("file=".length), code);
      else if (mark === "fragment" || mark === "spec") continue;
      else ({ ts: runTypeScript, lua: runLua, console: runTranscript })[language]?.(t, where, folder, example);
    }
  });
}

test("the TypeScript examples type-check under strict", (t) => {
  const files = PAGES.flatMap((page) =>
    examplesOf(page)
      .filter(({ language, mark }) => language === "ts" && mark === "")
      .map(({ line, code }) => write(root, `${basename(page, ".md")}-${line}.ts`, code)),
  );
  const options = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "--types", "node"];
  succeed(t, "tsc", root, resolve("node_modules/typescript/bin/tsc"), ...options, ...files);
});
