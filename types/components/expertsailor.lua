---@meta components/expertsailor
-- Written by `npm run docs`, from the declarations in bindings/.

--- Holds how well a character handles a boat. Each figure is nil until set.
---@class ExpertSailor: Component
---@field anchor_raise_speed? number
---@field extra_max_velocity? number
---@field lower_sail_strength? number
---@field row_force_mult? number
---@field [any] any
---@overload fun(inst: EntityScript): ExpertSailor
local class = {}

--- Gives how fast it raises an anchor.
---@return number|nil
function class:GetAnchorRaisingSpeed() end

--- Gives how hard it hauls on a sail.
---@return number|nil
function class:GetLowerSailStrength() end

--- Gives what its rowing adds to a boat's top speed.
---@return number|nil
function class:GetRowExtraMaxVelocity() end

--- Gives the factor for the force of its rowing.
---@return number|nil
function class:GetRowForceMultiplier() end

--- Sets how fast it raises an anchor.
---@param value? number
function class:SetAnchorRaisingSpeed(value) end

--- Sets how hard it hauls on a sail.
---@param value? number
function class:SetLowerSailStrength(value) end

--- Sets what its rowing adds to a boat's top speed.
---@param value? number
function class:SetRowExtraMaxVelocity(value) end

--- Sets the factor for the force of its rowing.
---@param value? number
function class:SetRowForceMultiplier(value) end

return class
