// Line counts for the host. Only a function that the host wants counted has any instruction changed.
import type { Proto } from "../proto.js";
import { argC, jumpOf, Opcode, opcodeOf } from "./instructions.js";
import { Bits, Op, type Routine } from "./routine.js";

/** Whether an instruction is the program's own work, and not a jump or return that the compiler added. */
function counts({ code, lines }: Proto, pc: number): boolean {
  const opcode = opcodeOf(code[pc]);
  if (pc === code.length - 1 || opcode === Opcode.TForLoop || opcode === Opcode.ExtraArg) return false;
  if (opcode !== Opcode.Jmp || pc === 0) return true;
  const before = opcodeOf(code[pc - 1]);
  const followsTest = before >= Opcode.Eq && before <= Opcode.TestSet;
  return !followsTest && before !== Opcode.Return && lines[pc] !== lines[pc - 1];
}

/** Marks the instructions by which control can come to a line. */
function lineStarts(proto: Proto): Uint8Array {
  const { code, lines } = proto;
  const starts = new Uint8Array(code.length);
  let line = -1;
  for (let pc = 0; pc < code.length; pc++) {
    if (!counts(proto, pc)) continue;
    if (lines[pc] !== line) starts[pc] = 1;
    line = lines[pc];
  }
  code.forEach((word, pc) => {
    const opcode = opcodeOf(word);
    const skips = opcode === Opcode.LoadBool && argC(word) !== 0;
    if (!skips && opcode !== Opcode.Jmp && opcode !== Opcode.ForLoop && opcode !== Opcode.TForLoop) return;
    const target = pc + 1 + (skips ? 1 : jumpOf(word));
    if (lines[target] !== lines[pc] && counts(proto, target)) starts[target] = 1;
  });
  return starts;
}

/** The lines that a line counter can count in this function, not in those inside it, in rising order. */
export function activeLines(proto: Proto): number[] {
  const starts = lineStarts(proto);
  return [...new Set(proto.lines.filter((_, pc) => starts[pc]))].sort((a, b) => a - b);
}

export function countLines(routine: Routine, counter: Int32Array | undefined): void {
  if (counter === undefined) return;
  routine.plain = routine.code.slice();
  routine.coverage = { counts: counter, starts: lineStarts(routine.proto) };
  markLines(routine);
}

export function markLines({ code, coverage }: Routine): void {
  coverage?.starts.forEach((starts, pc) => {
    if (starts) code[pc] = (code[pc] & ~Bits.Op) | Op.Trace;
  });
}
