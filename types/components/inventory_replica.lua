---@meta components/inventory_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of an inventory. Only a player's is sent.
---@class InventoryReplica
---@field _items Net[] # What each slot holds, for clients.
---@field classified? inventory_replica.Variables # For a player, the net variables that the game keeps on `inventory_classified`.
---@field inst EntityScript
---@field opentask? { Cancel: (fun()) }
---@field [any] any
---@overload fun(inst: EntityScript): InventoryReplica
local class = {}

--- Whether a pocket may hold more than one item.
---@return boolean
function class:AcceptsStacks() end

--- Adds as much of the cursor's stack to a slot's as fits.
---@param slot number
function class:AddAllOfActiveItemToSlot(slot) end

--- Adds one of the cursor's stack to a slot's.
---@param slot number
function class:AddOneOfActiveItemToSlot(slot) end

--- Whether `item` is allowed in a pocket.
---@param item? EntityScript
---@return boolean
function class:CanTakeItemInSlot(item) end

--- Drops an item's stack, or a `single` one of it.
---@param item? EntityScript
---@param single? any
function class:DropItemFromInvTile(item, single) end

--- Takes in hand the tool that an action needs.
---@param item? EntityScript
function class:EquipActionItem(item) end

--- Puts on the cursor's item, if its slot is free.
function class:EquipActiveItem() end

--- Whether it wears anything with `tag`.
---@param tag string
---@return boolean|nil
function class:EquipHasTag(tag) end

--- The first item that passes `test`.
---@param test (fun(item: EntityScript): any)
---@return EntityScript|nil
function class:FindItem(test) end

--- The item on the cursor.
---@return EntityScript|nil
function class:GetActiveItem() end

--- The item worn in one of `EQUIPSLOTS`.
---@param slot? string
---@return EntityScript|nil
function class:GetEquippedItem(slot) end

--- The items that it wears, by slot.
---@return table<string, EntityScript>
function class:GetEquips() end

--- The item in a slot.
---@param slot? number
---@return EntityScript|nil
function class:GetItemInSlot(slot) end

--- The items, by slot.
---@return table<number, EntityScript>
function class:GetItems() end

--- The number of pockets.
---@return number
function class:GetNumSlots() end

--- The entities whose containers it has open, as a set.
---@return table<EntityScript, boolean>
function class:GetOpenContainers() end

--- The container replica of the backpack that it wears.
---@return ContainerReplica|nil
function class:GetOverflowContainer() end

--- Whether it has `amount` of a prefab, and how many it has.
---@param prefab? string
---@param amount number
---@param crafting? any
---@return boolean
---@return number
function class:Has(prefab, amount, crafting) end

--- Whether at least `amount` items have `tag`, and how many do.
---@param tag string
---@param amount number
---@return boolean
---@return number
function class:HasItemWithTag(tag, amount) end

--- Whether its pockets take even items that go in no container.
---@return boolean
function class:IgnoresCanGoInContainer() end

--- Examines an item.
---@param item? EntityScript
function class:InspectItemFromInvTile(item) end

--- Whether it holds something that keeps it afloat.
---@return boolean
function class:IsFloaterHeld() end

--- Whether every slot is in use.
---@return boolean
function class:IsFull() end

--- Whether it carries something heavy.
---@return boolean
function class:IsHeavyLifting() end

--- Whether it has `item`, or with `deep` a container that does.
---@param item EntityScript
---@param deep? any
---@return boolean|nil
function class:IsHolding(item, deep) end

--- Whether `viewer` is its owner, and sees it.
---@param viewer? EntityScript
---@return boolean
function class:IsOpenedBy(viewer) end

--- Whether its owner sees it.
---@return boolean
function class:IsVisible() end

--- Moves a slot's stack to `target`.
---@param slot number
---@param target? EntityScript
function class:MoveItemFromAllOfSlot(slot, target) end

--- Moves `count` of a slot's stack to `target`.
---@param slot number
---@param target? EntityScript
---@param count number
function class:MoveItemFromCountOfSlot(slot, target, count) end

--- Moves half of a slot's stack to `target`.
---@param slot number
---@param target? EntityScript
function class:MoveItemFromHalfOfSlot(slot, target) end

--- Tells the client that it is closed.
function class:OnClose() end

--- Tells the client that it is hidden.
function class:OnHide() end

--- Tells the client that it is open.
function class:OnOpen() end

function class:OnRemoveEntity() end

--- Tells the client that it is shown.
function class:OnShow() end

--- Puts the cursor's stack in an empty slot.
---@param slot number
function class:PutAllOfActiveItemInSlot(slot) end

--- Puts one of the cursor's stack in an empty slot.
---@param slot number
function class:PutOneOfActiveItemInSlot(slot) end

--- Puts away the item on the cursor.
function class:ReturnActiveItem() end

--- Tells the client whether it holds something that keeps it afloat.
---@param held boolean
function class:SetFloaterHeld(held) end

--- Tells the client whether it carries something heavy.
---@param lifting boolean
function class:SetHeavyLifting(lifting) end

--- Trades the cursor's item with a slot's.
---@param slot number
function class:SwapActiveItemWithSlot(slot) end

--- Puts on the cursor's item in trade for what is worn.
function class:SwapEquipWithActiveItem() end

--- Picks up all that a slot holds.
---@param slot number
function class:TakeActiveItemFromAllOfSlot(slot) end

--- Picks up `count` of a slot's stack.
---@param slot number
---@param count number
function class:TakeActiveItemFromCountOfSlot(slot, count) end

--- Picks up a worn item.
---@param slot string
function class:TakeActiveItemFromEquipSlot(slot) end

--- Picks up half of a slot's stack.
---@param slot number
function class:TakeActiveItemFromHalfOfSlot(slot) end

--- Does what a right click on an item does.
---@param item? EntityScript
function class:UseItemFromInvTile(item) end

return class
