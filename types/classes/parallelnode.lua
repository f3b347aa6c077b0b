---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs all its children at once, until one fails or all succeed. Its conditions are tested in every visit.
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
