import { redefine, type Patch } from "../patch.js";

/** 5.1 refuses `[[` inside `[[...]]`, and says less about an unfinished long string. The value is a slice. */
export const longStrings: Patch = {
  name: "long-strings",
  edits: [
    redefine(
      "llex",
      "read_long_string",
      String.raw`(ls, seminfo, sep) {
    next(ls);
    if (currIsNewline(ls)) inclinenumber(ls);
    let start = ls.pos;
    for (;;) {
        if (ls.current === EOZ) lexerror(ls, "unfinished long " + (seminfo ? "string" : "comment"), TK_EOS);
        else if (currIsNewline(ls)) inclinenumber(ls);
        else if (ls.current === 93) {
            if (skip_sep(ls) === sep) break;
        } else if (ls.current === 91 && sep === 0) {
            if (skip_sep(ls) === 0) lexerror(ls, "nesting of [[...]] is deprecated", 91);
        } else next(ls);
    }
    if (seminfo) {
        seminfo.ts = ls.h.intern(ls.text.slice(start, ls.pos - sep - 1).replace(/\r\n?|\n\r?/g, "\n"));
        ls.delimiter = "[" + "=".repeat(sep) + "[";
    }
    next(ls);
}`,
    ),
  ],
};
