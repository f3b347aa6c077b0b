import type { Host, Observer, Role } from "../bindings/host.js";
import type { VmOptions } from "../lua/index.js";
import type { Configuration } from "./configuration.js";
import type { ModSource } from "./files/mod-source.js";
import type { Report } from "./findings.js";
import type { Limits } from "./limits.js";

export interface ModOptions {
  /** A folder or zip, or a mod that `openMod` has already opened. */
  source: string | ModSource;
  config?: Configuration;
}

export interface SessionOptions {
  mods?: readonly (string | ModOptions)[];
  /** The Lua VM and its library, with no game. */
  bare?: boolean;
  /** A folder whose files Lua may read by relative paths. It is meant for `bare`. */
  folder?: string;
  /** Where the game's own scripts are, to run them in place of the built-in ones. */
  game?: string;
  /** With `game`: the full forest world, with its clock, seasons and weather. */
  forest?: boolean;
  /** Built in: whether what only the full forest has, such as its clock, is unsupported and not merely absent. */
  expectForest?: boolean;
  /** Built in: whether a class or function that Postern lacks can be read and patched, though not used. */
  hollowClasses?: boolean;
  /** Whether the local player gets a HUD. By default it does, but with `game` only in the forest. */
  hud?: boolean;
  /** With `game`: the folder for compiled scripts, in place of the user's cache folder. */
  cache?: string;
  /** With `game`: whether a slow start shows its progress, if stderr is a terminal. */
  progress?: boolean;
  role?: Role;
  seed?: number;
  limits?: Partial<Limits>;
  /** A folder in which to keep what Lua writes. Without one, it stays in memory. */
  storage?: string;
  /** The text of a save to start from. */
  save?: string;
  /** Whether an error in a task, a hook or a mod's file becomes a finding while the game goes on. */
  recover?: boolean;
  observer?: Observer;
  query?: Host["query"];
  compile?: VmOptions["compile"];
  lineCounter?: VmOptions["lineCounter"];
  /** Called often while Lua runs. It may throw a `Halt` to stop it. */
  poll?: () => void;
  /** Gets what scripts print, as Lua strings. Without it, that goes to the log. */
  onOutput?: (stream: "stdout" | "stderr", bytes: string) => void;
  /** Gets each line of the game's log. */
  onLog?: (line: string) => void;
  /** Gets each finding the first time that it happens, those thrown as a `LuaError` included. */
  onFinding?: (report: Report) => void;
  /** Gets it each further time. */
  onRepeat?: (report: Report) => void;
}
