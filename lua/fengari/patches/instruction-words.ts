import { redefine, remove, replace, replaceSpan, type Patch } from "../patch.js";

/**
 * fengari makes an object of eight fields for each instruction, and fills it again at every change. Here an instruction
 * is a number: its fields are read through the GETARG functions, and set by position in the function being compiled.
 */
export const instructionWords: Patch = {
  name: "instruction-words",
  edits: [
    ...remove("lopcodes", "fullins"),
    replace("lopcodes", "module.exports.fullins             = fullins;", ""),
    redefine(
      "lopcodes",
      "setarg",
      `(fs, pc, v, pos, size) {
    let code = fs.f.code, mask = MASK1(size, pos);
    code[pc] = (code[pc] & ~mask) | ((v << pos) & mask);
}`,
    ),
    replace("lopcodes", "function(i,v) {\n    return setarg(i,", "function(fs, pc, v) { setarg(fs, pc,", 5),
    redefine("lopcodes", "SET_OPCODE", "(fs, pc, o) { setarg(fs, pc, o, POS_OP, SIZE_OP); }"),
    redefine("lopcodes", "SETARG_sBx", "(fs, pc, b) { SETARG_Bx(fs, pc, b + MAXARG_sBx); }"),
    replace("lopcodes", "return fullins(", "return (", 3),
    replace("lopcodes", "return i.opcode;", "return i & ((1 << SIZE_OP) - 1);"),
    ...["A", "B", "C", "Bx", "Ax"].map((x) =>
      replace("lopcodes", `return i.${x};`, `return (i >> POS_${x}) & MAXARG_${x};`),
    ),
    replace("lopcodes", "return i.sBx;", "return GETARG_Bx(i) - MAXARG_sBx;"),

    ...["previous", "fs.f.code[pc - 1]", "ie"].map((i) =>
      replace("lcode", `(${i}.opcode`, `(lopcodes.GET_OPCODE(${i})`),
    ),
    replace("lcode", "(i.opcode", "(lopcodes.GET_OPCODE(i)", 2),
    replace("lcode", "&& ins.opcode", "&& lopcodes.GET_OPCODE(ins)"),
    replace("lcode", "previous.A", "lopcodes.GETARG_A(previous)"),
    replace("lcode", "previous.B", "lopcodes.GETARG_B(previous)"),
    replace("lcode", " i.B", " lopcodes.GETARG_B(i)", 2),
    replace("lcode", " i.C", " lopcodes.GETARG_C(i)"),
    replace("lcode", "ie.B", "lopcodes.GETARG_B(ie)"),
    replace("lcode", "fs.f.code[pc].sBx", "lopcodes.GETARG_sBx(fs.f.code[pc])"),
    replace("lcode", "getinstruction(fs, e).A", "lopcodes.GETARG_A(getinstruction(fs, e))"),

    replace("lcode", "(previous, ", "(fs, fs.pc - 1, ", 2),
    replace("lcode", "let jmp = fs.f.code[pc];", ""),
    replace("lcode", "SETARG_sBx(jmp,", "SETARG_sBx(fs, pc,"),
    replace("lcode", "SETARG_A(i,", "SETARG_A(fs, pc,"),
    replaceSpan("lcode", "let ins = fs.f.code[list];", "SETARG_A(ins,", "lopcodes.SETARG_A(fs, list,"),
    replace("lcode", "SETARG_B(ins,", "SETARG_B(fs, e2.u.info,"),
    replace("lcode", "(getinstruction(fs, e), ", "(fs, e.u.info, ", 2),
    replace("lcode", "let pc = getinstruction(fs, e);", "let pc = e.u.info;", 2),
    replace("lcode", "let pc = getjumpcontrol(fs, e.u.info);", "let pc = getjumpcontroloffset(fs, e.u.info);"),
    replace("lcode", "!(pc.A)", "lopcodes.GETARG_A(fs.f.code[pc]) ^ 1"),
    replace("lcode", "SETARG_A(pc,", "SETARG_A(fs, pc,", 3),
    replace("lcode", "SETARG_B(pc,", "SETARG_B(fs, pc,"),
    replace("lcode", "(nelems - 1)/lopcodes.LFIELDS_PER_FLUSH", "Math.floor((nelems - 1)/lopcodes.LFIELDS_PER_FLUSH)"),
    replace("lparser", "(fs.f.code[pc], ", "(fs, pc, ", 2),
    replace("lparser", "(getinstruction(fs, v.v), ", "(fs, v.v.u.info, "),
    replace("lparser", "(getinstruction(fs, e), ", "(fs, e.u.info, "),
  ],
};
