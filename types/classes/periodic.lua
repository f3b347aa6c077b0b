---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A timed task, which runs once or repeats.
---@class Periodic
---@field arg? any[] # The arguments for `fn`.
---@field fn? function
---@field id any # Who it belongs to: for an entity's task, the GUID.
---@field limit? number # The runs that are left, or nil for no end.
---@field list? table<Periodic, boolean> # The tasks that are due at that tick.
---@field nexttick? number # The tick of the next run.
---@field onfinish? (fun(task: Periodic, completed: boolean, ...: any)) # Called when it ends, with the task, whether it ran to its end, and its arguments.
---@field period number # The seconds between runs. A change takes effect after the next one.
---@field [any] any
---@overload fun(fn: function, period: number, limit?: number, id: any, nexttick: number, ...: any): Periodic
local class = {}

---@return string
function class:__tostring() end

--- Stops the task. Stopping one that has ended does nothing.
function class:Cancel() end

--- Stops the task without calling `onfinish`.
function class:Cleanup() end

--- The game time of the next run, or nil once it has ended.
---@return number|nil
function class:NextTime() end

return class
