---@meta widgets/equipslot
-- Written by `npm run docs`, from the declarations in bindings/.

--- The slot for one kind of equipment.
---@class EquipSlot: ItemSlot
---@field equipslot string
---@field [any] any
---@overload fun(equipslot: string, atlas: string, image: string, owner: EntityScript): EquipSlot
local class = {}

--- Does what a left click does.
function class:Click() end

--- Equips, swaps or takes off at a left click, and uses the item at a right click.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

return class
