// Lua source, and what it gives on lua5.1.
export default [
  [
    'local co = coroutine.create(function(a, b) local c, d = coroutine.yield(a + b) return c, d end) local _, sum = coroutine.resume(co, 1, 2) return sum, coroutine.resume(co, "c")',
    "3, true, 'c', nil",
  ],
  ["local f = coroutine.wrap(function(...) return coroutine.yield(...) end) f(1) return f(2, nil, 3)", "2, nil, 3"],
  ['local f = coroutine.wrap(function() return select("#", coroutine.yield()) end) f() return f(nil, nil)', "2"],
  [
    "local co = coroutine.create(function() end) coroutine.resume(co) return coroutine.status(co), coroutine.resume(co)",
    "'dead', false, 'cannot resume dead coroutine'",
  ],
  [
    "local co co = coroutine.create(function() return coroutine.resume(co) end) return coroutine.resume(co)",
    "true, false, 'cannot resume running coroutine'",
  ],
  [
    "local a a = coroutine.wrap(function() local outer = coroutine.running() return coroutine.wrap(function() return coroutine.status(outer), coroutine.resume(outer) end)() end) return a()",
    "'normal', false, 'cannot resume normal coroutine'",
  ],
  ['coroutine.wrap(function() error("inner") end)()', "error: case:1: case:1: inner"],
  ["local f = coroutine.wrap(function() end) f() f()", "error: case:1: cannot resume dead coroutine"],
  ["coroutine.yield()", "error: attempt to yield across metamethod/C-call boundary"],
  ["coroutine.create(print)", "error: case:1: bad argument #1 to 'create' (Lua function expected)"],
  ["coroutine.resume(1)", "error: case:1: bad argument #1 to 'resume' (coroutine expected)"],
  [
    "return coroutine.wrap(function() return pcall(coroutine.yield) end)()",
    "false, 'attempt to yield across metamethod/C-call boundary'",
  ],
  [
    "return coroutine.resume(coroutine.create(function() return setmetatable({}, { __index = function() coroutine.yield() end }).x end))",
    "false, 'attempt to yield across metamethod/C-call boundary'",
  ],
  [
    "return coroutine.resume(coroutine.create(function() for _ in function() coroutine.yield() end do end end))",
    "false, 'attempt to yield across metamethod/C-call boundary'",
  ],
  [
    "return coroutine.resume(coroutine.create(function() table.sort({ 1, 2 }, function() coroutine.yield() end) end))",
    "false, 'attempt to yield across metamethod/C-call boundary'",
  ],
  [
    "local t = setmetatable({}, { __call = function(_, x) return coroutine.yield(x) end }) return coroutine.wrap(function() t(4) end)()",
    "4",
  ],
  [
    'local f = coroutine.wrap(function() pcall(error) pcall(string.gsub, "a", ".", error) coroutine.yield("after") end) return f()',
    "'after'",
  ],
  [
    "local get local f = coroutine.wrap(function() local x = 1 get = function() return x end coroutine.yield() x = 2 coroutine.yield() end) f() local a = get() f() return a, get()",
    "1, 2",
  ],
  [
    "local function f() local ok, m = coroutine.resume(coroutine.create(f)) error(m, 0) end return pcall(f)",
    "false, 'C stack overflow'",
  ],
  [
    'local co = coroutine.create(function() local function inner() error("x") end inner() end) coroutine.resume(co) return debug.traceback(co)',
    "'stack traceback:\n\t[C]: in function 'error'\n\tcase:1: in function 'inner'\n\tcase:1: in function <case:1>'",
  ],
  [
    "local co = coroutine.create(function(a) local b = 2 coroutine.yield() return b end) coroutine.resume(co, 1) debug.setlocal(co, 1, 2, 9) return debug.getlocal(co, 1, 1), coroutine.resume(co)",
    "'a', true, 9",
  ],
];
