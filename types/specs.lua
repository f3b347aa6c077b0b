---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs after each test of the block.
---@param body fun()
function after_each(body) end

--- Lua's `assert`, and the start of each assertion, as in `assert.are.same(a, b)`.
---@type spec.Assert
assert = nil

--- Runs before each test of the block.
---@param body fun()
function before_each(body) end

--- Groups tests.
---@param name string
---@param body fun()
function context(name, body) end

--- Groups tests.
---@param name string
---@param body fun()
function describe(name, body) end

--- Groups tests, and keeps their changes to globals and modules.
---@param name string
---@param body fun()
function expose(name, body) end

--- Runs when the present test ends, however it ends.
---@param body fun()
function finally(body) end

--- Groups tests, and undoes their changes to globals and modules.
---@param name string
---@param body fun()
function insulate(name, body) end

--- Declares a test. With no body, it is pending.
---@param name string
---@param body? fun()
function it(name, body) end

--- Like `setup`, if any of the block's tests runs.
---@param body fun()
function lazy_setup(body) end

--- Like `teardown`, if any of the block's tests ran.
---@param body fun()
function lazy_teardown(body) end

--- Makes matchers, which stand for arguments in `called_with`.
---@type spec.Match
match = nil

--- Spies on, or stubs, every function of a table.
---@type spec.Mocks
mock = nil

--- Declares a test that does not run or, within a test, ends it as pending.
---@param name string
---@param body? fun()
function pending(name, body) end

--- Does nothing: tests run in the order written.
function randomize() end

--- Runs once before the block's tests.
---@param body fun()
function setup(body) end

--- Declares a test. With no body, it is pending.
---@param name string
---@param body? fun()
function spec(name, body) end

--- Makes functions that record their calls.
---@type spec.Spies
spy = nil

--- Runs once before the block's tests.
---@param body fun()
function strict_setup(body) end

--- Runs once after the block's tests.
---@param body fun()
function strict_teardown(body) end

--- Replaces a function with one that only records its calls.
---@type spec.Stubs
stub = nil

--- Runs once after the block's tests.
---@param body fun()
function teardown(body) end

--- Declares a test. With no body, it is pending.
---@param name string
---@param body? fun()
function test(name, body) end
