// Lua source, and what it gives on lua5.1.
export default [
  [
    "local i = debug.getinfo(1) return i.what, i.source, i.short_src, i.currentline, i.linedefined, i.nups",
    "'main', '=case', 'case', 1, 0, 0",
  ],
  [
    "local i = debug.getinfo(print) return i.what, i.source, i.short_src, i.currentline, i.linedefined, i.name, i.namewhat",
    "'C', '=[C]', '[C]', -1, -1, nil, ''",
  ],
  [
    'local t = {} function t:m() local i = debug.getinfo(1, "n") return i.name, i.namewhat end local a, b = t:m() return a, b, t.m()',
    "'m', 'method', 'm', 'field'",
  ],
  [
    "local function f() local i = debug.getinfo(2) return i.what, i.short_src, i.func, i.currentline end local function g() return f() end local a, b, c, d = g() return a, b, c, d",
    "'tail', '(tail call)', nil, -1",
  ],
  ["return debug.getinfo(100)", "nil"],
  ['debug.getinfo(1, "X")', "error: case:1: bad argument #2 to 'getinfo' (invalid option)"],
  ["debug.getinfo({})", "error: case:1: bad argument #1 to 'getinfo' (function or level expected)"],
  [
    'local lines = debug.getinfo(loadstring("local a = 1\\n\\nreturn a"), "L").activelines return lines[1], lines[2], lines[3]',
    "true, nil, true",
  ],
  [
    "local a, b = 1, 2 local function f() return a, b end return debug.setupvalue(f, 2, 5), b, debug.getupvalue(f, 1)",
    "'b', 5, 'a', 1",
  ],
  ['return select("#", debug.getupvalue(print, 1)), select("#", debug.getupvalue(function() end, 1))', "0, 0"],
  ["local a = 1 do local hidden end local b = 2 debug.setlocal(1, 2, 7) return b, debug.getlocal(1, 2)", "7, 'b', 7"],
  ["debug.getlocal(100, 1)", "error: case:1: bad argument #1 to 'getlocal' (level out of range)"],
  ["return debug.traceback(nil), type(debug.traceback({}))", "nil, 'table'"],
  [
    'return coroutine.wrap(function() local function f() return (debug.traceback("m")) end local function g() return f() end return (g()) end)()',
    "'m\nstack traceback:\n\tcase:1: in function <case:1>\n\t(tail call): ?\n\tcase:1: in function <case:1>'",
  ],
  [
    'return coroutine.wrap(function() local function f(n) if n == 0 then return (debug.traceback()) end return (f(n - 1)) end return select(2, f(40):gsub("\\n", "")), select(2, f(19):gsub("\\n", "")), f(20):find("...", 1, true), f(21):find("...", 1, true) end)()',
    "22, 21, nil, 294, 296",
  ],
  [
    'local seen, f = "", loadstring("local n = 0\\nfor i = 1, 2 do\\nn = n + i\\nend\\nreturn n") debug.sethook(function(_, line) seen = seen .. line end, "l") f() debug.sethook() return seen',
    "'1232325'",
  ],
  [
    'local seen = "" local function f() return 1 end local function g() return f() end debug.sethook(function(e) seen = seen .. e .. "," end, "cr") g() debug.sethook() return seen',
    "'return,call,call,return,tail return,call,'",
  ],
  [
    'local ok, m = pcall(function() debug.sethook(function() error("enough", 0) end, "", 100) while true do end end) debug.sethook() return ok, m',
    "false, 'enough'",
  ],
  [
    'debug.sethook(print, "", 1e6) local f, mask, count = debug.gethook() debug.sethook() return f == print, mask, count, debug.gethook()',
    "true, '', 1000000, nil, '', 0",
  ],
  [
    'local n, co = 0, coroutine.create(loadstring("local a = 1\\ncoroutine.yield()\\nreturn a")) debug.sethook(co, function() n = n + 1 end, "l") coroutine.resume(co) local first = n coroutine.resume(co) return first, n',
    "2, 3",
  ],
  [
    "local u, env = newproxy(), {} return debug.setfenv(u, env) == u, debug.getfenv(u) == env, debug.getfenv(1)",
    "true, true, nil",
  ],
  [
    'local t = setmetatable({}, { __metatable = "locked" }) return type(debug.getmetatable(t)), debug.setmetatable(t, nil), getmetatable(t)',
    "'table', true, nil",
  ],
];
