import { replace, type Patch } from "../patch.js";

/** 5.1 refuses a call whose opening parenthesis starts a line. */
export const ambiguousCall: Patch = {
  name: "ambiguous-call",
  edits: [
    replace(
      "lparser",
      "/* funcargs -> '(' [ explist ] ')' */",
      `check_condition(ls, ls.linenumber === ls.lastline, "ambiguous syntax (function call x new statement)");`,
    ),
  ],
};
