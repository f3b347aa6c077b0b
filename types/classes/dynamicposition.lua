---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A point that moves with the platform that it is on, if any.
---@class DynamicPosition
---@field local_pt? Vector3 # The point, from the platform's centre if there is one.
---@field walkable_platform? EntityScript
---@field [any] any
---@overload fun(point?: Vector3, platform?: EntityScript): DynamicPosition
local class = {}

---@param other DynamicPosition
---@return boolean
function class:__eq(other) end

---@return string
function class:__tostring() end

--- Where it is now. Nothing once its platform is gone.
---@return Vector3|nil
function class:GetPosition() end

return class
