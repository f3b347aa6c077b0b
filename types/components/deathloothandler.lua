---@meta components/deathloothandler
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps the loot that a dead creature has yet to drop.
---@class DeathLootHandler: Component
---@field level number # How much of its loot it has dropped. 0 is none.
---@field loot string[]
---@field [any] any
---@overload fun(inst: EntityScript): DeathLootHandler
local class = {}

--- How much of its loot it has dropped.
---@return number
function class:GetLevel() end

--- The prefabs that it keeps.
---@return string[]
function class:GetLoot() end

--- Restores what `OnSave` gave.
---@param data? SavedLoot
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedLoot|nil
function class:OnSave() end

--- Sets how much of its loot it has dropped.
---@param level number
function class:SetLevel(level) end

--- Adds prefabs to its loot.
---@param prefabs string[]
function class:StoreLoot(prefabs) end

return class
