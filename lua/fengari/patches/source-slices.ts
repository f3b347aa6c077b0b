import { char, redefine, remove, replace, replaceSpan, type Patch } from "../patch.js";

/**
 * fengari copies each token byte by byte into a buffer, then hashes a copy of that. Our strings are JavaScript's, so a
 * token is a slice of the source. `ls.pos` is where `ls.current` came from, and `ls.start` where the token began.
 */
export const sourceSlices: Patch = {
  name: "source-slices",
  edits: [
    replace(
      "llex",
      "this.z = null; /* input stream */",
      `this.text = ""; this.pos = -1; this.start = 0; this.delimiter = "";`,
    ),
    replace("llex", "ls.current = firstchar;", ""),
    replace("llex", "(L, ls, z, source, firstchar)", "(L, ls, text, source)"),
    replace(
      "llex",
      "ls.z = z;",
      "ls.text = text; ls.h = new StringTable(text, luaX_tokens.slice(0, TK_IDIV - FIRST_RESERVED));",
    ),
    replace("llex", "luaZ_resizebuffer(L, ls.buff, LUA_MINBUFFER);", "next(ls);"),
    replaceSpan("llex", "const {\n    luaS_bless,", "luaS_new\n", "const { StringTable"),
    redefine(
      "llex",
      "next",
      `(ls) { seek(ls, ls.pos + 1); };
const seek = function(ls, pos) {
    ls.pos = pos;
    ls.current = pos < ls.text.length ? ls.text.charCodeAt(pos) : EOZ;
}`,
    ),
    ...remove("llex", "save", "save_and_next", "isreserved"),
    replace("llex", "module.exports.isreserved       = isreserved;", ""),
    replaceSpan("llex", "const token_to_index =", "= i);", ""),
    replace("llex", "const TVtrue = new lobject.TValue(LUA_TBOOLEAN, true);", ""),
    redefine("llex", "luaX_newstring", "(ls, str) { return str; }"),
    replace("llex", "    luaZ_resetbuffer(ls.buff);\n    for (;;) {", "for (;;) { ls.start = ls.pos;"),
    replace("llex", "luaZ_resetbuffer(ls.buff);  /* 'skip_sep' may dirty the buffer */", ""),
    replace("llex", "luaZ_resetbuffer(ls.buff);  /* previous call may dirty the buff. */", ""),
    replaceSpan(
      "llex",
      "do {\n                        save_and_next(ls);",
      "return TK_NAME;",
      `let entry = ls.h.name(ls.pos);
    seminfo.ts = entry.text;
    seek(ls, ls.pos + entry.text.length);
    return entry.reserved < 0 ? TK_NAME : entry.reserved + FIRST_RESERVED;`,
    ),
    replace("llex", "save_and_next(ls);\n                if (check_next1(", "next(ls); if (check_next1("),
    replaceSpan(
      "llex",
      `save_and_next(ls);\n    while (ls.current === ${char("=")})`,
      "save_and_next(ls);",
      "next(ls); while (ls.current === 61) { next(ls);",
    ),
    redefine("lparser", "eqstr", "(a, b) { return a === b; }"),
  ],
};
