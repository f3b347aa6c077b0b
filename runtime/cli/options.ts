// The options that commands share. A command adds the groups that it takes, and reads them with `sessionOptions`.
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../errors.js";
import { DEFAULT_LIMITS, GAME_LIMITS, type Limits } from "../limits.js";
import type { ModOptions, SessionOptions } from "../options.js";

type Parsed = Pick<SessionOptions, "bare" | "game" | "forest" | "hud" | "role" | "seed" | "storage"> &
  Partial<Record<`${keyof Limits}Limit`, number>> & { mod?: ModOptions[] };

/** `--mod`, and `--config` for the mod before it. */
export function addModOptions(command: Command): void {
  const addMod = (source: string, mods: ModOptions[] = []): ModOptions[] => [...mods, { source }];
  const addConfig = (setting: string): string => {
    const mod = command.opts<Parsed>().mod?.at(-1);
    if (mod === undefined) throw new UsageError(`--config ${setting} must come after the --mod that it is for`);
    mod.config = { ...mod.config, ...parseSetting(setting) };
    return setting;
  };
  command
    .option("--mod <dir>", "load a mod from its folder or zip (may be repeated)", addMod)
    .option("--config <key=value>", "set an option of the --mod before it (may be repeated)", addConfig);
}

/** `--game`, and the options that need it. */
export function addGameOptions(command: Command): void {
  command
    .option("--game <path>", "use the game's own scripts: its install folder, scripts.zip, scripts folder, or auto")
    .option("--forest", "with --game, use the full world, with its clock, seasons and weather")
    .option("--hud", "give the local player a HUD (default: with a mod, or under --game with --forest)")
    .option("--no-hud", "give the local player no HUD");
}

/** `--role`, `--seed` and `--storage`. */
export function addWorldOptions(command: Command): void {
  const role = new Option("--role <role>", "a server with a player, a dedicated server, or a client (default: host)");
  command
    .addOption(role.choices(["host", "server", "client"]))
    .option("--seed <n>", "the seed of the random numbers (default: 1)", wholeNumber(-Infinity))
    .option("--storage <dir>", "keep written files and persistent strings in this folder, and not only in memory");
}

export function addLimitOptions(command: Command): void {
  const add = (flags: string, what: string, name: keyof Limits, parse = positiveNumber): void => {
    const withGame = GAME_LIMITS[name] === DEFAULT_LIMITS[name] ? "" : `, or ${GAME_LIMITS[name]} with --game`;
    command.option(flags, `${what} (default: ${DEFAULT_LIMITS[name]}${withGame})`, parse);
  };
  add("--time-limit <seconds>", "the longest that Lua may run in one stretch, such as a tick", "time");
  add("--memory-limit <mb>", "the most memory that a game may hold", "memory");
  add("--recursion-limit <calls>", "the deepest that Lua calls may nest", "recursion", wholeNumber(1));
  add("--file-size-limit <mb>", "the largest file that may be read or written", "fileSize");
  add("--archive-size-limit <mb>", "the largest zip, packed or unpacked", "archiveSize");
}

/** What a command's shared options ask for. It is plain data, so it can be sent to a worker. */
export function sessionOptions(command: Command): SessionOptions {
  const { bare, mod: mods, game, forest, hud, role, seed, storage, ...rest } = command.opts<Parsed>();
  const needsGame = Object.entries({ mod: mods, game, role }).find(([, value]) => value !== undefined);
  if (bare && needsGame) throw new UsageError(`--bare runs with no game, so it cannot be used with --${needsGame[0]}`);
  if (game === undefined && forest) throw new UsageError("--forest needs --game");
  const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
  const limits = Object.fromEntries(names.map((name) => [name, rest[`${name}Limit`]]));
  return { bare, mods, game, forest, hud, role, seed, storage, limits, progress: true };
}

/** Reads `KEY=VALUE`. */
export function parseSetting(setting: string): Record<string, string> {
  const at = setting.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("It must be KEY=VALUE.");
  return { [setting.slice(0, at)]: setting.slice(at + 1) };
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^-?\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number${least === -Infinity ? "" : `, ${least} or more`}.`);
  };
}

function positiveNumber(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}
