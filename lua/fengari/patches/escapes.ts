import { redefine, remove, type Patch } from "../patch.js";

/** 5.1 has no `\x`, `\z` or `\u`: a backslash before any other character just gives that character. */
export const escapes: Patch = {
  name: "escapes",
  edits: [
    ...remove("llex", "esccheck", "gethexa", "readhexaesc", "readutf8desc", "utf8esc"),
    redefine(
      "llex",
      "readdecesc",
      `(ls) {
    let r = 0;
    for (let i = 0; i < 3 && lisdigit(ls.current); i++, next(ls)) r = 10 * r + ls.current - 48;
    return r;
}`,
    ),
    redefine(
      "llex",
      "read_string",
      String.raw`(ls, del, seminfo) {
    let quote = ls.delimiter = del === 34 ? '"' : "'";
    let value = "";
    for (next(ls); ; ) {
        let text = ls.text, end = ls.pos;
        for (; end < text.length; end++) {
            let c = text.charCodeAt(end);
            if (c === del || c === 92 || c === 10 || c === 13) break;
        }
        value += text.slice(ls.pos, end);
        seek(ls, end);
        if (ls.current === del) break;
        if (ls.current === EOZ) lexerror(ls, "unfinished string", TK_EOS);
        if (currIsNewline(ls)) errornear(ls, "unfinished string", quote + value);
        next(ls);
        if (currIsNewline(ls)) {
            inclinenumber(ls);
            value += "\n";
        } else if (lisdigit(ls.current)) {
            let byte = readdecesc(ls);
            if (byte > 255) errornear(ls, "escape sequence too large", quote + value);
            value += String.fromCharCode(byte);
        } else if (ls.current !== EOZ) {
            let letter = text[ls.pos], known = "abfnrtv".indexOf(letter);
            value += known < 0 ? letter : "\x07\b\f\n\r\t\v"[known];
            next(ls);
        }
    }
    next(ls);
    seminfo.ts = ls.h.intern(value);
}`,
    ),
  ],
};
