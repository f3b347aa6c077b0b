import { redefine, replace, type Patch } from "../patch.js";

/**
 * 5.1 reads an upvalue before the key or value that goes with it, so `t.x = f()` stores into the `t` that `f` replaced.
 * The read joins the table access in one instruction only where nothing comes between them.
 */
export const upvalueOrder: Patch = {
  name: "upvalue-order",
  edits: [
    redefine(
      "lcode",
      "luaK_exp2anyregup",
      `(fs, e) { luaK_exp2anyreg(fs, e); };
const codetableaccess = function(fs, op, a, b, c) {
    let reads = op === OpCodesI.OP_GETTABLE, table = reads ? b : a, last = fs.pc - 1;
    let direct = (reads || op === OpCodesI.OP_SETTABLE) && table >= fs.nactvar && last >= fs.lasttarget;
    let i = direct ? fs.f.code[last] : 0;
    if (lopcodes.GET_OPCODE(i) !== OpCodesI.OP_GETUPVAL || lopcodes.GETARG_A(i) !== table ||
            fs.f.lineinfo[last] !== fs.ls.lastline)
        return luaK_codeABC(fs, op, a, b, c);
    fs.pc--;
    if (reads) return luaK_codeABC(fs, OpCodesI.OP_GETTABUP, a, lopcodes.GETARG_B(i), c);
    return luaK_codeABC(fs, OpCodesI.OP_SETTABUP, lopcodes.GETARG_B(i), b, c);
}`,
    ),
    replace("lcode", "luaK_codeABC(fs, op, 0, e.u.ind.t,", "codetableaccess(fs, op, 0, e.u.ind.t,"),
    replace("lcode", "luaK_codeABC(fs, op, vr.u.ind.t,", "codetableaccess(fs, op, vr.u.ind.t,"),
  ],
};
