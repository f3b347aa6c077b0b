// Table access that skips the views, for the loops that run every tick.
import { allResults, type Bound, LuaTable, type LuaKey, type LuaValue, Member, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";

/** The Lua table behind a field that may be nil. */
export function tableOf(view: object | undefined): LuaTable | undefined {
  const raw = (view as Partial<Bound> | undefined)?.$raw;
  return raw instanceof LuaTable ? raw : undefined;
}

/** `table[key]`, if that is a table. */
export function subtable(table: LuaTable | undefined, key: LuaValue): LuaTable | undefined {
  const value = table?.get(key);
  return value instanceof LuaTable ? value : undefined;
}

/** `table[key]`, which is given a new table if it has none. */
export function ensureSubtable(game: GameContext, table: LuaTable, key: LuaValue): LuaTable {
  let found = subtable(table, key);
  if (found === undefined) game.vm.setIndex(table, key, (found = new LuaTable()));
  return found;
}

export function keysOf(table: LuaTable | undefined): LuaKey[] {
  const keys: LuaKey[] = [];
  if (table !== undefined) for (let at = table.advance(0); at !== 0; at = table.advance(at)) keys.push(table.keyAt(at));
  return keys;
}

/** Where a search of each large table last found an entry. */
const lastFound = new WeakMap<LuaTable, number>();

/** Whether a table is empty. Asking after every removal takes linear time in all, where `next` would be quadratic. */
export function isDrained(table: LuaTable): boolean {
  if (table.values.length <= 32) return table.advance(0) === 0;
  const found = table.advance(Math.min(0, (lastFound.get(table) ?? -1) + 1)) || table.advance(0);
  lastFound.set(table, found);
  return found === 0;
}

/** Takes the items that match out of a list, and closes the gaps. */
export function removeWhere(list: LuaTable, matches: (item: LuaValue) => boolean): void {
  const { length } = list;
  let kept = 0;
  for (let at = 1; at <= length; at++) {
    const item = list.getNumber(at);
    if (!matches(item)) list.set(++kept, item);
  }
  for (let at = length; at > kept; at--) list.set(at, undefined);
}

/** Takes every copy of a value out of a list. The search and the move are native, so a long list costs little. */
export function removeValue(list: LuaTable, value: LuaValue): void {
  if (!list.isDense) return removeWhere(list, (item) => item === value);
  const { array } = list;
  for (let at = 0; (at = array.indexOf(value, at)) >= 0;) array.splice(at, 1);
}

/** A method that an object may or may not define. Looking for it is no use of an unsupported name. */
export class Hook {
  private readonly member: Member;

  constructor(name: string) {
    this.member = new Member(name);
  }

  find(game: GameContext, object: LuaValue): LuaValue {
    const fn = object instanceof LuaTable ? this.member.read(game.vm, game.realm.properties, object) : undefined;
    return fn === false ? undefined : fn;
  }

  /** Calls it on `object`, if that has it, and gives its results. */
  call(game: GameContext, object: LuaValue, ...args: unknown[]): readonly LuaValue[] {
    const fn = this.find(game, object);
    return fn === undefined ? [] : allResults(game.vm.call(fn, game.realm.toArguments(args, object)));
  }

  /** Calls it on each value of a table, such as an entity's components, but for those that leave meanwhile. */
  callEach(game: GameContext, objects: object | undefined, ...args: unknown[]): void {
    const table = tableOf(objects);
    for (const key of keysOf(table)) this.call(game, table?.get(key), ...args);
  }
}

/** Calls a global that may be missing or unsupported, as Lua would, and gives all its results. */
export function callGlobal(game: GameContext, name: string, ...args: unknown[]): unknown[] {
  const fn = game.vm.globals.rawget(name);
  if (!truthy(fn)) game.unsupported(name);
  return game.realm.callAll(fn, args);
}

/** Calls a global if it is defined: the way in for systems that the core does not depend on. */
export function notifyGlobal(game: GameContext, name: string, ...args: unknown[]): void {
  const fn = game.vm.globals.get(name);
  if (truthy(fn)) game.realm.callAll(fn, args);
}
