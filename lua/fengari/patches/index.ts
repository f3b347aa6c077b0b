import type { Patch } from "../patch.js";
import { ambiguousCall } from "./ambiguous-call.js";
import { constants } from "./constants.js";
import { environments } from "./environments.js";
import { escapes } from "./escapes.js";
import { flatRecords } from "./flat-records.js";
import { folding } from "./folding.js";
import { implicitArg } from "./implicit-arg.js";
import { instructionWords } from "./instruction-words.js";
import { limits } from "./limits.js";
import { lineNumbers } from "./line-numbers.js";
import { longStrings } from "./long-strings.js";
import { messages } from "./messages.js";
import { noAssertions } from "./no-assertions.js";
import { noGoto } from "./no-goto.js";
import { noLuaState } from "./no-lua-state.js";
import { numerals } from "./numerals.js";
import { operators } from "./operators.js";
import { sourceSlices } from "./source-slices.js";
import { statements } from "./statements.js";
import { upvalueOrder } from "./upvalue-order.js";

/** In the order they apply: first Lua 5.1, then the patches for speed, which rename things throughout. */
export const PATCHES: readonly Patch[] = [
  noLuaState,
  sourceSlices,
  longStrings,
  escapes,
  numerals,
  operators,
  noGoto,
  statements,
  ambiguousCall,
  lineNumbers,
  messages,
  limits,
  environments,
  upvalueOrder,
  implicitArg,
  constants,
  folding,
  instructionWords,
  noAssertions,
  flatRecords,
];
