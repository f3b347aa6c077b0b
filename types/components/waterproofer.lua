---@meta components/waterproofer
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps rain off whoever wears it. The item itself never gets wet.
---@class WaterProofer: Component
---@field effectiveness number # The share of rain that it keeps off. Starts at 1.
---@field [any] any
---@overload fun(inst: EntityScript): WaterProofer
local class = {}

--- The share of rain that it keeps off.
---@return number
function class:GetEffectiveness() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets the share of rain that it keeps off.
---@param share number
function class:SetEffectiveness(share) end

return class
