---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fails for a time after each success of its child.
---@class MinPeriod: BehaviourNode
---@field inst EntityScript
---@field lastsuccesstime? number
---@field minperiod number
---@field [any] any
---@overload fun(inst: EntityScript, minperiod?: any, immediate?: any, child?: any): MinPeriod
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
