import { replace, type Patch } from "../patch.js";

/** fengari checks its own invariants at every token and instruction. The bundler drops the checks once they are dead. */
export const noAssertions: Patch = {
  name: "no-assertions",
  edits: [
    replace("llex", "lua_assert(", "false && lua_assert(", 4),
    replace("lparser", "lua_assert(", "false && lua_assert(", 11),
    replace("lcode", "lua_assert(", "false && lua_assert(", 22),
  ],
};
