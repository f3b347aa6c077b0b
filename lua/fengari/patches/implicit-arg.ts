import { replace, type Patch } from "../patch.js";

/** A 5.1 vararg function has a local `arg`, which holds the extra arguments unless the body uses `...`. */
export const implicitArg: Patch = {
  name: "implicit-arg",
  edits: [
    replace(
      "lparser",
      "f.is_vararg = true;  /* declared vararg */",
      `f.is_vararg = f.needs_arg = true; new_localvarliteral(ls, "arg"); nparams++;`,
    ),
    replace("lparser", "f.numparams = fs.nactvar;", "f.numparams = fs.nactvar - (f.is_vararg ? 1 : 0);"),
    replace("lparser", "init_exp(v, expkind.VVARARG,", "fs.f.needs_arg = false; init_exp(v, expkind.VVARARG,"),
  ],
};
