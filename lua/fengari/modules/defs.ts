// Stands in for fengari's defs.js, where a Lua string is a Uint8Array. Ours are JavaScript strings.

export const LUA_MULTRET = -1;
export const LUA_OPADD = 0;
export const LUA_OPSUB = 1;
export const LUA_OPMUL = 2;
export const LUA_OPMOD = 3;
export const LUA_OPPOW = 4;
export const LUA_OPDIV = 5;
export const LUA_OPUNM = 12;

/** The front end unpacks these two on loading, and once patched uses nothing from them. */
export const constant_types = {};
export const thread_status = {};

/** The front end's own texts are all ASCII. */
export function to_luastring(text: string): string {
  return text;
}

export function luastring_of(...bytes: number[]): Uint8Array {
  return Uint8Array.from(bytes);
}
