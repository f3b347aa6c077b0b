---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs about at random.
---@class Panic: BehaviourNode
---@field inst EntityScript
---@field waittime number
---@field [any] any
---@overload fun(inst: EntityScript): Panic
local class = {}

--- Runs another way.
function class:PickNewDirection() end

--- Does its work for this update.
function class:Visit() end

return class
