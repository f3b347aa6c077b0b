---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs the first child that does not fail, and chooses again every `period` seconds.
---@class PriorityNode: BehaviourNode
---@field idx? number
---@field lasttime? number # When it last chose.
---@field period? number
---@field [any] any
---@overload fun(children?: any, period?: any, noscatter?: any): PriorityNode
local class = {}

--- What it is doing, for debugging.
---@return string
function class:DBString() end

--- The seconds until this node needs a visit, or nil if it needs none of its own.
---@return number|nil
function class:GetSleepTime() end

--- Makes it and its children ready to start again.
function class:Reset() end

--- Does its work for this update.
function class:Visit() end

return class
