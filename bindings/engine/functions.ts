import { type List, LuaTable, Native, NO_RESULTS } from "../../lua/index.js";
import { EngineFunctions } from "../base.js";
import { modulo, tostring } from "../lua-values.js";
import type { Callback, Data, Value } from "../types.js";
import { EngineClock } from "./clock.js";
import { hashOf, isName } from "./hash.js";
import { gradientNoise } from "./noise.js";
import { gameHas } from "../catalog/names.js";
import type { Name } from "./object.js";

/** How many files the game has of each numbered series. Mods count them by asking until one is missing. */
const SERIES: [pattern: RegExp, count: number][] = [
  [/^images\/inventoryimages(\d+)\./, 4],
  [/^minimap\/minimap_[a-z]+(\d+)\./, 2],
];

/** The game's art, sound and scripts are not here, so any path that could be one of them is taken to exist. */
function couldBeGameAsset(path: string): boolean {
  const name = path
    .toLowerCase()
    .replaceAll("\\", "/")
    .replace(/^(\.\/|\.\.\/data\/)+/, "");
  for (const [pattern, count] of SERIES) {
    const number = pattern.exec(name)?.[1];
    if (number !== undefined) return Number(number) <= count;
  }
  const script = /^scripts\/(.*)\.lua$/.exec(name)?.[1];
  if (script !== undefined) return gameHas("module", script) || gameHas("script", script);
  return !/^(\.\.\/|\/|[a-z]:)|\.(lua|po)$/.test(name);
}

/** The engine's global functions. */
export class GlobalFunctions extends EngineFunctions {
  /** Compiles a Lua file. Gives its function, the text of its syntax error, or nil if it is missing. @lua */
  kleiloadlua(path: string, _manifest?: Value, _name?: Value): Callback | string | undefined {
    const file = this.game.host.files.readSource(path);
    if (file === undefined) return undefined;
    const { vm } = this.game;
    const outcome = vm.protect(() => vm.load(file.source, file.chunkname, vm.globals));
    return this.$realm.toJs(outcome.ok ? outcome.value : outcome.error.value) as Callback | string;
  }

  /** Whether a file exists. The game's own art and sound are taken to. @lua */
  kleifileexists(path: string, _manifest?: Value, _name?: Value): boolean {
    return this.game.host.files.exists(path) || couldBeGameAsset(path);
  }

  /** Tells the engine which mods are on. @lua @inert */
  kleiregistermods(_mods?: Value): void {}

  /** The server halves of the festival events are not published, so this gives functions that do nothing. @lua @inert */
  requireeventfile(_path?: Value): Data {
    const nothing = new Native("event function", () => NO_RESULTS);
    const module = new LuaTable();
    module.metatable = LuaTable.from({ __index: new Native("__index", () => nothing) });
    return this.$realm.toJs(module) as Data;
  }

  /** The 32-bit hash of a string, whatever its letter case. @lua */
  hash(text: Name): number {
    return hashOf(isName(text) ? text : tostring(text));
  }

  /** The low 16 bits of `hash`. @lua */
  smallhash(text: Name): number {
    return modulo(hashOf(isName(text) ? text : tostring(text)), 65536);
  }

  /** Smooth noise from 0 to 1. It is 0.5 at whole coordinates, and elsewhere not the game's value. @lua */
  perlin(x: number, y: number, z: number): number {
    return gradientNoise(x, y, z);
  }

  /** The shorter turn from one angle to another, in degrees. @lua */
  anglediff(from: number, to: number): number {
    return modulo(to - from + 180, 360) - 180;
  }

  /** A list of the arguments. @lua */
  toarray(...values: Value[]): List<Value> {
    return this.game.table(values);
  }

  /** A list of the arguments, or nil if there are none. @lua */
  toarrayornil(...values: Value[]): List<Value> | undefined {
    return values.length === 0 ? undefined : this.game.table(values);
  }

  /** A new table. The sizes are only hints. @lua */
  createTable(_items?: Value, _fields?: Value): Data {
    return {};
  }

  /** Orders strings by their bytes, whatever the locale. @lua */
  stringidsorter(a: string, b: string): boolean {
    return a < b;
  }

  /** Simulated seconds since the start. @lua */
  walltime(): number {
    return this.game.service(EngineClock).seconds;
  }

  /** Simulated milliseconds since the start. @lua */
  getrealtime(): number {
    return this.game.service(EngineClock).seconds * 1000;
  }

  /** Would open a web page. @inert */
  VisitURL(_url?: Value, _untracked?: Value): void {}
}
