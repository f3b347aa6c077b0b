---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs until its function gives true.
---@class ConditionWaitNode: BehaviourNode
---@field fn (fun(): any)
---@field [any] any
---@overload fun(fn?: any, name?: any): ConditionWaitNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
