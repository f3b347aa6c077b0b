import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import test from "ava";
import { publint } from "publint";
import manifest from "../../package.json" with { type: "json" };

const EXAMPLE = `import { createGame } from "postern";

const game = await createGame({ mods: ["mods/warm-pockets"], seed: 1 });
const rock = game.spawn("heatrock", 0, 0);
rock.components.temperature.SetTemperature(53);
game.advance(130);
const fuel = game.run("return (...).components.fueled:GetPercent()", rock);

const client = await game.connect();
const later = await createGame({ save: game.save() });

const degrees: number = rock.components.temperature.GetCurrent();
console.log(typeof fuel, degrees < 53, client.world.ismastersim, later.world.ismastersim);
`;

const TYPED = `import { createGame, type EntityWith, LuaError } from "postern";

declare module "postern" {
  interface Components {
    heatpack: { Crack(): boolean };
  }
  interface Prefabs {
    handwarmer: EntityWith<"heatpack" | "heater">;
  }
}

const game = await createGame();
export const cracked: boolean = game.spawn("handwarmer").components.heatpack.Crack();
export const line = (error: LuaError): number | undefined => error.line;
const rock = game.spawn("heatrock");
// @ts-expect-error A temperature is a number.
rock.components.temperature.SetTemperature("hot");
// @ts-expect-error No such method.
rock.components.temperature.SetTemperatur(1);
// @ts-expect-error No such option.
await createGame({ mod: [] });
`;

const folder = realpathSync(mkdtempSync(join(tmpdir(), "postern-")));
const installed = join(folder, "node_modules", "postern");
const run = (file: string, args: string[], cwd = folder) => promisify(execFile)(file, args, { cwd });
const node = (...args: string[]) => run(process.execPath, args);
const postern = (...args: string[]) => node(join(installed, manifest.bin.postern), ...args);
const tsc = (...args: string[]) =>
  node(resolve("node_modules/typescript/bin/tsc"), "--strict", "--pretty", "false", ...args).then(
    ({ stdout }) => stdout,
    (error) => `failed: ${error.stdout}${error.stderr}`,
  );

/** npm's own script, since on Windows the `npm` command needs a shell. */
function npmScript() {
  const bin = dirname(process.execPath);
  const beside = [bin, join(bin, "..", "lib")].map((root) => join(root, "node_modules/npm/bin/npm-cli.js"));
  return [process.env.npm_execpath ?? "", ...beside].find((path) => path.endsWith("npm-cli.js") && existsSync(path));
}

let tarball: Buffer;

// The tests' build has made dist/ already. The dependencies are linked, so that nothing needs the network.
test.before(async () => {
  const script = npmScript();
  const args = ["pack", "--ignore-scripts", "--offline", "--pack-destination", folder];
  await (script ? run(process.execPath, [script, ...args], ".") : run("npm", args, "."));
  const name = `postern-${manifest.version}.tgz`;
  tarball = readFileSync(join(folder, name));
  mkdirSync(installed, { recursive: true });
  await run("tar", ["-xzf", name, "-C", "node_modules/postern", "--strip-components=1"]);
  for (const dependency of Object.keys(manifest.dependencies)) {
    const link = join(folder, "node_modules", dependency);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve("node_modules", dependency), link, "junction");
  }
  cpSync("mods/warm-pockets", join(folder, "mods/warm-pockets"), { recursive: true });
  const files = { "package.json": '{ "type": "module" }', "example.ts": EXAMPLE, "typed.ts": TYPED };
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
});

test.after.always(() => rmSync(folder, { recursive: true, force: true }));

test("publint finds nothing", async (t) => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(tarball).buffer }, strict: true });
  t.deepEqual(messages, []);
});

test("the bundle has source maps and licence notices, and imports just its dependencies", (t) => {
  const dist = join(installed, "dist");
  const scripts = readdirSync(dist).filter((name) => /\.c?js$/.test(name));
  for (const name of scripts) t.true(existsSync(join(dist, `${name}.map`)), name);
  const text = scripts.map((name) => readFileSync(join(dist, name), "utf8")).join("\n");
  for (const name of ["commander", "fengari", "fengari-interop"]) t.true(text.includes(`/*! ${name}\n`), name);
  t.true(existsSync(join(installed, "LICENSE")));
  const imports = text.matchAll(
    /(?:^(?:import .*|\}) from |\bimport\(|=require\(|import\.meta\.url\)\()"(?!\.|node:)([^"]+)"/gm,
  );
  t.deepEqual([...new Set([...imports].map(([, name]) => name))].sort(), Object.keys(manifest.dependencies).sort());
});

test("the lock file names no registry", (t) => {
  t.false(readFileSync("package-lock.json", "utf8").includes('"resolved"'));
});

test("postern run loads a mod", async (t) => {
  writeFileSync(
    join(folder, "script.lua"),
    "print(ModManager:GetEnabledModNames()[1], SpawnPrefab('heatrock').prefab)",
  );
  t.is((await postern("run", "--mod", "mods/warm-pockets", "script.lua")).stdout, "warm-pockets\theatrock\n");
});

test("a new mod passes its specs and the check", async (t) => {
  await postern("init", "m");
  t.regex((await postern("test", "m", "--reporter", "tap")).stdout, /^ok 1 /m);
  t.like(JSON.parse((await postern("check", "--json", "m")).stdout), { status: "pass", loaded: true });
  const [library] = JSON.parse(readFileSync(join(folder, "m", ".luarc.json"), "utf8"))["workspace.library"];
  t.true(existsSync(resolve(folder, "m", library, "components", "heater.lua")));
});

test("the example type-checks under strict with the declarations checked too, and runs", async (t) => {
  t.is(await tsc("--module", "nodenext", "--skipDefaultLibCheck", "example.ts", "typed.ts"), "");
  t.is((await node("example.js")).stdout, "number true false true\n");
});

test("the example type-checks as a bundler resolves it, with skipLibCheck", async (t) => {
  const options = ["--module", "preserve", "--target", "es2022", "--skipLibCheck", "--noEmit"];
  t.is(await tsc(...options, "example.ts", "typed.ts"), "");
});
