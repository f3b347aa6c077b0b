import { replace, replaceSpan, type Patch } from "../patch.js";
import { ENVIRONMENT } from "../../proto.js";

/** 5.1 has no `_ENV`. A global is a field of the function's environment, which a reserved upvalue index stands for. */
export const environments: Patch = {
  name: "environments",
  edits: [
    replaceSpan(
      "lparser",
      "singlevaraux(fs, ls.envn, vr, 1);",
      "/* this one must exist */",
      `init_exp(vr, expkind.VUPVAL, ${ENVIRONMENT});`,
    ),
    replaceSpan("lparser", "init_exp(v, expkind.VLOCAL, 0);  /* create and... */", "upvalue */", ""),
    replace("llex", "ls.envn = luaS_bless(L, LUA_ENV);", ""),
  ],
};
