// `npm run catalog -- PATH` boots the game's own scripts at PATH, and rewrites all the JSON that is recorded from them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Unsupported } from "../bindings/context.js";
import type { Json } from "../bindings/data/format.js";
import { ENGINE_CLASSES } from "../bindings/engine/classes.js";
import { fromBytes } from "../lua/index.js";
import { UsageError } from "../runtime/errors.js";
import type { Tree } from "../runtime/files/tree.js";
import { openGame } from "../runtime/game/locate.js";
import { Session } from "../runtime/session.js";
import { assetPaths } from "./catalog/assets.js";
import { dataFiles } from "./catalog/data.js";
import { catalogFiles, type Listing } from "./catalog/names.js";
import { indexOfPrefabFiles, KNOWN_INDEX } from "./catalog/prefab-index.js";

const LIMITS = { time: 3600, memory: 4096 };

/** The scripts of scripts/catalog that print a whole file, each in a game of its own. */
const PRINTED = {
  "players.lua": "bindings/actions/facts.json",
  "containers.lua": "bindings/data/containers.json",
  "crafting.lua": "bindings/data/crafting.json",
  "effects.lua": "bindings/data/effects.json",
};

function* sourcesOf(tree: Tree, folder = ""): Generator<[module: string, source: string]> {
  for (const name of tree.list(folder).sort()) {
    const path = folder === "" ? name : `${folder}/${name}`;
    if (name.endsWith(".lua")) yield [path.slice(0, -".lua".length), fromBytes(tree.read(path) ?? new Uint8Array())];
    else if (!name.includes(".")) yield* sourcesOf(tree, path);
  }
}

/** `pcall`, which also survives an engine method that Postern lacks. */
function attemptIn({ game }: Session): (fn: unknown, ...args: unknown[]) => unknown[] {
  return (fn, ...args) => {
    try {
      const outcome = game.vm.protect(() => game.realm.callAll(fn, args));
      return outcome.ok ? [true, ...outcome.value] : [false];
    } catch (error) {
      if (error instanceof Unsupported) return [false];
      throw error;
    }
  };
}

function write(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(join("bindings", folder, name), text);
}

function recordListing(game: string, cache: string): void {
  const session = new Session({ game, cache, hud: true, progress: true, recover: true, limits: LIMITS }).start();
  const sources = new Map(sourcesOf(openGame(game, session.limits).tree));
  const [json] = session.runFile(join("scripts", "catalog", "list.lua"), [[...sources.keys()], attemptIn(session)]);
  const { data, listing } = JSON.parse(json as string) as { data: Record<string, Json>; listing: Listing };

  const files = dataFiles(data);
  const recorded = ["constants.json", "tables.json"].flatMap((name) => Object.keys(JSON.parse(files[name]) as object));
  write("data", files);
  write(
    "catalog",
    catalogFiles(listing, {
      sources,
      engineClasses: ENGINE_CLASSES.map(({ name }) => name),
      engineMethods: JSON.parse(readFileSync(join("bindings", "catalog", "engine.json"), "utf8")) as Record<
        string,
        string
      >,
      recorded: new Set(["TUNING", "STRINGS", ...recorded]),
    }),
  );
  write("catalog", { "assets.json": `${JSON.stringify(assetPaths(sources.values()).join(" "))}\n` });
  console.log(`Recorded ${sources.size} modules and ${Object.keys(listing.entities).length} prefabs.`);
}

function recordForest(game: string, cache: string): void {
  const sides = (["server", "client"] as const).map((role) => {
    const forest = new Session({ game, cache, role, forest: true, limits: LIMITS }).start();
    return [role, JSON.parse(forest.runFile(join("scripts", "catalog", "forest.lua"))[0] as string) as Json];
  });
  write("catalog", { "forest.json": `${JSON.stringify(Object.fromEntries(sides))}\n` });
}

function recordPrinted(game: string, cache: string): void {
  for (const [script, file] of Object.entries(PRINTED)) {
    let printed = "";
    const onOutput = (_stream: string, bytes: string): void => void (printed += bytes);
    new Session({ game, cache, onOutput, limits: LIMITS }).start().runFile(join("scripts", "catalog", script));
    writeFileSync(file, printed, "latin1");
  }
}

function recordIndex(game: string, cache: string): void {
  writeFileSync(KNOWN_INDEX, indexOfPrefabFiles(new Session({ game, cache, role: "server", limits: LIMITS }), game));
}

// With an empty cache every prefab file is loaded, and in the game's order.
const cache = mkdtempSync(join(tmpdir(), "postern-catalog-"));
try {
  if (process.argv.length !== 3) throw new UsageError("give the path of the game's scripts: npm run catalog -- PATH");
  for (const record of [recordListing, recordForest, recordPrinted, recordIndex]) record(process.argv[2], cache);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(cache, { recursive: true, force: true });
}
