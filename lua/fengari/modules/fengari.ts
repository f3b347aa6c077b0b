// Stands in for the `fengari` package, for fengari-interop. It leaves out what only the `js` library calls, since no
// Lua code is ever given that library. The imports are types alone: whatever CommonJS requires is bundled lazily.
import type { LuaTable } from "../../table.js";
import type { LuaValue, Userdata } from "../../values.js";
import type { Stack, StackFunction } from "../stack.js";

type Proxy = (L: Stack) => void;

const TYPES = { nil: 0, boolean: 1, light: 2, number: 3, string: 4, table: 5, function: 6, userdata: 7, thread: 8 };
const LUA_OK = 0;
const LUA_ERRRUN = 2;

/** Strings stay text until they are pushed. */
export function to_luastring(text: string): string {
  return text;
}

function push(L: Stack, value: LuaValue): void {
  L.push(value);
}

function pushText(L: Stack, text: string): void {
  L.pushText(text);
}

function pushRegistered(L: Stack, _registry: number, key: unknown): number {
  L.push(L.registry.get(key));
  return TYPES[L.typeAt(-1)];
}

function setField(L: Stack, index: number, name: string): void {
  L.vm.setIndex(L.at(index), name, L.pop());
}

function setFunctions(L: Stack, functions: Record<string, StackFunction>): void {
  for (const [name, body] of Object.entries(functions)) {
    L.pushFunction(body, name);
    setField(L, -2, name);
  }
}

export const lua = {
  LUA_MULTRET: -1,
  LUA_OK,
  LUA_REGISTRYINDEX: -1001000,
  LUA_RIDX_MAINTHREAD: 1,
  LUA_TNONE: -1,
  LUA_TNIL: TYPES.nil,
  LUA_TBOOLEAN: TYPES.boolean,
  LUA_TLIGHTUSERDATA: TYPES.light,
  LUA_TNUMBER: TYPES.number,
  LUA_TSTRING: TYPES.string,
  LUA_TTABLE: TYPES.table,
  LUA_TFUNCTION: TYPES.function,
  LUA_TUSERDATA: TYPES.userdata,
  LUA_TTHREAD: TYPES.thread,

  lua_gettop: (L: Stack): number => L.top,
  lua_settop: (L: Stack, top: number): void => void (L.top = top),
  lua_pop: (L: Stack, count: number): void => void (L.top -= count),

  lua_pushnil: (L: Stack): void => L.push(undefined),
  lua_pushboolean: push,
  lua_pushinteger: push,
  lua_pushnumber: push,
  lua_pushliteral: pushText,
  lua_pushstring: pushText,
  lua_pushvalue: (L: Stack, index: number): void => L.push(L.at(index)),
  lua_pushcfunction: (L: Stack, body: StackFunction): void => L.pushFunction(body),
  lua_pushlightuserdata: (L: Stack, data: unknown): void => L.pushLight(data),
  lua_newuserdata(L: Stack): object {
    const box = {};
    L.pushUserdata(box);
    return box;
  },

  lua_type: (L: Stack, index: number): number => TYPES[L.typeAt(index)],
  lua_isnil: (L: Stack, index: number): boolean => L.at(index) === undefined,
  lua_toboolean: (L: Stack, index: number): boolean => L.at(index) === true,
  lua_tonumber: (L: Stack, index: number): number => L.at(index) as number,
  lua_tojsstring: (L: Stack, index: number): string => L.textAt(index),
  lua_touserdata: (L: Stack, index: number): unknown => (L.at(index) as Userdata).data,
  /** Only ever asked for the main thread. One stack serves all of a VM's threads, as none can yield across it. */
  lua_tothread: (L: Stack): Stack => L,
  lua_isproxy: (candidate: Proxy, L: Stack): boolean => L.proxies.has(candidate),
  lua_toproxy(L: Stack, index: number): Proxy {
    const value = L.at(index);
    const proxy: Proxy = (target) => target.push(value);
    L.proxies.add(proxy);
    return proxy;
  },

  lua_rawgeti: pushRegistered,
  lua_rawgetp: pushRegistered,
  lua_rawsetp: (L: Stack, _registry: number, key: unknown): void => void L.registry.set(key, L.pop()),
  lua_getfield: (L: Stack, index: number, name: string): void => L.push(L.vm.index(L.at(index), name)),
  lua_setfield: setField,
  lua_gettable: (L: Stack, index: number): void => L.push(L.vm.index(L.at(index), L.pop())),
  lua_settable(L: Stack, index: number): void {
    L.vm.setIndex(L.at(index), L.at(-2), L.at(-1));
    L.top -= 2;
  },

  lua_call: (L: Stack, count: number, wanted: number): void => L.call(count, wanted),
  lua_pcall: (L: Stack, count: number, wanted: number): number =>
    L.protectedCall(count, wanted) ? LUA_OK : LUA_ERRRUN,
  lua_atnativeerror: (L: Stack, handler: StackFunction): void => void (L.onThrow = handler),
};

export const lauxlib = {
  /** The stack grows as needed. */
  luaL_checkstack(): void {},
  luaL_error: (L: Stack, message: string): never => L.fail(message),
  luaL_testudata: (L: Stack, index: number, kind: string): unknown => L.dataAt(index, kind),
  luaL_checkudata: (L: Stack, index: number, kind: string): unknown => L.dataAt(index, kind) ?? L.reject(index, kind),
  luaL_tolstring: (L: Stack, index: number): void => L.push(L.vm.tostring(L.at(index))),
  /** Only ever asked for `_G`. */
  luaL_requiref: (L: Stack): void => L.push(L.vm.globals),
  luaL_setfuncs: setFunctions,
  luaL_newlib(L: Stack, functions: Record<string, StackFunction>): void {
    L.pushTable();
    setFunctions(L, functions);
  },
  luaL_newmetatable(L: Stack, kind: string): void {
    L.pushTable();
    L.registry.set(kind, L.at(-1));
  },
  luaL_setmetatable(L: Stack, kind: string): void {
    (L.at(-1) as Userdata).metatable = L.registry.get(kind) as LuaTable;
  },
};

export const lualib = {};
