// Chooses the interpreter's instructions for a function, at its first call.
import { Field } from "../field.js";
import { ENVIRONMENT, type Constant, type Proto } from "../proto.js";
import type { Shape } from "../shape.js";
import type { LuaValue } from "../values.js";
import { argA, argB, argBx, argC, FIRST_CONSTANT, jumpOf, Opcode, opcodeOf, writes } from "./instructions.js";
import { Bits, Op, type Routine } from "./routine.js";

/** The layout that a table constructor is about to fill. */
export class Template {
  constructor(
    readonly shape: Shape,
    readonly blank: readonly LuaValue[],
  ) {}
}

export function translate(routine: Routine, root: Shape): void {
  const { proto } = routine;
  const translator = new Translator(proto, root);
  const code = new Int32Array(proto.code.length);
  const sites: unknown[] = [undefined];
  for (let pc = 0; pc < code.length; pc++) {
    translator.site = undefined;
    code[pc] = translator.instruction(pc);
    sites.push(translator.site);
  }
  routine.code = code;
  routine.sites = sites;
  routine.constants = proto.constants;
  routine.parameters = proto.numparams;
  routine.size = proto.maxstacksize + 1;
  routine.needsSetup = proto.isVararg;
}

function encode(op: number, a: number, b = 0, c = 0): number {
  return op | (a << 8) | ((b & 255) << 16) | (c << 24);
}

class Translator {
  /** The site of the instruction just chosen. */
  site: unknown = undefined;
  private readonly code: Int32Array;
  private readonly constants: Constant[];
  private readonly makesClosures: boolean;
  /** A main chunk is long and runs once, so its instructions share one cache for each name. */
  private readonly shared: Field[] | undefined;

  constructor(
    proto: Proto,
    private readonly root: Shape,
  ) {
    this.code = proto.code;
    this.constants = proto.constants;
    this.makesClosures = this.code.some((word) => opcodeOf(word) === Opcode.Closure);
    this.shared = proto.linedefined === 0 && this.code.length > 500 ? [] : undefined;
  }

  instruction(pc: number): number {
    const word = this.code[pc];
    const a = argA(word);
    const b = argB(word);
    const c = argC(word);
    switch (opcodeOf(word)) {
      case Opcode.Move:
        return encode(Op.Move, a, b);
      case Opcode.LoadK:
        this.site = this.constants[argBx(word)];
        return encode(Op.Constant, a);
      case Opcode.LoadBool:
        this.site = b !== 0;
        return encode(c === 0 ? Op.Constant : Op.ConstantAndSkip, a);
      case Opcode.LoadNil:
        return b === 0 ? encode(Op.Constant, a) : Op.General;
      case Opcode.GetUpval:
        return encode(Op.GetUpvalue, a, b);
      case Opcode.SetUpval:
        return encode(Op.SetUpvalue, a, b);
      case Opcode.GetTabUp:
        if (this.takeField(c)) return encode(b === ENVIRONMENT ? Op.GetGlobal : Op.GetUpvalueField, a, b);
        return b === ENVIRONMENT ? Op.General : encode(Op.GetTable | Bits.Upvalue | this.takeC(c), a, b, c);
      case Opcode.GetTable:
        return this.takeField(c) ? encode(Op.GetField, a, b) : encode(Op.GetTable | this.takeC(c), a, b, c);
      case Opcode.Self:
        return this.takeField(c) ? encode(Op.Self, a, b) : Op.General;
      case Opcode.SetTabUp:
        return this.store(Bits.Upvalue, a, b, c);
      case Opcode.SetTable:
        return this.store(0, a, b, c);
      case Opcode.NewTable:
        this.site = c === 0 ? undefined : this.template(pc, a, c);
        return encode(this.site === undefined ? Op.NewTable : Op.NewRecord, a);
      case Opcode.SetList:
        return c === 1 && b > 0 ? encode(Op.SetList, a, b) : Op.General;
      case Opcode.Add:
        return this.binary(Op.Add, a, b, c);
      case Opcode.Sub:
        return this.binary(Op.Subtract, a, b, c);
      case Opcode.Mul:
        return this.binary(Op.Multiply, a, b, c);
      case Opcode.Div:
        return this.binary(Op.Divide, a, b, c);
      case Opcode.Mod:
        return this.binary(Op.Modulo, a, b, c);
      case Opcode.Unm:
        return encode(Op.Negate, a, b);
      case Opcode.Not:
        return encode(Op.Not, a, b);
      case Opcode.Len:
        return encode(Op.Length, a, b);
      case Opcode.Concat:
        return encode(Op.Concat, a, b, c);
      case Opcode.Jmp:
        if (a === 0 && jumpOf(word) >= 0) return Op.Jump | (jumpOf(word) << 8);
        this.site = (jumpOf(word) << 8) | a;
        return Op.Loop | (-1 << 8);
      case Opcode.Eq:
        return this.equality(a, b, c);
      case Opcode.Lt:
        return this.binary(Op.IfLess, a, b, c);
      case Opcode.Le:
        return this.binary(Op.IfLessEqual, a, b, c);
      case Opcode.Test:
        return encode(Op.IfTrue, a, 0, c);
      case Opcode.TestSet:
        return encode(Op.TestSet, a, b, c);
      case Opcode.Call:
        return encode(Op.Call, a, b, c);
      case Opcode.TailCall:
        return encode(Op.Call | Bits.Tail, a, b, 0);
      case Opcode.Return:
        return encode(Op.Return | (this.makesClosures ? Bits.Closes : 0), a, b);
      case Opcode.ForPrep:
        this.site = jumpOf(word);
        return encode(Op.ForPrepare, a);
      case Opcode.ForLoop:
        this.site = jumpOf(word);
        return encode(Op.ForLoop, a);
      case Opcode.TForCall:
        this.site = jumpOf(this.code[pc + 1]) + 1;
        return encode(Op.ForIn, a, 0, c);
      case Opcode.Closure:
        return encode(Op.Closure, a);
      case Opcode.Vararg:
        return encode(Op.Vararg, a, b);
      default:
        return Op.General;
    }
  }

  private nameAt(operand: number): string | undefined {
    const key = operand < FIRST_CONSTANT ? undefined : this.constants[operand - FIRST_CONSTANT];
    return typeof key === "string" ? key : undefined;
  }

  /** If the operand is a constant string, makes a cache for it the site. */
  private takeField(operand: number): boolean {
    const name = this.nameAt(operand);
    if (name === undefined) return false;
    this.site = this.shared ? (this.shared[operand - FIRST_CONSTANT] ??= new Field(name)) : new Field(name);
    return true;
  }

  /** If the operand is a constant, makes it the site and gives the flag that says so. */
  private takeC(operand: number): number {
    if (operand < FIRST_CONSTANT) return 0;
    this.site = this.constants[operand - FIRST_CONSTANT];
    return Bits.ConstantC;
  }

  private binary(op: Op, a: number, b: number, c: number): number {
    if (b < FIRST_CONSTANT) return encode(op | this.takeC(c), a, b, c);
    if (c >= FIRST_CONSTANT) return Op.General;
    this.site = this.constants[b - FIRST_CONSTANT];
    return encode(op | Bits.ConstantB, a, 0, c);
  }

  private equality(expected: number, b: number, c: number): number {
    if (b < FIRST_CONSTANT && c < FIRST_CONSTANT) return encode(Op.IfEqual, expected, b, c);
    if (b >= FIRST_CONSTANT && c >= FIRST_CONSTANT) return Op.General;
    this.takeC(Math.max(b, c));
    return encode(this.site === undefined ? Op.IfNil : Op.IfConstant, expected, Math.min(b, c));
  }

  private store(flag: number, a: number, b: number, c: number): number {
    const flags = flag | (c < FIRST_CONSTANT ? 0 : Bits.ConstantC);
    if (this.takeField(b)) return encode(Op.SetField | flags, a, 0, c);
    if (this.takeC(b) !== 0 && this.site === undefined) return Op.General;
    return encode(Op.SetTable | flags, a, b, c);
  }

  /** The shape with the named keys that the constructor at `start` begins with. It has at most `count` keys. */
  private template(start: number, table: number, count: number): Template | undefined {
    let shape = this.root;
    const blank: LuaValue[] = [undefined];
    for (let pc = start + 1; pc < this.code.length && shape.size < count; pc++) {
      const word = this.code[pc];
      if (opcodeOf(word) !== Opcode.SetTable || argA(word) !== table) {
        if (writes(word, table)) break;
        continue;
      }
      const name = this.nameAt(argB(word));
      if (name === undefined || shape.find(name) >= 0) break;
      shape = shape.withConstant(name);
      blank[shape.size - 1] = undefined;
    }
    return shape.size > 0 && shape.isShared ? new Template(shape, blank) : undefined;
  }
}
