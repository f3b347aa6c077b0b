// Lua source, and what it gives on lua5.1.
export default [
  [
    'local kept = {} local t = setmetatable({ kept, {}, "s", 1 }, { __mode = "v" }) collectgarbage() return t[1] == kept, t[2], t[3], t[4]',
    "true, nil, 's', 1",
  ],
  [
    'local t = setmetatable({}, { __mode = "k" }) t[{}], t[print], t.s = 1, 2, {} collectgarbage() local n = 0 for _ in pairs(t) do n = n + 1 end return n',
    "2",
  ],
  [
    'local t = setmetatable({}, { __mode = "k" }) do local k = {} t[k] = { k } end collectgarbage() return next(t) ~= nil',
    "true",
  ],
  [
    'local t = setmetatable({}, { __mode = "v" }) local f do local x = {} t[1] = x f = function() return x end end collectgarbage() local held = t[1] ~= nil f = nil collectgarbage() return held, t[1]',
    "true, nil",
  ],
  [
    'local t = setmetatable({}, { __mode = "v" }) local f = coroutine.wrap(function() local x = {} t[1] = x coroutine.yield() end) f() collectgarbage() local held = t[1] ~= nil f = nil collectgarbage() return held, t[1]',
    "true, nil",
  ],
  [
    'local t = setmetatable({}, { __mode = "v" }) local function f(...) collectgarbage() return t[1] == ... end local function make() local x = {} t[1] = x return x end return f(make())',
    "true",
  ],
  [
    'local log = "" for i = 1, 3 do getmetatable(newproxy(true)).__gc = function() log = log .. i end end collectgarbage() collectgarbage() return log',
    "'321'",
  ],
  [
    'local before = collectgarbage("count") local t = {} for i = 1, 10000 do t[i] = {} end local grown = collectgarbage("count") t = nil collectgarbage() return grown > before + 300, collectgarbage("count") < grown - 300',
    "true, true",
  ],
  ['local n = 0 repeat n = n + 1 until collectgarbage("step") return n < 1000', "true"],
  [
    'return collectgarbage("setpause", 150), collectgarbage("setpause", 200), collectgarbage("stop"), collectgarbage("restart")',
    "200, 150, 0, 0",
  ],
  ['collectgarbage("nothing")', "error: case:1: bad argument #1 to 'collectgarbage' (invalid option 'nothing')"],
];
