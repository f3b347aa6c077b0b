// V8 optimises only the branches that it has seen run. Each time a program reached a new one, V8 would throw the
// interpreter's code away, and spend a tenth of a second making it again. This program reaches them all first.
import type { LuaTable } from "../table.js";
import { Intrinsic, Native, NO_RESULTS, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";

const PROGRAM = `
local meta, same, many, call, pause, next, step = ...
local function first(a) return a end
local class = { method = function(self, a, b, c) return self end }
local magic = { __index = first, __newindex = first, __call = first, __len = first, __concat = first, __unm = first,
  __add = first, __sub = first, __mul = first, __div = first, __mod = first, __eq = first, __lt = first, __le = first }
local odd, twin = meta({}, magic), meta({}, magic)
local object, list, count = meta({ x = 1 }, { __index = class }), { 1, "b", 0.5 }, 0
local function spread(a, ...) local b, c = ... return ... end
local function pass(...) return spread(1, 2, ...) end
local function none() end
local function turn(x, y)
  local t, k, v = { x = x, y = y }, "x"
  count, global, object.x, list[1], list[x], object[k] = count + 1, first, 1, 1, 2, list[1]
  t.x, t.z, t[k], t[1], t[y], odd.x, odd[1] = 1, x, t.y, x, y, 1, 1
  t[1] = t[1] t[1] = nil
  local o = object
  o.x, v = o.x, { global, absent, o.none, object.x, t[k], t[y], list[2], list[9], odd.x, odd[1], many() }
  v = { x + y, x - y, x * y, x / y, x % y, 1 + x, 1 - x, 2 * x, 1 / x, 1 % x, x + 1, x - 1, x * 2, x / 2, x % 2 }
  v = { odd + x, odd - x, odd * x, odd / x, odd % x, -odd, -x, x ^ y, #list, #k, k .. x .. k, odd .. k, not x, not v }
  v = { x < y, x <= y, 1 < x, 1 <= x, x < 2, x <= 2, k < "y", k <= k, odd < twin, odd <= twin, odd == twin, t == o }
  v = { x == y, x == 1, k == "x", t == nil, absent == nil, k == t, absent or x, x and y, x == true, not absent }
  if x then v = absent end
  if v then v = nil elseif x == y then v = false end
  k = v or x k = x or v k = v and x k = x and v
  o:method() o:method(1, 2, 3) class:method() none() odd(1) same() same(1, 2) same(1, 2, 3) same(1, 2, 3, 4)
  local a, b = same(x)
  a, b = many(1, 2, 3, 4, 5)
  a, b = first(x)
  a = none() first(first(x)) same(pass(1, 2)) same(same(x))
  call(first, x) call(none) call(spread, 1, 2, 3) call(same, 1)
  for i = x, 3, y do a = function() return i, b end end
  for i = y, x - 1, -1 do b = a() end
  for i = 0.5, 1.5 do end
  for _, each in next, { 1, 2, x = 1, y = 2, [t] = 3, [0.5] = 4, z = 5 } do end
  for _, each in step, list, 0 do end
  for _ in none do end
  for _ in function(_, done) return not done or nil end do end
  repeat local c = x a = function() return c end until c
  while y < 3 do y = y + 1 end
  return first(x)
end
local function deep(n) if n > 0 then return 1 + deep(n - 1) end return 0 end
for n = 1, 3 do turn(1, 1) turn(1.5, 2.5) deep(n * 30) pause() end
`;

/** About the process, as V8's own records are. No VM can tell it. */
let isWarm = false;

/** Runs the program in a VM of its own, unless this process already has. */
export function warmUp(Machine: typeof Vm): void {
  if (isWarm) return;
  isWarm = true;
  // In the last round the budget is always spent, which reaches the branches that poll.
  let round = 0;
  const vm: Vm = new Machine({ poll: () => round === 3 && (vm.budget = 0) });
  const iterator = (intrinsic: Intrinsic): Native =>
    Object.assign(new Native("iterator", () => NO_RESULTS), { intrinsic });
  let args: LuaValue[] = [
    new Native("meta", (table, metatable) => Object.assign(table as LuaTable, { metatable })),
    new Native("same", (value) => value),
    new Native("many", (...values) => values),
    new Native("call", (fn, ...values) => vm.call(fn, values)),
    new Native("pause", () => vm.yield(NO_RESULTS)),
    iterator(Intrinsic.Next),
    iterator(Intrinsic.Ipairs),
  ];
  const thread = vm.createThread(vm.load(PROGRAM, "=warm-up"));
  for (; thread.status === "suspended"; args = []) {
    if (++round === 3) vm.budget = 0;
    const outcome = vm.resume(thread, args);
    if (!outcome.ok) throw new Error(String(outcome.error.value));
  }
}
