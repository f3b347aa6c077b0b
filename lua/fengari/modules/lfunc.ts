// Stands in for fengari's lfunc.js.
import type { Constant } from "../../proto.js";
import type { LocVar } from "./lobject.js";

/** 5.1 allows 60, but the game allows more. Indexes stop one short of ENVIRONMENT. */
export const MAXUPVAL = 255;

/** A function as fengari's parser builds it. */
export class Proto {
  k: Constant[] = [];
  p: Proto[] = [];
  code: number[] = [];
  lineinfo: number[] = [];
  upvalues: { name: string; instack: boolean; idx: number }[] = [];
  locvars: LocVar[] = [];
  numparams = 0;
  is_vararg = false;
  needs_arg = false;
  maxstacksize = 0;
  linedefined = 0;
  lastlinedefined = 0;
  source = "";
}
