import { redefine, replace, type Patch } from "../patch.js";

/** Syntax errors read as 5.1's do: every token is quoted, and a string is shown with its escapes resolved. */
export const messages: Patch = {
  name: "messages",
  edits: [
    redefine(
      "llex",
      "luaX_token2str",
      `(ls, token) { return "'" + tokentext(token) + "'"; };
const tokentext = function(token) {
    if (token >= FIRST_RESERVED) return luaX_tokens[token - FIRST_RESERVED];
    return token < 32 || token === 127 ? "char(" + token + ")" : String.fromCharCode(token);
}`,
    ),
    redefine(
      "llex",
      "txtToken",
      `(ls, token) {
    if (token === TK_STRING) return ls.delimiter + ls.t.seminfo.ts + ls.delimiter.replaceAll("[", "]");
    return token === TK_NAME || token === TK_FLT ? ls.text.slice(ls.start, ls.pos) : tokentext(token);
}`,
    ),
    redefine(
      "llex",
      "lexerror",
      String.raw`(ls, msg, token) {
    if (token) errornear(ls, msg, txtToken(ls, token));
    ls.L.fail(msg, ls.linenumber);
};
const errornear = function(ls, msg, text) {
    ls.L.fail(msg + " near '" + text.split("\0", 1)[0] + "'", ls.linenumber);
}`,
    ),
    replace(
      "llex",
      `lexerror(ls, to_luastring("invalid long string delimiter", true), TK_STRING);`,
      `errornear(ls, "invalid long string delimiter", ls.text.slice(ls.start, ls.pos));`,
    ),
  ],
};
