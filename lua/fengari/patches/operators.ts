import { char, replace, type Patch } from "../patch.js";

/** 5.1 has no floor division and no bitwise operators. */
export const operators: Patch = {
  name: "operators",
  edits: [
    replace("llex", `if (check_next1(ls, ${char("/")})) return TK_IDIV;\n                else `, ""),
    replace("llex", `else if (check_next1(ls, ${char("<")})) return TK_SHL;`, ""),
    replace("llex", `else if (check_next1(ls, ${char(">")})) return TK_SHR;`, ""),
    replace("lparser", `case ${char("~")}: return OPR_BNOT;`, ""),
    replace("lparser", `case ${char("~")}: return OPR_BXOR;`, ""),
    replace("lparser", `case ${char("&")}: return OPR_BAND;`, ""),
    replace("lparser", `case ${char("|")}: return OPR_BOR;`, ""),
  ],
};
