import { luaopen_js, push } from "fengari-interop";
import { Stack } from "./fengari/stack.js";
import type { LuaValue } from "./values.js";
import type { Vm } from "./vm.js";

const stacks = new WeakMap<Vm, Stack>();

function stackOf(vm: Vm): Stack {
  let stack = stacks.get(vm);
  if (stack === undefined) {
    stacks.set(vm, (stack = new Stack(vm)));
    // This gives the `js` library, which is dropped: Lua reaches only what it is handed.
    stack.enter(luaopen_js, []);
  }
  return stack;
}

/**
 * A JavaScript value as Lua sees it through fengari-interop. Text becomes UTF-8, and an object or function becomes
 * userdata that reads and writes the original. In calls either way the first Lua argument is `this`, so a method is
 * called as `object:method(x)` and a plain function as `fn(nil, x)`.
 *
 * Any object leads to JavaScript's `Function`, so code that is given one is out of the sandbox.
 */
export function exposeValue(vm: Vm, value: unknown): LuaValue {
  const stack = stackOf(vm);
  push(stack, value);
  return stack.pop();
}
