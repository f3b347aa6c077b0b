-- busted 2.1.1 passes this file too.
local function noop() end
local s, list = spy.new(function(a) return a, 2 end), { 1 }
s(list)
list[1] = 2
local env = setmetatable({ s = s, list = list, noop = noop }, { __index = getfenv(1) })
local function check(holds, lines)
    for line in lines:gmatch("[^\n]+") do
        it(line, function() assert.equal(holds, (pcall(setfenv(assert(loadstring(line)), env)))) end)
    end
end

describe("holds:", function() check(true, [[
assert.are.same({ 1, { a = 2 } }, { 1, { a = 2 } })
assert.same({ a = 1 }, setmetatable({}, { __index = { a = 1 } }))
local a, b = {}, {} a.x, b.x = a, b assert.same(a, b)
assert.are_not.equal({}, {})
assert.is_not.no.Nil(nil)
assert.is.True(true) assert.is_false(false) assert.truthy(0) assert.falsy(nil)
assert.is_string("") assert.is_number(1) assert.is_table(s) assert.is_function(noop)
assert.near("1", 1.5, 0.5)
assert.equal("b", assert.matches("a(b)", "abc"))
assert.matches("a.", "a.", 1, true)
assert.has_error(function() error("x") end, "x")
assert.has_error(function() error({ 1 }) end, { 1 })
assert.has_no.errors(noop)
assert.error_matches(function() error("abc") end, "^ab")
assert.unique({ { 1 }, { 1 } })
assert.array({ 1, nil, 3 }).has.holes()
assert.spy(s).was.called(1) assert.spy(s).was_not_called(2) assert.spy(s).called_at_least(1)
assert.spy(s).was.called_with({ 1 }) assert.spy(s).called_with(match.is_ref(list))
assert.spy(s).returned_with(match._, match.is_all_of(match.is_number(), match.is_not.near(5, 1)))
local o = {} stub(o, "f").returns(3).on_call_with(1).returns(4) assert.same({ 3, 4 }, { o.f(), o.f(1) }) o.f:revert() assert.is_nil(o.f)
local o = mock({ t = { f = error } }, true) o.t.f(1) assert.stub(o.t.f).called_with(1) assert.equal(error, mock.revert(o).t.f)
local o, before = { f = noop }, assert:snapshot() spy.on(o, "f") before:revert() assert.equal(noop, o.f)
assert:register("assertion", "has_key", function(_, args) return args[1][args[2] ] ~= nil end) assert.has_key({ a = 1 }, "a") assert.not_has_key({}, "a")
assert:register("matcher", "even", function() return function(n) return n % 2 == 0 end end) assert.spy(s).returned_with(match._, match.is_even())
]]) end)

describe("fails:", function() check(false, [[
assert(false)
assert.same({ 1 }, { 1, 2 })
assert.same(0 / 0, 0 / 0)
assert.equal(1)
assert.is_true(1)
assert.near(1, 2, 0.5)
assert.matches("x", "y", "message")
assert.has_error(noop)
assert.has_error(function() error("x") end, "y")
assert.has_no_error(error)
assert.unique({ { 1 }, { 1 } }, true)
assert.is_wibble(1)
assert.spy(s).called_with(list)
assert.spy(s).called_with({ 1 }, nil)
assert.spy(s).was_not_called()
assert.spy(noop).was_not_called()
stub({ f = 1 }, "f")
]]) end)

describe("hooks", function()
    local seen = {}
    local function note(word) return function() seen[#seen + 1] = word end end
    describe("of a block", function()
        teardown(note("teardown")) after_each(note("after")) lazy_setup(note("lazy")) setup(note("setup")) before_each(note("before"))
        it("run", function() finally(note("finally")) LEAK = true end)
    end)
    insulate("insulated", function() _G.INSULATED, package.loaded.insulated = 1, 1 end)
    it("ran in order, and nothing leaked", function()
        assert.equal("setup lazy before finally after teardown", table.concat(seen, " "))
        assert.same({}, { LEAK, INSULATED, package.loaded.insulated })
    end)
end)
