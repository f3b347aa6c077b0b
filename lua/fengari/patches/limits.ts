import { redefine, replace, replaceSpan, type Patch } from "../patch.js";

/** 5.1's limits on nesting, registers and assignments, in its words. fengari leaves the number of functions unchecked. */
export const limits: Patch = {
  name: "limits",
  edits: [
    redefine(
      "lparser",
      "errorlimit",
      `(fs, limit, what) {
    let line = fs.f.linedefined;
    semerror(fs.ls, (line === 0 ? "main function" : "function at line " + line) + " has more than " + limit + " " + what);
}`,
    ),
    redefine(
      "lparser",
      "enterlevel",
      `(ls) {
    if (++ls.L.nCcalls > LUAI_MAXCCALLS) semerror(ls, "chunk has too many syntax levels");
}`,
    ),
    replaceSpan(
      "lparser",
      "checklimit(ls.fs, nvars + ls.L.nCcalls,",
      ";",
      `checklimit(ls.fs, nvars, LUAI_MAXCCALLS - ls.L.nCcalls, "variables in assignment");`,
    ),
    replace("lparser", "f.p[fs.np++] = clp;", `checklimit(fs, fs.np + 1, 262143, "functions"); f.p[fs.np++] = clp;`),
    replace("lcode", "const MAXREGS = 255;", "const MAXREGS = 250;"),
    replace("lcode", "function or expression needs too many registers", "function or expression too complex"),
  ],
};
