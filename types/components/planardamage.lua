---@meta components/planardamage
-- Written by `npm run docs`, from the declarations in bindings/.

--- The planar damage that it deals, which ordinary armour lets through.
---@class PlanarDamage: Component
---@field basedamage number
---@field externalbonuses SourceModifierList
---@field externalmultipliers SourceModifierList
---@field [any] any
---@overload fun(inst: EntityScript): PlanarDamage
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
function class:GetBaseDamage() end

--- All the bonuses together.
---@return number
function class:GetBonus() end

--- The amount that it deals.
---@return number
function class:GetDamage() end

---@return string
function class:GetDebugString() end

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
function class:SetBaseDamage(amount) end

return class
