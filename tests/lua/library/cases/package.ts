// Lua source, and what it gives on lua5.1.
export default [
  ['package.preload.m = function(...) return ... end return require("m"), package.loaded.m', "'m', 'm'"],
  ['package.preload.m = function() end return require("m")', "true"],
  [
    'package.preload.m = function() return require("m") end return require("m")',
    "error: case:1: loop or previous error loading module 'm'",
  ],
  [
    'package.path = "?.a;;x/?.b" package.loaders[3] = nil return require("p.q")',
    "error: case:1: module 'p.q' not found:\n\tno field package.preload['p.q']\n\tno file 'p/q.a'\n\tno file 'x/p/q.b'",
  ],
  ['local f = io.open("m.lua", "w") f:write("return 7") f:close() return require("m")', "7"],
  [
    'local f = io.open("m.lua", "w") f:write("return +") f:close() return require("m")',
    "error: error loading module 'm' from file './m.lua':\n\t./m.lua:1: unexpected symbol near '+'",
  ],
  ['package.path = nil return require("m")', "error: 'package.path' must be a string"],
  [
    'local G = _G module("a.b", package.seeall) return _NAME, _PACKAGE, _M == G.a.b, _M == package.loaded["a.b"]',
    "'a.b', 'a.', true, true",
  ],
  ['taken = 1 module("taken.x") return', "error: case:1: name conflict for module 'taken.x'"],
  ['pcall(module, "m")', "false, ''module' not called from a Lua function'"],
  ['require("string") == string, package.loaded._G == _G, package.loaded.debug == debug', "true, true, true"],
];
