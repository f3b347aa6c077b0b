---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- What decides a creature's actions. A subclass builds its `bt` in `OnStart`.
---@class Brain
---@field behaviourqueue any[]
---@field bt? BT
---@field DoUpdate? (fun(self: Brain))
---@field events table<string, (fun(data: any))>
---@field inst EntityScript
---@field modpostinitfns? (fun(brain: Brain))[]
---@field OnInitializationComplete? (fun(self: Brain))
---@field OnStart? (fun(self: Brain))
---@field OnStop? (fun(self: Brain))
---@field paused boolean
---@field stopped boolean
---@field [any] any
---@overload fun(): Brain
local class = {}

---@return string
function class:__tostring() end

function class:_Start_Internal() end

function class:_Stop_Internal() end

--- Calls `fn` with the data of each such event on its entity.
---@param event string
---@param fn? fun(data: any)
function class:AddEventHandler(event, fn) end

--- Has it think in the next tick.
function class:ForceUpdate() end

--- The seconds until it needs to think, or nil if it never will.
---@return number|nil
function class:GetSleepTime() end

--- Thinks once.
function class:OnUpdate() end

--- Stops it thinking, and keeps its tree as it is.
function class:Pause() end

--- Runs its handler for an event.
---@param event? any
---@param data? any
function class:PushEvent(event, data) end

--- Undoes `Pause`.
function class:Resume() end

--- The same as its entity's `RestartBrain`.
---@param reason? any
function class:Start(reason) end

--- The same as its entity's `StopBrain`.
---@param reason? any
function class:Stop(reason) end

return class
