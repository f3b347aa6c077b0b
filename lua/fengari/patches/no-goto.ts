import { char, redefine, remove, replace, replaceSpan, type Patch } from "../patch.js";

/** 5.1 has no labels, and `goto` is a name. `break` stays a jump to a hidden label, and needs its loop at once. */
export const noGoto: Patch = {
  name: "no-goto",
  edits: [
    replace("llex", `"goto", "if"`, `"", "if"`),
    replace("llex", `if (check_next1(ls, ${char(":")})) return TK_DBCOLON;\n                else `, ""),
    ...remove("lparser", "checkrepeated", "skipnoopstat", "labelstat", "undefgoto"),
    replaceSpan("lparser", "else if (bl.firstgoto < ls.dyd.gt.n)", "/* error */", ""),
    replaceSpan("lparser", "case R.TK_DBCOLON: {", "}", ""),
    replace("lparser", "gotostat(ls, luaK_jump(ls.fs));", "gotostat(ls);"),
    redefine(
      "lparser",
      "gotostat",
      `(ls) {
    llex.luaX_next(ls);
    let loop = ls.fs.bl;
    while (loop && !loop.isloop) loop = loop.previous;
    check_condition(ls, loop, "no loop to break");
    newlabelentry(ls, ls.dyd.gt, "break", ls.lastline, luaK_jump(ls.fs));
}`,
    ),
  ],
};
