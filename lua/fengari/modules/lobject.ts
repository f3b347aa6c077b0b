// Stands in for fengari's lobject.js, with what the front end asks of it.
import { modulo, power } from "../../numbers.js";
import { LUA_OPADD, LUA_OPDIV, LUA_OPMOD, LUA_OPMUL, LUA_OPPOW, LUA_OPSUB } from "./defs.js";

export class LocVar {
  varname = "";
  startpc = 0;
  endpc = 0;
}

export function luaO_pushfstring(_state: unknown, template: string, ...values: (string | number)[]): string {
  return template.replace(/%[sd]/g, () => String(values.shift()));
}

/** The size hint of NEWTABLE: `size` rounded up to four significant bits, with the exponent above the low three. */
export function luaO_int2fb(size: number): number {
  if (size < 16) return size;
  const shift = 28 - Math.clz32(size);
  return (shift << 3) + Math.ceil(size / 2 ** shift);
}

/** The value of a numeral, which starts with a digit or a point and has no spaces. */
export function luaO_str2num(numeral: string): number | undefined {
  if (numeral.length > 1 && numeral[0] === "0" && numeral[1] > "9") {
    const hex = /^(0x[\da-f]+)(?:p(\d+))?$/i.exec(numeral);
    if (hex) return Number(hex[1]) && Number(hex[1]) * 2 ** Number(hex[2] ?? 0);
    if (/^0[bo]/i.test(numeral)) return undefined;
  }
  const value = Number(numeral);
  return Number.isNaN(value) ? undefined : value;
}

export function luaO_arith(op: number, a: number, b: number): number {
  switch (op) {
    case LUA_OPADD:
      return a + b;
    case LUA_OPSUB:
      return a - b;
    case LUA_OPMUL:
      return a * b;
    case LUA_OPDIV:
      return a / b;
    case LUA_OPMOD:
      return modulo(a, b);
    case LUA_OPPOW:
      return power(a, b);
    default:
      return -a;
  }
}
