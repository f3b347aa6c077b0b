// The compiler's instructions, which are fengari's: six bits of opcode, then A (8 bits), C (9) and B (9).

export const enum Opcode {
  Move = 0,
  LoadK = 1,
  LoadKx = 2,
  LoadBool = 3,
  LoadNil = 4,
  GetUpval = 5,
  GetTabUp = 6,
  GetTable = 7,
  SetTabUp = 8,
  SetUpval = 9,
  SetTable = 10,
  NewTable = 11,
  Self = 12,
  Add = 13,
  Sub = 14,
  Mul = 15,
  Mod = 16,
  Pow = 17,
  Div = 18,
  Unm = 25,
  Not = 27,
  Len = 28,
  Concat = 29,
  Jmp = 30,
  Eq = 31,
  Lt = 32,
  Le = 33,
  Test = 34,
  TestSet = 35,
  Call = 36,
  TailCall = 37,
  Return = 38,
  ForLoop = 39,
  ForPrep = 40,
  TForCall = 41,
  TForLoop = 42,
  SetList = 43,
  Closure = 44,
  Vararg = 45,
  ExtraArg = 46,
}

/** From this value up, an operand B or C names a constant and not a register. */
export const FIRST_CONSTANT = 256;
/** SETLIST stores a constructor's items in batches of this many. */
export const LIST_BATCH = 50;

export const opcodeOf = (word: number): Opcode => word & 63;
export const argA = (word: number): number => (word >>> 6) & 255;
export const argB = (word: number): number => word >>> 23;
export const argC = (word: number): number => (word >>> 14) & 511;
export const argBx = (word: number): number => word >>> 14;
export const argAx = (word: number): number => word >>> 6;
export const jumpOf = (word: number): number => (word >>> 14) - 131071;

/** Whether the instruction changes `register`, or at least leaves it unfit to be named after its last source. */
export function writes(word: number, register: number): boolean {
  const a = argA(word);
  switch (opcodeOf(word)) {
    case Opcode.LoadNil:
      return register >= a && register <= a + argB(word);
    case Opcode.Self:
      return register === a || register === a + 1;
    case Opcode.Call:
    case Opcode.TailCall:
    case Opcode.Vararg:
      return register >= a;
    case Opcode.TForCall:
      return register >= a + 2;
    case Opcode.SetTabUp:
    case Opcode.SetUpval:
    case Opcode.SetTable:
    case Opcode.SetList:
    case Opcode.Jmp:
    case Opcode.Eq:
    case Opcode.Lt:
    case Opcode.Le:
    case Opcode.Return:
    case Opcode.ExtraArg:
      return false;
    default:
      return register === a;
  }
}
