---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Strikes a wall that is just ahead.
---@class AttackWall: BehaviourNode
---@field inst EntityScript
---@field target? EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): AttackWall
local class = {}

---@return string
function class:__tostring() end

--- Does its work for this update.
function class:Visit() end

return class
