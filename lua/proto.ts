export type Constant = undefined | boolean | number | string;

export interface LocalVariable {
  name: string;
  /** The variable is live from `startpc` up to, but not including, `endpc`. */
  startpc: number;
  endpc: number;
}

export interface UpvalueDescription {
  name: string;
  /** Whether `index` is a register of the enclosing function, and not one of its upvalues. */
  instack: boolean;
  index: number;
}

/** As the upvalue of GETTABUP or SETTABUP, this index stands for the function's environment. */
export const ENVIRONMENT = 255;

/** One compiled function, as plain data: fengari's instructions, with 5.1's environments. */
export interface Proto {
  /** The chunk's name: `@path`, `=label` or the source text. */
  source: string;
  /** 0 for a main chunk. */
  linedefined: number;
  lastlinedefined: number;
  numparams: number;
  isVararg: boolean;
  /** A vararg function has a local `arg` after its parameters. Where it never uses `...`, that is a table of them. */
  needsArg: boolean;
  maxstacksize: number;
  code: Int32Array;
  /** The source line of each instruction. */
  lines: Int32Array;
  constants: Constant[];
  protos: Proto[];
  locals: LocalVariable[];
  upvalues: UpvalueDescription[];
}
