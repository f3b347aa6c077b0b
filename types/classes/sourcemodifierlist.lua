---@meta util/sourcemodifierlist
-- Written by `npm run docs`, from the declarations in bindings/.

--- A value that several sources modify at once. An entity's modifiers go when it is removed.
---@class SourceModifierList
---@field _base any # The value with no modifiers.
---@field _dirtycb? (fun(inst: EntityScript, value: any))
---@field _fn (fun(total: any, modifier: any): any)
---@field _modifier any # The present value.
---@field _modifiers table<any, Source>
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript, base?: any, combine?: (fun(total: any, modifier: any): any), onChange?: fun(inst: EntityScript, value: any)): SourceModifierList
local class = {}

---@param ... any
---@return any
function class.additive(...) end

---@param ... any
---@return any
function class.boolean(...) end

--- What the value would be with only the modifiers under `key`.
---@param key any
---@return any
function class:CalculateModifierFromKey(key) end

--- What the value would be with `source` alone, or that source's modifier under `key`.
---@param source any
---@param key? any
---@return any
function class:CalculateModifierFromSource(source, key) end

--- The present value.
---@return any
function class:Get() end

--- Whether anything modifies the value.
---@return boolean
function class:HasAnyModifiers() end

--- Whether `source` has a modifier under `key`.
---@param source any
---@param key any
---@return boolean
function class:HasModifier(source, key) end

--- Whether nothing modifies the value.
---@return boolean
function class:IsEmpty() end

---@param ... any
---@return any
function class.multiply(...) end

--- Works out the value afresh.
function class:RecalculateModifier() end

--- Removes `source`'s modifier under `key`, or all of its modifiers.
---@param source any
---@param key? any
function class:RemoveModifier(source, key) end

--- Sets one of `source`'s modifiers. nil, or the base value, removes it.
---@param source any
---@param modifier? any
---@param key? any
function class:SetModifier(source, modifier, key) end

return class
