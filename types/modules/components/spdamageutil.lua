---@meta components/spdamageutil
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.components_spdamageutil
---@field [any] any
local module = {}

---@class module.components_spdamageutil._Fallbacks
---@field [any] any
module._Fallbacks = {}

---@param ... any
---@return any
function module._Fallbacks.GetDamage(...) end

---@param ... any
---@return any
function module._Fallbacks.GetDefense(...) end

---@class module.components_spdamageutil._SpTypeMap
---@field [any] any
module._SpTypeMap = {}

---@class module.components_spdamageutil._SpTypeMap.planar
---@field [any] any
module._SpTypeMap.planar = {}

---@param ... any
---@return any
function module._SpTypeMap.planar.GetDamage(...) end

---@param ... any
---@return any
function module._SpTypeMap.planar.GetDefense(...) end

--- Scales each amount. It gives nil if none is left.
---@param damage? table<string, number>
---@param factor? number
---@return table<string, number>|nil
function module.ApplyMult(damage, factor) end

--- Takes off what `inst` stops. It gives nil if none is left.
---@param inst EntityScript
---@param damage? table<string, number>
---@return table<string, number>|nil
function module.ApplySpDefense(inst, damage) end

--- The sum over all types.
---@param damage? table<string, number>
---@return number
function module.CalcTotalDamage(damage) end

--- Adds what `inst` deals to `damage`, which is made if need be.
---@param inst EntityScript
---@param damage? table<string, number>
---@return table<string, number>|nil
function module.CollectSpDamage(inst, damage) end

--- Adds a type, with the functions that give an entity's damage and defence.
---@param name string
---@param type DamageType
function module.DefineSpType(name, type) end

--- The damage of one type that `inst` deals.
---@param inst EntityScript
---@param name string
---@return number
function module.GetSpDamageForType(inst, name) end

--- The damage of one type that `inst` stops.
---@param inst EntityScript
---@param name string
---@return number
function module.GetSpDefenseForType(inst, name) end

--- Adds `more` to `damage`. Either may be nil.
---@param damage? table<string, number>
---@param more? table<string, number>
---@return table<string, number>|nil
function module.MergeSpDamage(damage, more) end

return module
