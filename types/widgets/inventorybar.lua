---@meta widgets/inventorybar
-- Written by `npm run docs`, from the declarations in bindings/.

--- The player's slots and equipment. They are built at its first update.
---@class InventoryBar: Widget
---@field active_slot? ItemSlot # The slot that a controller would work on.
---@field backpackinv InvSlot[]
---@field base_scale number
---@field bg Image
---@field bgcover Image
---@field bottomrow? Widget
---@field equip table<string, EquipSlot>
---@field equipslotinfo { slot: string, atlas: string, image: string, sortkey: number }[]
---@field hand_inv Widget
---@field hovertile? ItemTile # The tile of the item that the mouse carries.
---@field in_pos Vector3
---@field inv InvSlot[]
---@field open? boolean
---@field out_pos Vector3
---@field owner EntityScript
---@field rebuild_pending? boolean
---@field root Widget
---@field selected_scale number
---@field toprow? Widget
---@field [any] any
---@overload fun(owner: EntityScript): InventoryBar
local class = {}

--- Adds a slot for a kind of equipment, from the next update on. They are in the order of `sortkey`.
---@param slot string
---@param atlas string
---@param image string
---@param sortkey? number
function class:AddEquipSlot(slot, atlas, image, sortkey) end

--- The item in the active slot.
---@return EntityScript|nil
function class:GetCursorItem() end

--- An item's name, with its adjective.
---@param item? EntityScript
---@return string
function class:GetDescriptionString(item) end

--- Gives an equipment slot an item's tile.
---@param item EntityScript
---@param kind? string
function class:OnItemEquip(item, kind) end

--- Gives a slot an item's tile.
---@param item EntityScript
---@param slot? ItemSlot
function class:OnItemGet(item, slot) end

--- Empties a slot.
---@param slot? ItemSlot
function class:OnItemLose(slot) end

--- Empties an equipment slot.
---@param item? EntityScript
---@param kind? string
function class:OnItemUnequip(item, kind) end

--- Shows the item that the mouse carries, or none.
---@param item? EntityScript
function class:OnNewActiveItem(item) end

--- Rebuilds it if that is pending.
---@param dt? number
function class:OnUpdate(dt) end

--- Builds the slots afresh.
function class:Rebuild() end

--- Makes every slot show what is in it.
function class:Refresh() end

--- Makes a slot the active one, and tells whether that is a change.
---@param slot? ItemSlot
---@return boolean|nil
function class:SelectSlot(slot) end

return class
