---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A node of a behaviour tree. A subclass sets its `status` in `Visit`.
---@class BehaviourNode
---@field children? BehaviourNode[]
---@field id number
---@field lastresult "FAILED"|"READY"|"RUNNING"|"SUCCESS" # Its status at the end of the last update.
---@field name string
---@field nextupdatetick number
---@field nextupdatetime? number
---@field OnStop? (fun(self: BehaviourNode))
---@field parent? BehaviourNode
---@field status "FAILED"|"READY"|"RUNNING"|"SUCCESS"
---@field [any] any
---@overload fun(name?: any, children?: any, ...: any): BehaviourNode
local class = {}

--- What it is doing, for debugging.
---@return string
function class:DBString() end

--- Calls `fn` with each node above it, nearest first.
---@param fn fun(node: BehaviourNode)
function class:DoToParents(fn) end

--- The seconds until this node needs a visit, or nil if it needs none of its own.
---@return number|nil
function class:GetSleepTime() end

--- Its name and status, for debugging.
---@return string
function class:GetString() end

--- The seconds until it, or a running node below it, needs a visit.
---@return number|nil
function class:GetTreeSleepTime() end

--- A line for it and each node below it.
---@param indent? string
---@return string
function class:GetTreeString(indent) end

--- Makes it and its children ready to start again.
function class:Reset() end

--- Notes each node's status in `lastresult`.
function class:SaveStatus() end

--- Says that it needs no visit for so many seconds.
---@param seconds number
function class:Sleep(seconds) end

--- Resets whatever has finished.
function class:Step() end

--- Calls `OnStop` on it and on all below it.
function class:Stop() end

--- Does its work for this update.
function class:Visit() end

return class
