import type { Configuration } from "../configuration.js";
import { UsageError } from "../errors.js";
import { DEFAULT_LIMITS, type Limits, limitsFor } from "../limits.js";
import type { SessionOptions } from "../options.js";
import { readSaveFile } from "../saves/format.js";

export interface GameOptions {
  /** Each mod's folder or zip, alone or with values for its options. */
  mods?: readonly (string | { path: string; config?: Configuration })[];
  /** Seeds `math.random`. The default is 1. */
  seed?: number;
  /** A `host` (the default) is a server with a player of its own, and a `server` is dedicated. A `client` has no server. */
  role?: "host" | "server" | "client";
  /** Where your own copy of the game's scripts is, to run them in place of the built-in ones. */
  game?: string;
  /** With `game`: the full world, with its clock, seasons and weather. */
  forest?: boolean;
  /** Whether the local player gets a HUD. By default it does, but with `game` only in the forest. */
  hud?: boolean;
  /** A save to start from, as `save()` gave it. */
  save?: string;
  /** A file that holds a save to start from. */
  saveFile?: string;
  /** A folder in which to keep what Lua writes. Without one, it stays in memory. */
  storage?: string;
  limits?: Partial<Limits>;
}

export interface ClientOptions {
  /** The character to play, by default Wilson. With `false`, the user has no player. */
  prefab?: string | false;
  x?: number;
  z?: number;
  /** The user's id. One who has been here before, or is in the save, gets their own player back. */
  userid?: string;
}

const ROLES = ["host", "server", "client"];
const NAMES = ["mods", "seed", "role", "game", "forest", "hud", "save", "saveFile", "storage", "limits"];

export function checkNames(given: object, names: readonly string[], what: string): void {
  if (typeof given !== "object" || given === null) throw new UsageError(`the ${what}s must be an object`);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) throw new UsageError(`there is no ${what} ${unknown}. Choose from: ${names.join(", ")}`);
}

export function checkNumber(value: unknown, name: string, least = -Infinity, isWhole = false): void {
  if ((isWhole ? Number.isInteger(value) : Number.isFinite(value)) && (value as number) >= least) return;
  const wanted = `${isWhole ? "a whole" : "a"} number${least === -Infinity ? "" : `, ${least} or more`}`;
  throw new UsageError(`${name} must be ${wanted}, not ${typeof value === "string" ? `"${value}"` : String(value)}`);
}

/** Throws `UsageError` for options that cannot be used. A caller in JavaScript has had no types to go by. */
export function sessionOptionsFor(options: GameOptions): SessionOptions {
  checkNames(options, NAMES, "option");
  const { mods = [], saveFile, ...rest } = options;
  const { seed = 1, role = "host", limits = {} } = rest;
  checkNumber(seed, "seed", -Infinity, true);
  checkNames(limits, Object.keys(DEFAULT_LIMITS), "limit");
  for (const [name, value] of Object.entries(limits)) {
    if (value !== undefined && !(value > 0)) throw new UsageError(`the ${name} limit must be a number above 0`);
  }
  if (!ROLES.includes(role)) throw new UsageError(`there is no role ${role}. Choose from: ${ROLES.join(", ")}`);
  if (rest.game === undefined && rest.forest) throw new UsageError("forest needs the option game");
  if (saveFile !== undefined && rest.save !== undefined) throw new UsageError("give save or saveFile, and not both");
  if (!Array.isArray(mods as unknown)) throw new UsageError("mods must be an array");
  return {
    ...rest,
    save: saveFile === undefined ? rest.save : readSaveFile(saveFile, limitsFor(rest)),
    mods: mods.map((mod) => {
      if (typeof mod === "string") return mod;
      if (typeof mod?.path !== "string") throw new UsageError("a mod must be a path, or { path, config }");
      return { source: mod.path, config: mod.config };
    }),
  };
}
