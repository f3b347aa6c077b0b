// The call stack as Lua's debug functions count it, where each lost tail call is a level too.
import { shortSource } from "../chunk-name.js";
import type { StackEntry } from "../errors.js";
import type { Frame } from "../thread.js";
import { Closure, Native, type LuaFunction } from "../values.js";
import { calleeName, type Name } from "./names.js";

export type LevelKind = "main" | "Lua" | "C" | "tail";

/** A frame at one moment. It stays true after the frame is reused. */
export interface Level {
  /** Undefined for a lost tail call. */
  fn: LuaFunction | undefined;
  pc: number;
  caller: LuaFunction | undefined;
  callerPc: number;
}

const TAIL_LEVEL: Readonly<Level> = { fn: undefined, pc: 0, caller: undefined, callerPc: 0 };
/** A loop made of tail calls may have millions of them in a row. A snapshot keeps this many. */
const TAILS_KEPT = 3;
/** A long traceback shows the levels below the first number, and as many last ones as the second. */
const TRACEBACK_HEAD = 12;
const TRACEBACK_TAIL = 10;

/** The frame `level` levels out from `frame`, "tail" for a lost tail call, or undefined past the end. */
export function frameAt(frame: Frame, level: number): Frame | "tail" | undefined {
  if (level < 0) return "tail";
  for (; frame.depth > 0; frame = frame.previous) {
    if (level === 0) return frame;
    level -= 1 + frame.tailCalls;
    if (level < 0) return "tail";
  }
  return undefined;
}

export function levelOf(frame: Frame | "tail"): Level {
  if (frame === "tail") return TAIL_LEVEL;
  const caller = frame.tailCalls > 0 ? undefined : frame.previous.fn;
  return { fn: frame.fn, pc: Math.max(frame.pc - 1, 0), caller, callerPc: frame.previous.pc - 1 };
}

export function kindOf(fn: LuaFunction | undefined): LevelKind {
  if (fn instanceof Closure) return fn.proto.linedefined === 0 ? "main" : "Lua";
  return fn === undefined ? "tail" : "C";
}

export function sourceOf(fn: LuaFunction | undefined): string {
  if (fn instanceof Closure) return fn.proto.source;
  return fn === undefined ? "=(tail call)" : "=[C]";
}

export function lineOf({ fn, pc }: Level): number {
  return fn instanceof Closure ? fn.proto.lines[pc] : -1;
}

export function nameOf({ fn, caller, callerPc }: Level): Name | undefined {
  const name = caller instanceof Closure && callerPc >= 0 ? calleeName(caller.proto, callerPc) : undefined;
  return name ?? (fn instanceof Native && fn.reportsName ? { kind: "field", name: fn.name } : undefined);
}

/** `file:line: `, or nothing for a level that is not running Lua. */
export function positionOf(level: Level): string {
  return level.fn instanceof Closure ? `${shortSource(level.fn.proto.source)}:${lineOf(level)}: ` : "";
}

function describe(level: Level): string {
  const { fn } = level;
  const source = shortSource(sourceOf(fn));
  const position = positionOf(level) || `${source}: `;
  const name = nameOf(level);
  if (name) return `${position}in function '${name.name}'`;
  if (!(fn instanceof Closure)) return `${position}?`;
  const { linedefined } = fn.proto;
  return position + (linedefined === 0 ? "in main chunk" : `in function <${source}:${linedefined}>`);
}

export function snapshot(frame: Frame): Level[] {
  const levels: Level[] = [];
  for (; frame.depth > 0; frame = frame.previous) {
    levels.push(levelOf(frame));
    for (let n = Math.min(frame.tailCalls, TAILS_KEPT); n > 0; n--) levels.push(TAIL_LEVEL);
  }
  return levels;
}

export function entriesOf(levels: readonly Level[]): StackEntry[] {
  return levels.map((level) => ({ source: sourceOf(level.fn), line: lineOf(level), text: describe(level) }));
}

/** What `debug.traceback` prints, from level `first` on. */
export function traceback(innermost: Frame, first: number): string {
  let count = 0;
  for (let frame = innermost; frame.depth > 0; frame = frame.previous) count += 1 + frame.tailCalls;
  const gap = Math.max(first, TRACEBACK_HEAD);
  let text = "stack traceback:";
  for (let level = Math.max(first, 0); level < count; level++) {
    if (level === gap && count - level > TRACEBACK_TAIL + 1) {
      text += "\n\t...";
      level = count - TRACEBACK_TAIL;
    }
    text += `\n\t${describe(levelOf(frameAt(innermost, level) ?? "tail"))}`;
  }
  return text;
}
