import type { Constant, Proto } from "../proto.js";

/**
 * The interpreter's own instructions, one for each of the compiler's, so that both share a program counter.
 * A word holds the operation (6 bits), two flags, and then either A, B and C (8 bits each) or a jump (24 bits).
 * "The site" is the instruction's entry in `Routine.sites`.
 */
export const enum Op {
  Move,
  Constant,
  ConstantAndSkip,
  GetUpvalue,
  SetUpvalue,
  GetGlobal,
  GetUpvalueField,
  GetField,
  GetTable,
  Self,
  SetField,
  SetTable,
  NewTable,
  NewRecord,
  SetList,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Negate,
  Not,
  Length,
  Concat,
  Jump,
  /** A jump that goes back or closes upvalues. Its jump bits hold -1, so that a test before it falls into it. */
  Loop,
  IfNil,
  IfConstant,
  IfEqual,
  IfLess,
  IfLessEqual,
  IfTrue,
  TestSet,
  Call,
  Return,
  ForPrepare,
  ForLoop,
  ForIn,
  Closure,
  Vararg,
  /** Too rare for a case of its own: run from the compiler's instruction. */
  General,
  /** Stands in for another operation while a hook or a line counter watches it. */
  Trace,
}

export const enum Bits {
  Op = 63,
  /** B is a constant, held in the site. */
  ConstantB = 64,
  /** C is a constant: in the site, or for a store, in `Routine.constants`. */
  ConstantC = 128,
  /** Of a table access: the table is an upvalue. */
  Upvalue = ConstantB,
  /** Of a call: it is a tail call. Of a return: there may be upvalues to close. */
  Tail = ConstantB,
  Closes = ConstantB,
  /** The result on which a test jumps: A for a comparison, and C for a test of truth. */
  Expected = 1 << 8,
  ExpectedTruth = 1 << 24,
}

const NO_CODE = new Int32Array(0);
const NOTHING: never[] = [];

/** What one VM keeps about a compiled function. Most of it is made at the first call. */
export class Routine {
  code: Int32Array = NO_CODE;
  /** Each instruction's constant, cache or child, at the index after its own. */
  sites: unknown[] = NOTHING;
  constants: readonly Constant[] = NOTHING;
  parameters = 0;
  size = 0;
  /** Whether a call must go through `setUp`: the first one, and every one of a vararg function. */
  needsSetup = true;
  /** The code with no `Trace` in it, once there is any in `code`. */
  plain: Int32Array | undefined = undefined;
  /** The host's counts by line, and which instructions add to them. */
  coverage: { counts: Int32Array; starts: Uint8Array } | undefined = undefined;

  constructor(readonly proto: Proto) {}
}
