import { luaY_parser } from "fengari/src/lparser.js";
import { syntaxErrorSource } from "./chunk-name.js";
import { Thrown } from "./errors.js";
import type { Proto as ParsedFunction } from "./fengari/modules/lfunc.js";
import type { Proto } from "./proto.js";

/** Compiles Lua 5.1 source, given as bytes. A syntax error is a `Thrown` with 5.1's message. */
export function compile(source: string, chunkname: string): Proto {
  if (source.startsWith("\x1b")) throw new Thrown(`${syntaxErrorSource(chunkname)}: attempt to load a binary chunk`);
  const fail = (message: string, line: number): never => {
    throw new Thrown(`${syntaxErrorSource(chunkname)}:${line}: ${message}`);
  };
  return pack(luaY_parser({ nCcalls: 1, fail }, source, chunkname));
}

function countInstructions(parsed: ParsedFunction): number {
  return parsed.p.reduce((sum, child) => sum + countInstructions(child), parsed.code.length);
}

/** All the functions of a chunk share one buffer, since a buffer costs far more to make than a view. */
function pack(main: ParsedFunction): Proto {
  const buffer = new ArrayBuffer(countInstructions(main) * 8);
  let offset = 0;
  const store = (words: number[]): Int32Array => {
    const view = new Int32Array(buffer, offset, words.length);
    view.set(words);
    offset += words.length * 4;
    return view;
  };
  const convert = (parsed: ParsedFunction): Proto => ({
    source: parsed.source,
    linedefined: parsed.linedefined,
    lastlinedefined: parsed.lastlinedefined,
    numparams: parsed.numparams,
    isVararg: parsed.is_vararg,
    needsArg: parsed.needs_arg,
    maxstacksize: parsed.maxstacksize,
    code: store(parsed.code),
    lines: store(parsed.lineinfo),
    constants: parsed.k,
    protos: parsed.p.map(convert),
    locals: parsed.locvars.map(({ varname, startpc, endpc }) => ({ name: varname, startpc, endpc })),
    upvalues: parsed.upvalues.map(({ name, instack, idx }) => ({ name, instack, index: idx })),
  });
  return convert(main);
}
