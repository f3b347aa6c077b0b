import { char, redefine, replace, replaceSpan, type Patch } from "../patch.js";

/** In 5.1 a semicolon only ends a statement, `break` ends its block, and whatever is not a call is an assignment. */
export const statements: Patch = {
  name: "statements",
  edits: [
    redefine(
      "lparser",
      "statlist",
      `(ls) {
    enterlevel(ls);
    for (let last = false; !last && !block_follow(ls, 1); testnext(ls, 59)) {
        last = ls.t.token === R.TK_RETURN || ls.t.token === R.TK_BREAK;
        statement(ls);
    }
    leavelevel(ls);
}`,
    ),
    replace("lparser", "    enterlevel(ls);\n    switch(ls.t.token) {", "switch(ls.t.token) {"),
    replace("lparser", "/* free registers */\n    leavelevel(ls);", ""),
    replaceSpan("lparser", `case ${char(";")}: {`, "}", ""),
    replace("lparser", `testnext(ls, ${char(";")});  /* skip optional semicolon */`, ""),
    replace(
      "lparser",
      `if (ls.t.token === ${char("=")} || ls.t.token === ${char(",")})`,
      "if (v.v.k !== expkind.VCALL)",
    ),
  ],
};
