---@meta components/planardefense
-- Written by `npm run docs`, from the declarations in bindings/.

--- The planar damage that it stops, which ordinary armour lets through.
---@class PlanarDefense: Component
---@field basedefense number
---@field externalbonuses SourceModifierList
---@field externalmultipliers SourceModifierList
---@field [any] any
---@overload fun(inst: EntityScript): PlanarDefense
local class = {}

--- Sets a source's bonus.
---@param source any
---@param bonus? number
---@param key? any
function class:AddBonus(source, bonus, key) end

--- Sets a source's factor.
---@param source any
---@param factor? number
---@param key? any
function class:AddMultiplier(source, factor, key) end

--- The amount before factors and bonuses.
---@return number
function class:GetBaseDefense() end

--- All the bonuses together.
---@return number
function class:GetBonus() end

---@return string
function class:GetDebugString() end

--- The amount that it stops.
---@return number
function class:GetDefense() end

--- All the factors together.
---@return number
function class:GetMultiplier() end

--- Removes a source's bonus.
---@param source any
---@param key? any
function class:RemoveBonus(source, key) end

--- Removes a source's factor.
---@param source any
---@param key? any
function class:RemoveMultiplier(source, key) end

--- Sets the amount before factors and bonuses.
---@param amount number
function class:SetBaseDefense(amount) end

return class
