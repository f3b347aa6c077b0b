import { redefine, remove, type Patch } from "../patch.js";

/** A 5.1 numeral is always a double, and takes in any letters that follow it: `3x` is malformed. */
export const numerals: Patch = {
  name: "numerals",
  edits: [
    ...remove("llex", "check_next2"),
    redefine(
      "llex",
      "read_numeral",
      `(ls, seminfo) {
    while (lisdigit(ls.current) || ls.current === 46) next(ls);
    if (check_next1(ls, 69) || check_next1(ls, 101)) check_next1(ls, 43) || check_next1(ls, 45);
    while (lislalnum(ls.current)) next(ls);
    let value = lobject.luaO_str2num(ls.text.slice(ls.start, ls.pos));
    if (value === undefined) lexerror(ls, "malformed number", TK_FLT);
    seminfo.r = value;
    return TK_FLT;
}`,
    ),
  ],
};
