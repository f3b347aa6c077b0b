import { replace, replaceSpan, type Patch } from "../patch.js";

/**
 * Errors and coverage show an instruction's line. In 5.1 a call is where its arguments open, an operation where its
 * last operand ends, and the test of an `if` before its `then`. A function's locals end before its last return.
 */
export const lineNumbers: Patch = {
  name: "line-numbers",
  edits: [
    replace(
      "lparser",
      "const funcargs = function(ls, f, line) {",
      "const funcargs = function(ls, f) { let line = ls.linenumber;",
    ),
    replace("lparser", "funcargs(ls, v, line);", "funcargs(ls, v);", 2),
    replace("lcode", "relocatable */\n    luaK_fixline(fs, line);", "relocatable */", 2),
    replaceSpan(
      "lparser",
      "let v = new expdesc();\n    let jf;",
      "jf = v.f;\n    }",
      `llex.luaX_next(ls);
    let jf = cond(ls);
    checknext(ls, R.TK_THEN);
    enterblock(fs, bl, false);`,
    ),
    replace(
      "lparser",
      "luaK_ret(fs, 0, 0);  /* final return */\n    leaveblock(fs);",
      "leaveblock(fs); luaK_ret(fs, 0, 0);",
    ),
    // With no MOVE after it, a closure that `function f` stores in a local takes the statement's first line.
    replace("lparser", "luaK_exp2nextreg(fs, v);  /* fix it at the last register */", ""),
    replace("lparser", "/* function created in next register */", "luaK_exp2nextreg(fs, b);"),
  ],
};
