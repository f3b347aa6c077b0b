---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Calls its function, and succeeds.
---@class ActionNode: BehaviourNode
---@field action (fun())
---@field [any] any
---@overload fun(action?: any, name?: any): ActionNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
