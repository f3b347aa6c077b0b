---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs its children side by side: any failure fails it, and it needs every success. Each visit tests its conditions.
---@class ParallelNode: BehaviourNode
---@field stoponanycomplete? boolean
---@field [any] any
---@overload fun(children?: any, name?: any): ParallelNode
local class = {}

--- Resets whatever has finished.
function class:Step() end

--- Does its work for this update.
function class:Visit() end

return class
