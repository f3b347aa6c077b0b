---@meta components/equippable_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of a piece of equipment.
---@class EquippableReplica
---@field _equipslot Net
---@field _preventunequipping Net
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): EquippableReplica
local class = {}

--- The slot that it is worn in.
---@return string|nil
function class:EquipSlot() end

--- Whether it is being worn. A client knows only of its own player.
---@return boolean
function class:IsEquipped() end

--- Whether `target` is a player who may not wear it.
---@param target EntityScript
---@return boolean
function class:IsRestricted(target) end

--- Tells clients its slot, which must be one of `EQUIPSLOTS`.
---@param slot? string
function class:SetEquipSlot(slot) end

--- Tells clients whether it resists being taken off.
---@param prevent boolean
function class:SetPreventUnequipping(prevent) end

--- Whether it resists being taken off.
---@return boolean
function class:ShouldPreventUnequipping() end

return class
