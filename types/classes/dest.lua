---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Where a locomotor is going: to an entity, a point, or the point of an action.
---@class Dest
---@field buffered_action? BufferedAction
---@field inst? EntityScript
---@field pt? Vector3
---@field [any] any
---@overload fun(inst?: EntityScript, pt?: Vector3, action?: BufferedAction): Dest
local class = {}

---@return string
function class:__tostring() end

--- Where it is now.
---@return number
---@return number
---@return number
function class:GetPoint() end

--- False once its entity is gone.
---@return boolean
function class:IsValid() end

return class
