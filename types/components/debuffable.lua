---@meta components/debuffable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Carries effects by name. Each is an entity with a `debuff` component.
---@class Debuffable: Component
---@field debuffs table<any, { inst: EntityScript, onremove: (fun(effect: EntityScript)) }>
---@field enable boolean # Whether it takes effects. It is tagged `debuffable` while so.
---@field followoffset Vector3
---@field followsymbol string
---@field ondebuffadded? (fun(inst: EntityScript, name: any, effect: EntityScript, data?: any, giver?: EntityScript))
---@field ondebuffremoved? (fun(inst: EntityScript, name: any, effect: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Debuffable
local class = {}

--- Spawns `prefab` and carries it under `name`, or extends the effect already there. It gives the effect.
---@param name any
---@param prefab string
---@param data? any
---@param giver? EntityScript
---@return EntityScript|nil
function class:AddDebuff(name, prefab, data, giver) end

--- Sets whether it takes effects. Turning it off removes them all.
---@param enable boolean
function class:Enable(enable) end

--- The effect of that name.
---@param name any
---@return EntityScript|nil
function class:GetDebuff(name) end

---@return string
function class:GetDebugString() end

--- Whether it carries an effect of that name.
---@param name any
---@return boolean
function class:HasDebuff(name) end

--- Whether it takes effects.
---@return boolean
function class:IsEnabled() end

--- Restores what `OnSave` gave.
---@param data? SavedDebuffs
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedDebuffs|nil
function class:OnSave() end

--- Takes off the effect of that name.
---@param name any
function class:RemoveDebuff(name) end

--- Removes the effects that are not marked `keepondespawn`.
function class:RemoveOnDespawn() end

--- Sets the symbol that effects follow, and their offset from it.
---@param symbol string
---@param x number
---@param y number
---@param z number
function class:SetFollowSymbol(symbol, x, y, z) end

--- Gives another entity copies of its effects.
---@param heir EntityScript
function class:TransferComponent(heir) end

return class
