// The interpreter's loop. It is one long function because V8 keeps its state in registers only that way, and the
// common case of each instruction is written out because V8 inlines little into a function of this size.
import type { Field } from "../field.js";
import { ENVIRONMENT } from "../proto.js";
import { LuaTable } from "../table.js";
import { Closure, Intrinsic, Native, NO_RESULTS, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import { addFrame, callNative, copyVarargs, place, redirectCall, reserve, setUp, Wanted } from "./calls.js";
import { closeUpvalues, makeClosure } from "./closures.js";
import { runGeneral } from "./general.js";
import { entered, trace } from "./hooks.js";
import { index, indexField, inherited, setIndex, setIndexField } from "./indexing.js";
import { callIterator, prepareLoop, stepTraversal } from "./loops.js";
import { arithmetic, concatRange, equals, lengthOf, lessEqual, lessThan } from "./operators.js";
import { Bits, Op } from "./routine.js";
import type { Template } from "./translate.js";

/** What `run` gives to be called again. It is known by identity. */
const PAUSED: readonly LuaValue[] = [];

/** Runs the innermost frame until one that TypeScript called returns, or the thread yields. */
export function execute(vm: Vm): Results {
  // V8's code for a loop that is already running is much slower than its code for a fresh call.
  let results = run(vm);
  while (typeof results === "object" && results === PAUSED) results = run(vm);
  return results;
}

/** Settles the budget at the instruction before `pc`, and has the frame go on from `next`. */
function pause(vm: Vm, pc: number, next: number): Results {
  vm.frame.pc = pc;
  vm.settle();
  vm.frame.pc = next;
  return PAUSED;
}

function run(vm: Vm): Results {
  const stack = vm.thread.stack;
  let frame = vm.frame;
  let closure = frame.fn as Closure;
  let code = closure.routine.code;
  let sites = closure.routine.sites;
  let base = frame.base | 0;
  let pc = frame.pc | 0;
  let i = code[pc++];
  for (;;) {
    const a = (base + ((i >> 8) & 255)) | 0;
    switch ((i & Bits.Op) as Op) {
      case Op.Move:
        stack[a] = stack[base + ((i >> 16) & 255)];
        break;
      case Op.Constant:
        stack[a] = sites[pc] as LuaValue;
        break;
      case Op.ConstantAndSkip:
        stack[a] = sites[pc++] as LuaValue;
        break;
      case Op.GetUpvalue: {
        const upvalue = closure.upvalues[(i >> 16) & 255];
        stack[a] = upvalue.values[upvalue.index];
        break;
      }
      case Op.SetUpvalue: {
        const upvalue = closure.upvalues[(i >> 16) & 255];
        upvalue.values[upvalue.index] = stack[a];
        break;
      }
      case Op.GetGlobal: {
        const field = sites[pc] as Field;
        const table = closure.env;
        let value = table.shape === field.shape && field.slot >= 0 ? table.values[field.slot] : undefined;
        if (value === undefined) {
          frame.pc = pc;
          value = indexField(vm, table, field);
        }
        stack[a] = value;
        break;
      }
      case Op.GetUpvalueField:
      case Op.GetField: {
        const field = sites[pc] as Field;
        let object: LuaValue;
        if ((i & Bits.Op) === Op.GetField) object = stack[base + ((i >> 16) & 255)];
        else {
          const upvalue = closure.upvalues[(i >> 16) & 255];
          object = upvalue.values[upvalue.index];
        }
        let value: LuaValue;
        if (object instanceof LuaTable && object.shape === field.shape && field.slot >= 0) {
          value = object.values[field.slot];
        }
        if (value === undefined) {
          frame.pc = pc;
          value = indexField(vm, object, field);
        }
        stack[a] = value;
        break;
      }
      case Op.Self: {
        const field = sites[pc] as Field;
        const object = stack[base + ((i >> 16) & 255)];
        let value: LuaValue;
        if (object instanceof LuaTable && object.shape === field.shape) {
          value = field.slot >= 0 ? object.values[field.slot] : inherited(object, field);
        }
        if (value === undefined) {
          frame.pc = pc;
          value = indexField(vm, object, field);
        }
        stack[a + 1] = object;
        stack[a] = value;
        break;
      }
      case Op.GetTable: {
        let object: LuaValue;
        if ((i & Bits.Upvalue) === 0) object = stack[base + ((i >> 16) & 255)];
        else {
          const upvalue = closure.upvalues[(i >> 16) & 255];
          object = upvalue.values[upvalue.index];
        }
        const key = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        let value: LuaValue;
        if (typeof key === "number" && object instanceof LuaTable) {
          const at = key | 0;
          if (at === key && at > 0 && at <= object.array.length) value = object.array[at - 1];
        }
        if (value === undefined) {
          frame.pc = pc;
          value = index(vm, object, key);
        }
        stack[a] = value;
        break;
      }
      case Op.SetField:
      case Op.SetTable: {
        let object: LuaValue;
        if ((i & Bits.Upvalue) === 0) object = stack[a];
        else if (a - base === ENVIRONMENT) object = closure.env;
        else {
          const upvalue = closure.upvalues[a - base];
          object = upvalue.values[upvalue.index];
        }
        const value = i & Bits.ConstantC ? closure.routine.constants[i >>> 24] : stack[base + (i >>> 24)];
        if ((i & Bits.Op) === Op.SetField) {
          const field = sites[pc] as Field;
          if (object instanceof LuaTable && object.shape === field.shape && field.slot >= 0) {
            if (object.metatable === undefined || object.values[field.slot] !== undefined) {
              object.values[field.slot] = value;
              break;
            }
          }
          frame.pc = pc;
          setIndexField(vm, object, field, value);
          break;
        }
        let key = sites[pc] as LuaValue;
        if (key === undefined) key = stack[base + ((i >> 16) & 255)];
        if (typeof key === "number" && value !== undefined && object instanceof LuaTable) {
          const at = key | 0;
          if (at === key && at > 0 && at <= object.array.length && object.array[at - 1] !== undefined) {
            object.array[at - 1] = value;
            break;
          }
        }
        frame.pc = pc;
        setIndex(vm, object, key, value);
        break;
      }
      case Op.NewTable:
        vm.objectsMade++;
        stack[a] = new LuaTable();
        break;
      case Op.NewRecord: {
        const template = sites[pc] as Template;
        const table = new LuaTable();
        table.shape = template.shape;
        table.values = template.blank.slice();
        vm.objectsMade++;
        stack[a] = table;
        break;
      }
      case Op.SetList:
        (stack[a] as LuaTable).setList(0, stack.slice(a + 1, a + 1 + ((i >> 16) & 255)));
        break;
      case Op.Add: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        if (typeof x === "number" && typeof y === "number") stack[a] = x + y;
        else {
          frame.pc = pc;
          stack[a] = arithmetic(vm, "add", x, y);
        }
        break;
      }
      case Op.Subtract: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        if (typeof x === "number" && typeof y === "number") stack[a] = x - y;
        else {
          frame.pc = pc;
          stack[a] = arithmetic(vm, "sub", x, y);
        }
        break;
      }
      case Op.Multiply: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        if (typeof x === "number" && typeof y === "number") stack[a] = x * y;
        else {
          frame.pc = pc;
          stack[a] = arithmetic(vm, "mul", x, y);
        }
        break;
      }
      case Op.Divide: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        if (typeof x === "number" && typeof y === "number") stack[a] = x / y;
        else {
          frame.pc = pc;
          stack[a] = arithmetic(vm, "div", x, y);
        }
        break;
      }
      case Op.Modulo: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        if (typeof x === "number" && typeof y === "number") stack[a] = x - Math.floor(x / y) * y;
        else {
          frame.pc = pc;
          stack[a] = arithmetic(vm, "mod", x, y);
        }
        break;
      }
      case Op.Negate: {
        const x = stack[base + ((i >> 16) & 255)];
        frame.pc = pc;
        stack[a] = typeof x === "number" ? -x : arithmetic(vm, "unm", x, x);
        break;
      }
      case Op.Not: {
        const x = stack[base + ((i >> 16) & 255)];
        stack[a] = x === undefined || x === false;
        break;
      }
      case Op.Length:
        frame.pc = pc;
        stack[a] = lengthOf(vm, stack[base + ((i >> 16) & 255)]);
        break;
      case Op.Concat:
        frame.pc = pc;
        stack[a] = concatRange(vm, stack, base + ((i >> 16) & 255), base + (i >>> 24));
        break;
      case Op.Jump:
        pc += i >> 8;
        break;
      case Op.Loop: {
        const jump = sites[pc] as number;
        if (jump & 255) closeUpvalues(vm.thread, base + (jump & 255) - 1);
        if (--vm.budget < 0) return pause(vm, pc, pc + (jump >> 8));
        pc += jump >> 8;
        break;
      }
      // A test is followed by a jump, which it takes if the result is the expected one.
      case Op.IfNil:
        pc += (stack[base + ((i >> 16) & 255)] === undefined ? i : ~i) & Bits.Expected ? (code[pc] >> 8) + 1 : 1;
        break;
      case Op.IfConstant:
        pc += (stack[base + ((i >> 16) & 255)] === sites[pc] ? i : ~i) & Bits.Expected ? (code[pc] >> 8) + 1 : 1;
        break;
      case Op.IfEqual: {
        const x = stack[base + ((i >> 16) & 255)];
        const y = stack[base + (i >>> 24)];
        frame.pc = pc;
        const result = x === y || (typeof x === "object" && equals(vm, x, y));
        pc += (result ? i : ~i) & Bits.Expected ? (code[pc] >> 8) + 1 : 1;
        break;
      }
      case Op.IfLess: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        frame.pc = pc;
        const result = typeof x === "number" && typeof y === "number" ? x < y : lessThan(vm, x, y);
        pc += (result ? i : ~i) & Bits.Expected ? (code[pc] >> 8) + 1 : 1;
        break;
      }
      case Op.IfLessEqual: {
        const x = i & Bits.ConstantB ? (sites[pc] as LuaValue) : stack[base + ((i >> 16) & 255)];
        const y = i & Bits.ConstantC ? (sites[pc] as LuaValue) : stack[base + (i >>> 24)];
        frame.pc = pc;
        const result = typeof x === "number" && typeof y === "number" ? x <= y : lessEqual(vm, x, y);
        pc += (result ? i : ~i) & Bits.Expected ? (code[pc] >> 8) + 1 : 1;
        break;
      }
      case Op.IfTrue: {
        const x = stack[a];
        pc += (x === undefined || x === false ? ~i : i) & Bits.ExpectedTruth ? (code[pc] >> 8) + 1 : 1;
        break;
      }
      case Op.TestSet: {
        const x = stack[base + ((i >> 16) & 255)];
        if ((x === undefined || x === false ? ~i : i) & Bits.ExpectedTruth) {
          stack[a] = x;
          pc += code[pc] >> 8;
        }
        pc++;
        break;
      }
      case Op.Call: {
        let count = ((i >> 16) & 255) - 1;
        if (count < 0) count = vm.top - a - 1;
        frame.pc = pc;
        let fn = stack[a];
        if (!(fn instanceof Closure)) {
          if (!(fn instanceof Native)) fn = redirectCall(vm, a, count++);
          if (fn instanceof Native) {
            if (callNative(vm, fn, a, count, (i >>> 24) - 1)) break;
            return undefined;
          }
        }
        closure = fn;
        const routine = closure.routine;
        let func = a;
        if (i & Bits.Tail) {
          closeUpvalues(vm.thread, base);
          func = frame.func;
          for (let n = 1; n <= count; n++) stack[func + n] = stack[a + n];
        }
        if (routine.needsSetup) base = setUp(vm, routine, func, count) | 0;
        else {
          base = (func + 1) | 0;
          if (base + routine.size > stack.length) reserve(stack, base + routine.size);
          while (count < routine.parameters) stack[base + count++] = undefined;
        }
        if (i & Bits.Tail) frame.tailCalls = (frame.tailCalls + 1) & 0x3fffffff;
        else {
          vm.frame = frame = frame.next ?? addFrame(vm, frame);
          frame.func = func;
          frame.wanted = (i >>> 24) - 1;
          frame.tailCalls = 0;
        }
        frame.fn = closure;
        frame.base = base;
        frame.top = base + routine.size;
        code = routine.code;
        sites = routine.sites;
        pc = 0;
        if (--vm.budget < 0) {
          entered(vm);
          return PAUSED;
        }
        break;
      }
      case Op.Return: {
        if (i & Bits.Closes) closeUpvalues(vm.thread, base);
        let count = ((i >> 16) & 255) - 1;
        if (count < 0) count = vm.top - a;
        const { func, wanted } = frame;
        vm.frame = frame = frame.previous;
        if (wanted === 1) stack[func] = count === 0 ? undefined : stack[a];
        else if (wanted === Wanted.ByHost) {
          if (count === 1) return stack[a];
          return count === 0 ? NO_RESULTS : stack.slice(a, a + count);
        } else if (wanted === Wanted.All && count === 1) {
          stack[func] = stack[a];
          vm.top = func + 1;
        } else if (wanted !== 0) place(vm, func, wanted, stack, a, count);
        closure = frame.fn as Closure;
        code = closure.routine.code;
        sites = closure.routine.sites;
        base = frame.base | 0;
        pc = frame.pc | 0;
        break;
      }
      case Op.ForPrepare:
        frame.pc = pc;
        prepareLoop(stack, a);
        pc += (sites[pc] as number) | 0;
        break;
      case Op.ForLoop: {
        const step = stack[a + 2] as number;
        const next = (stack[a] as number) + step;
        if (step > 0 ? next <= (stack[a + 1] as number) : next >= (stack[a + 1] as number)) {
          stack[a + 3] = stack[a] = next;
          if (--vm.budget < 0) return pause(vm, pc, pc + (sites[pc] as number));
          pc += (sites[pc] as number) | 0;
        }
        break;
      }
      case Op.ForIn: {
        const fn = stack[a];
        const table = stack[a + 1];
        const last = stack[a + 2];
        const intrinsic = fn instanceof Native && i >>> 24 <= 2 ? fn.intrinsic : Intrinsic.None;
        frame.pc = pc;
        let more: boolean;
        if (intrinsic === Intrinsic.None || !(table instanceof LuaTable) || table.supplier !== undefined) {
          more = callIterator(vm, a, i >>> 24);
        } else {
          const at = typeof last === "number" && (last | 0) === last ? last | 0 : -1;
          const inArray = at >= 0 && at < table.array.length && (at > 0 || intrinsic === Intrinsic.Ipairs);
          const value = inArray ? table.array[at] : undefined;
          if (value === undefined) more = stepTraversal(vm, stack, a, table, intrinsic);
          else {
            stack[a + 3] = stack[a + 2] = at + 1;
            stack[a + 4] = value;
            more = true;
          }
        }
        const jump = more ? (sites[pc] as number) | 0 : 1;
        if (--vm.budget < 0) return pause(vm, pc, pc + jump);
        pc += jump;
        break;
      }
      case Op.Closure:
        stack[a] = makeClosure(vm, closure, pc, base);
        break;
      case Op.Vararg:
        frame.pc = pc;
        copyVarargs(vm, a, ((i >> 16) & 255) - 1, closure.routine.parameters);
        break;
      case Op.General:
        frame.pc = pc;
        pc += runGeneral(vm, frame, closure) | 0;
        break;
      case Op.Trace:
        frame.pc = pc;
        i = trace(vm, frame, closure.routine) | 0;
        continue;
    }
    i = code[pc++];
  }
}
