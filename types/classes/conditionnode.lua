---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Succeeds if its function gives true, and fails otherwise.
---@class ConditionNode: BehaviourNode
---@field fn (fun(): any)
---@field [any] any
---@overload fun(fn?: any, name?: any): ConditionNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
