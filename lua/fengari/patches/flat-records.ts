import { replace, replaceSpan, type Patch } from "../patch.js";

/** An expression's description is three objects, and fields that start as NaN make V8 box every integer put in them. */
export const flatRecords: Patch = {
  name: "flat-records",
  edits: [
    replaceSpan(
      "lparser",
      "this.u = {",
      "\n        };",
      "this.nval = null; this.info = this.idx = this.table = this.vt = 0;",
    ),
    replace(
      "lparser",
      "this.u = e.u;",
      "this.nval = e.nval; this.info = e.info; this.idx = e.idx; this.table = e.table; this.vt = e.vt;",
    ),
    replace("lparser", "this.t = new expdesc(); /* table descriptor */", "this.t = null;"),
    replace("lparser", ".u.ind.t", ".table", 2),
    replace("lcode", ".u.ind.t", ".table", 4),
    replace("lparser", ".u.ind.", ".", 4),
    replace("lcode", ".u.ind.", ".", 8),
    replace("lparser", ".u.", ".", 16),
    replace("lcode", ".u.", ".", 62),
    replace("llex", "this.r = NaN;", "this.r = null;"),
    replace("llex", "NaN", "0", 5),
    replace("lparser", "NaN", "0", 29),
  ],
};
