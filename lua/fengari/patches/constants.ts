import { redefine, replace, type Patch } from "../patch.js";

/** Constants are plain values, listed once for each function. There are no integers, and -0 is kept apart from 0. */
export const constants: Patch = {
  name: "constants",
  edits: [
    replace("lparser", "this.f = null;         /* current function header */", "this.f = null; this.h = new Map();"),
    redefine(
      "lcode",
      "addk",
      `(fs, key, v) {
    let k = fs.h.get(key);
    if (k === undefined) {
        fs.h.set(key, k = fs.nk++);
        fs.f.k.push(v);
    }
    return k;
}`,
    ),
    redefine("lcode", "luaK_stringK", "(fs, s) { return addk(fs, s, s); }"),
    redefine("lcode", "luaK_intK", "(fs, n) { return addk(fs, n, n); }"),
    redefine("lcode", "luaK_numberK", "(fs, r) { return addk(fs, Object.is(r, -0) ? null : r, r); }"),
    redefine("lcode", "boolK", "(fs, b) { return addk(fs, b, b); }"),
    redefine("lcode", "nilK", "(fs) { return addk(fs, undefined, undefined); }"),
    replace("lcode", "const TValue   = lobject.TValue;", ""),
  ],
};
