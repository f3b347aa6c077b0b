---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fails for a time after each start of its child.
---@class LatchNode: BehaviourNode
---@field currentlatchduration number
---@field inst EntityScript
---@field lastlatchtime number
---@field latchduration any
---@field [any] any
---@overload fun(inst: EntityScript, duration?: any, child?: any): LatchNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
