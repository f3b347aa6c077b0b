---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A thread: a coroutine that a scheduler resumes.
---@class Task
---@field co? table # The coroutine, until the thread ends.
---@field fn function
---@field guid number
---@field id any # Who it belongs to: for an entity's thread, the GUID.
---@field list? table<number, Task> # The scheduler's list that it waits in.
---@field param any # The argument of `fn`.
---@field retval any # What `fn` returned.
---@field [any] any
---@overload fun(fn: function, id: any, param: any): Task
local class = {}

---@return string
function class:__tostring() end

--- Moves it to another of the scheduler's lists. nil leaves it in none, so that it never runs again.
---@param list? table<number, Task>
function class:SetList(list) end

return class
