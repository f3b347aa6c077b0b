// Lua source, and what it gives on lua5.1.
export default [
  [
    "return 7 % -3, -7 % 3, 5.5 % 2, 2 ^ 10, 10 ^ 15, 7 / 2, 1 / 0, 2 ^ 53",
    "-2, 2, 1.5, 1024, 1e+15, 3.5, inf, 9.007199254741e+15",
  ],
  ['local a, b = "10", " 0x10 " return a + b, a * 2, -a, 1 .. 2, 1.5 .. ""', "26, 20, -10, '12', '1.5'"],
  ["local zero = 0 return -zero, 1 / -zero", "-0, -inf"],
  ["local n = 0/0 return n == n, n < n, n >= n, not (n < 1)", "false, false, false, true"],
  [
    'return 1 == 1, "a" == "b", 1 < 2, "a" <= "B", nil == false, "a\\0b" < "a\\0c"',
    "true, false, true, false, false, true",
  ],
  [
    'local a, b = nil, false return a or b, b or a, a and 1, 0 and "", not a, a == b',
    "false, nil, nil, '', true, false",
  ],
  [
    'local out = "" for i = 3, 1, -1 do out = out .. i end for i = "1", 2, 0.5 do out = out .. " " .. i end return out',
    "'321 1 1.5 2'",
  ],
  ["local n = 0 for i = 1, 0 do n = 1 end for i = 1, 3 do i = 10 n = n + 1 end return n", "3"],
  [
    "local fs = {} for i = 1, 3 do fs[i] = function() i = i + 1 return i end end return fs[1](), fs[1](), fs[3]()",
    "2, 3, 4",
  ],
  [
    "local fs, i = {}, 0 repeat local x = i i = i + 1 fs[i] = function() return x end until x == 2 return fs[1](), fs[3]()",
    "0, 2",
  ],
  ["local f while true do local x = 1 f = function() return x end break end local y = 2 return f()", "1"],
  ["local function make() return function() end end return make() == make()", "false"],
  ['local function f(...) return select("#", ...), ... end return f(nil, nil)', "2, nil, nil"],
  ["local function f(a, b, ...) return a, b, arg.n, arg[2] end return f(1, 2, 3, 4)", "1, 2, 2, 4"],
  ["local function f(a, b, ...) local c, d = ... return a, b, c, d, arg end return f(1)", "1, nil, nil, nil, nil"],
  [
    "local function f(...) return { ... } end return #f(unpack({}, 1, 0)), #f(1, 2, 3), (select(2, 1, 2, 3))",
    "0, 3, 2",
  ],
  ['local function f(n) if n == 0 then return "done" end return f(n - 1) end return f(100000)', "'done'"],
  ["local function f(n) if n == 0 then return 0 end return 1 + f(n - 1) end return f(15000)", "15000"],
  [
    'local t = {} for i = 1, 5000 do t[i] = i end local function f(...) return ... end return select("#", f(unpack(t)))',
    "5000",
  ],
  ['local t = loadstring("return {" .. ("1,"):rep(30000) .. "...}")(2, 3) return #t, t[30001]', "30002, 2"],
  [
    "local t = { a = nil, b = 1, a = 2, 10, [2] = 20, c = nil } return t.a, t.b, t[1], t[2], t.c, #t",
    "2, 1, 10, 20, nil, 2",
  ],
  ["return next({ a = nil })", "nil"],
  ["return #{ 1, nil, 3 }, #{ 1, nil }, #{ nil, nil, 3 }, #{ 1, 2, nil, 4, nil }", "3, 1, 3, 2"],
  [
    "local t, n = { 1, 2, 3, a = 1, b = 2, c = 3 }, 0 for k in pairs(t) do t[k] = nil n = n + 1 end return n, next(t)",
    "6, nil",
  ],
  ["local t, n = { a = 1, b = 2, c = 3 }, 0 for _ in pairs(t) do for _ in pairs(t) do n = n + 1 end end return n", "9"],
  ["local t, n = { 1, 2, nil, 4 }, 0 for i, v, w in ipairs(t) do n = n + v assert(w == nil) end return n", "3"],
  ["local t, n = { 1 }, 0 for i in ipairs(t) do n = i if i < 5 then t[i + 1] = 1 end end return n", "5"],
  ['local t = { [0] = "zero", "one" } local out = "" for _, v in next, t, 0 do out = out .. v end return out', "''"],
  ['local t = {} t[1.0], t[2 ^ 53], t[-0], t["1"] = 1, 2, 3, 4 return t[1], t[2 ^ 53], t[0], t["1"]', "1, 2, 3, 4"],
  [
    "local t = setmetatable({}, { __call = function(self, a, b) return b, a end }) local function f() return t(1, 2) end return f()",
    "2, 1",
  ],
  [
    "local t = setmetatable({}, { __call = math.max }) return pcall(t, 1)",
    "false, 'bad argument #1 to '?' (number expected, got table)'",
  ],
  [
    "local base = { x = 1 } local t = setmetatable({}, { __index = base }) local function x() return t.x end local a = x() base.x = 2 local b = x() t.x = false return a, b, x()",
    "1, 2, false",
  ],
  [
    "local c = { m = function() return 1 end } c.__index = c local o = setmetatable({}, c) local function m() return (o:m()) end m() c.__index = { m = function() return 2 end } return m()",
    "2",
  ],
  [
    'local log = "" local t = setmetatable({ a = 1 }, { __newindex = function(_, k) log = log .. k end }) for i = 1, 3 do t.a = nil end t[1] = 1 return log',
    "'aa1'",
  ],
  [
    'local store = {} local t = setmetatable({}, { __newindex = store }) t.x, t[1] = 1, 2 return rawget(t, "x"), store.x, store[1]',
    "nil, 1, 2",
  ],
  [
    'local m = { __add = function(a, b) return type(a) .. type(b) end } local t = setmetatable({}, m) return t + 1, "x" + t',
    "'tablenumber', 'stringtable'",
  ],
  [
    'local t = setmetatable({}, { __concat = function(a, b) return type(a) .. "|" .. type(b) end }) return "a" .. 1 .. t, t .. "a" .. "b"',
    "'anumber|table', 'table|string'",
  ],
  [
    "local t = setmetatable({ 1 }, { __len = function() return 9 end }) local u = newproxy(true) getmetatable(u).__len = function() return 9 end return #t, #u",
    "1, 9",
  ],
  [
    "local eq = function() return 1 end local a, b, c = setmetatable({}, { __eq = eq }), setmetatable({}, { __eq = eq }), setmetatable({}, { __eq = function() return true end }) return a == b, a == c, a ~= b, a == 1",
    "true, false, false, false",
  ],
  [
    "local m = { __lt = function(a, b) return a[1] < b[1] end } local a, b = setmetatable({ 1 }, m), setmetatable({ 2 }, m) return a < b, a <= b, a >= b",
    "true, true, false",
  ],
  [
    "local a = setmetatable({}, { __lt = function() return true end }) return a < 1",
    "error: case:1: attempt to compare table with number",
  ],
  [
    "debug.setmetatable(nil, { __index = function(_, k) return k end }) local v = (nil).key debug.setmetatable(nil, nil) return v",
    "'key'",
  ],
  ["local function f() return x end setfenv(f, { x = 1 }) return f(), getfenv(f).x, getfenv(0) == _G", "1, 1, true"],
  [
    "local function f() return getfenv(2) end local function g() return f() end g()",
    "error: case:1: no function environment for tail call at level 2",
  ],
  ["return getfenv(50)", "error: case:1: bad argument #1 to 'getfenv' (invalid level)"],
  ["return getfenv(-1)", "error: case:1: bad argument #1 to 'getfenv' (level must be non-negative)"],
  ["setfenv(print, {})", "error: case:1: 'setfenv' cannot change environment of given object"],
  ['return coroutine.wrap(function() setfenv(0, { x = 3 }) return loadstring("return x")() end)(), x', "3, nil"],
];
