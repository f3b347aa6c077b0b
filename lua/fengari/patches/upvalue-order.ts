import { redefine, type Patch } from "../patch.js";

/** 5.1 reads an upvalue before the key or value that goes with it, so `t.x = f()` stores into the `t` that `f` replaced. */
export const upvalueOrder: Patch = {
  name: "upvalue-order",
  edits: [redefine("lcode", "luaK_exp2anyregup", "(fs, e) { luaK_exp2anyreg(fs, e); }")],
};
