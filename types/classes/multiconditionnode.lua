---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A condition with one test to start and another to go on.
---@class MultiConditionNode: BehaviourNode
---@field continue (fun(): any)
---@field running any
---@field start (fun(): any)
---@field [any] any
---@overload fun(start?: any, keep?: any, name?: any): MultiConditionNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
