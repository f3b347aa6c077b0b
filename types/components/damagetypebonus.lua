---@meta components/damagetypebonus
-- Written by `npm run docs`, from the declarations in bindings/.

--- Scales the damage that it deals, by the target's tags.
---@class DamageTypeBonus: Component
---@field tags table<string, SourceModifierList>
---@field [any] any
---@overload fun(inst: EntityScript): DamageTypeBonus
local class = {}

--- Sets a source's factor against `tag`.
---@param tag string
---@param source any
---@param factor? number
---@param key? any
function class:AddBonus(tag, source, factor, key) end

--- The factor against `target`.
---@param target? EntityScript
---@return number
function class:GetBonus(target) end

---@return string|nil
function class:GetDebugString() end

--- Removes a source's factor against `tag`.
---@param tag string
---@param source any
---@param key? any
function class:RemoveBonus(tag, source, key) end

return class
