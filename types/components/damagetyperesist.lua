---@meta components/damagetyperesist
-- Written by `npm run docs`, from the declarations in bindings/.

--- Scales the damage that it takes, by the tags of the attacker and weapon.
---@class DamageTypeResist: Component
---@field tags table<string, SourceModifierList>
---@field [any] any
---@overload fun(inst: EntityScript): DamageTypeResist
local class = {}

--- Sets a source's factor against `tag`.
---@param tag string
---@param source any
---@param factor? number
---@param key? any
function class:AddResist(tag, source, factor, key) end

---@return string|nil
function class:GetDebugString() end

--- The factor against a blow.
---@param attacker? EntityScript
---@param weapon? EntityScript
---@return number
function class:GetResist(attacker, weapon) end

--- The factor against `tag`.
---@param tag string
---@return number
function class:GetResistForTag(tag) end

--- Removes a source's factor against `tag`.
---@param tag string
---@param source any
---@param key? any
function class:RemoveResist(tag, source, key) end

return class
