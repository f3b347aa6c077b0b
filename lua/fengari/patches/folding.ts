import { redefine, remove, replace, replaceSpan, type Patch } from "../patch.js";

/** Arithmetic on numerals is folded in doubles, unless it divides by zero or gives NaN. */
export const folding: Patch = {
  name: "folding",
  edits: [
    redefine("lcode", "tonumeral", "(e) { return e.k === lparser.expkind.VKFLT && !hasjumps(e); }"),
    ...remove("lcode", "validop"),
    redefine(
      "lcode",
      "constfolding",
      `(op, e1, e2) {
    if (!tonumeral(e1) || !tonumeral(e2)) return false;
    if ((op === LUA_OPDIV || op === LUA_OPMOD) && e2.u.nval === 0) return false;
    let n = lobject.luaO_arith(op, e1.u.nval, e2.u.nval);
    if (Number.isNaN(n)) return false;
    e1.u.nval = n;
    return true;
}`,
    ),
    replaceSpan("lcode", "let ef = new lparser.expdesc();", "ef.f = NO_JUMP;", ""),
    replace("lcode", "constfolding(op + LUA_OPUNM, e, ef)", "constfolding(op + LUA_OPUNM, e, e)"),
  ],
};
