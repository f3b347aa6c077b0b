---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs timed tasks and threads. There is one for game time, and a static one that ignores pauses.
---@class Scheduler
---@field attime table<number, table<Periodic, boolean>> # The timed tasks, by the tick that they are due at.
---@field hibernating table<number, Task>
---@field isstatic? boolean
---@field running table<number, Task> # The threads that run each tick.
---@field tasks table<table, Task> # Every live thread, by its coroutine.
---@field waitingfortick table<number, table<number, Task>> # The sleeping threads, by the tick that wakes them.
---@field waking table<number, Task>
---@field [any] any
---@overload fun(isstatic?: boolean): Scheduler
local class = {}

---@return string
function class:__tostring() end

--- Starts a thread, which first runs at the next `Run`.
---@param fn function
---@param id? any
---@param param? any
---@return Task
function class:AddTask(fn, id, param) end

--- Runs `fn` once, after `delay` seconds.
---@param delay number
---@param fn function
---@param id? any
---@param ... any
---@return Periodic
function class:ExecuteInTime(delay, fn, id, ...) end

--- Runs `fn` every `period` seconds, at most `limit` times, and first after `delay` if that is given.
---@param period number
---@param fn function
---@param limit? number
---@param delay? number
---@param id? any
---@param ... any
---@return Periodic
function class:ExecutePeriodic(period, fn, limit, delay, id, ...) end

--- The thread that is running now, if it is one of this scheduler's.
---@return Task|nil
function class:GetCurrentTask() end

--- The tasks due in `delay` seconds, and their tick, which is the next at the soonest.
---@param delay number
---@return table<Periodic, boolean>
---@return number
function class:GetListForTimeFromNow(delay) end

--- Drops every thread and timed task.
function class:KillAll() end

--- Ends a thread.
---@param task Task
function class:KillTask(task) end

--- Ends the threads that belong to `id`.
---@param id any
function class:KillTasksWithID(id) end

--- Wakes the threads, and runs the timed tasks, that are due at `tick`.
---@param tick number
function class:OnTick(tick) end

--- Resumes every thread that is awake, oldest first.
function class:Run() end

return class
