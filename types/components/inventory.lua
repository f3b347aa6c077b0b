---@meta components/inventory
-- Written by `npm run docs`, from the declarations in bindings/.

--- The pockets, equipment and cursor of a player or a creature.
---@class Inventory: Component
---@field acceptsstacks boolean # Whether a slot may hold more than one item.
---@field activeitem? EntityScript # The item on the cursor.
---@field dropondeath boolean # Whether `death` makes it drop everything.
---@field equipslots table<string, EntityScript> # The items that it wears, by `EQUIPSLOTS` value.
---@field floaterheld? boolean
---@field HandleLeftoversFn? (fun(inst: EntityScript, item: EntityScript)) # Takes over an item that there is no room for.
---@field HandleLeftoversShouldDropFn? (fun(inst: EntityScript, item: EntityScript): any) # Decides whether an item that there is no room for is dropped.
---@field heavylifting boolean # Whether it carries something `heavy`.
---@field ignorecombat? boolean # Keeps what it wears from softening blows.
---@field ignorefull boolean # While set, an item with no room is refused, not dropped or put on the cursor.
---@field ignoreoverflow boolean # While set, it acts as if it wore no backpack.
---@field ignorescangoincontainer boolean # Whether its pockets take even items that go in no container.
---@field ignoresound boolean # While set, receiving an item pushes no `gotnewitem`.
---@field isexternallyinsulated SourceModifierList # Sources of insulation from lightning other than equipment.
---@field isloading? boolean
---@field isopen boolean
---@field isvisible boolean
---@field itemslots table<number, EntityScript> # The items in its pockets, by slot number.
---@field maxslots number
---@field noheavylifting? boolean # Set this to refuse `heavy` equipment.
---@field opencontainerproxies table<EntityScript, boolean>
---@field opencontainers table<EntityScript, boolean> # The entities whose containers it has open, as a set.
---@field silentfull boolean # While set, running out of room pushes no `inventoryfull`.
---@field [any] any
---@overload fun(inst: EntityScript): Inventory
local class = {}

--- Whether a slot may hold more than one item.
---@return boolean
function class:AcceptsStacks() end

--- Adds as much of the cursor's stack to a pocket's as fits.
---@param slot number
function class:AddAllOfActiveItemToSlot(slot) end

--- Adds one of the cursor's stack to a pocket's.
---@param slot number
function class:AddOneOfActiveItemToSlot(slot) end

--- Lets its equipment take a blow, and gives what gets through. The best armour decides how much, and all share the wear.
---@param damage number
---@param attacker? EntityScript
---@param weapon? EntityScript
---@param special? table<string, number>
---@return number
---@return table<string, number>|nil
function class:ApplyDamage(damage, attacker, weapon, special) end

--- Whether it wears armour with `tag`.
---@param tag string
---@return boolean|nil
function class:ArmorHasTag(tag) end

--- How many of `item` there is room for, up to the size of its stack or `most`, whichever is more.
---@param item EntityScript
---@param most? number
---@return number
function class:CanAcceptCount(item, most) end

--- Whether `item` is on view, here or in an open container.
---@param item? EntityScript
---@return boolean|nil
function class:CanAccessItem(item) end

--- Whether `item` is allowed in a pocket, be it free or not.
---@param item? EntityScript
---@param slot? number
---@return boolean
function class:CanTakeItemInSlot(item, slot) end

--- Closes it and every open container.
---@param keepActiveItem? any
function class:Close(keepActiveItem) end

--- Closes each open container of the type `chest`.
function class:CloseAllChestContainers() end

--- Adds the cursor's stack, or `justOne` of it, to that in a pocket or an equipment slot.
---@param slot number|string
---@param justOne? any
function class:CombineActiveStackWithSlot(slot, justOne) end

--- Destroys `amount` items of a prefab: from pockets, the cursor, then the backpack.
---@param prefab? string
---@param amount? number
function class:ConsumeByName(prefab, amount) end

--- Destroys the cursor's item, and one item from each slot, calling `before(inst, item)` for each.
---@param before? fun(inst: EntityScript, item: EntityScript)
function class:DestroyContents(before) end

--- Keeps everything through `death`.
function class:DisableDropOnDeath() end

--- Drops the item on the cursor.
---@return EntityScript|nil
function class:DropActiveItem() end

--- Drops what it wears, except a backpack or what resists being taken off, if asked.
---@param keepBackpack? any
---@param keepLocked? any
function class:DropEquipped(keepBackpack, keepLocked) end

--- Drops every item. `onDeath` spares those with `keepondeath`.
---@param onDeath? any
---@param keepEquipment? any
function class:DropEverything(onDeath, keepEquipment) end

--- Drops every item that passes `test(inst, item)`, from the containers that it carries too.
---@param test (fun(inst: EntityScript, item: EntityScript): any)
function class:DropEverythingByFilter(test) end

--- Drops every item with `tag`, from the containers that it carries too.
---@param tag string
function class:DropEverythingWithTag(tag) end

--- Drops one of `item`'s stack, or all of it, at its feet or at `position`. Gives what fell.
---@param item? EntityScript
---@param whole? any
---@param randomDirection? any
---@param position? Vector3
---@param keepOverstacked? any
---@return EntityScript|nil
function class:DropItem(item, whole, randomDirection, position, keepOverstacked) end

--- Drops an item's stack, or a `single` one of it, by the drop action.
---@param item? EntityScript
---@param single? any
function class:DropItemFromInvTile(item, single) end

--- Makes `death` drop everything, as it does at first.
function class:EnableDropOnDeath() end

--- Puts an item on. What it replaces goes to the pockets, or with `oldToCursor` to the cursor.
---@param item? EntityScript
---@param oldToCursor? any
---@param noAnimation? any
---@param showMove? any
---@return boolean|nil
function class:Equip(item, oldToCursor, noAnimation, showMove) end

--- Takes in hand the tool that an action needs: `item`, or else the cursor's.
---@param item? EntityScript
function class:EquipActionItem(item) end

--- Puts on the cursor's item, if its slot is free.
function class:EquipActiveItem() end

--- Whether it wears anything that defends against a type of special damage.
---@param type string
---@return boolean|nil
function class:EquipHasSpDefenseForType(type) end

--- Whether it wears anything with `tag`.
---@param tag string
---@return boolean|nil
function class:EquipHasTag(tag) end

--- The first item that passes `test`, in pockets, on the cursor or in the backpack.
---@param test (fun(item: EntityScript): any)
---@return EntityScript|nil
function class:FindItem(test) end

--- Every item that passes `test`, equipment included.
---@param test (fun(item: EntityScript): any)
---@return EntityScript[]
function class:FindItems(test) end

--- Calls `visit(item, ...)` for everything worn.
---@param visit fun(item: EntityScript, ...: any)
---@param ... any
function class:ForEachEquipment(visit, ...) end

--- Calls `visit(item, ...)` for every item, the backpack's included.
---@param visit fun(item: EntityScript, ...: any)
---@param ... any
function class:ForEachItem(visit, ...) end

--- Calls `visit(item, ...)` for every item in a pocket.
---@param visit fun(item: EntityScript, ...: any)
---@param ... any
function class:ForEachItemSlot(visit, ...) end

--- Calls `visit(item, ...)` for every item outside the backpack.
---@param visit fun(item: EntityScript, ...: any)
---@param ... any
function class:ForEachWetableItem(visit, ...) end

--- The item on the cursor.
---@return EntityScript|nil
function class:GetActiveItem() end

--- Picks `amount` of a prefab as crafting does: open containers, pockets, the backpack, then the cursor.
---@param prefab? string
---@param amount number
---@return table<EntityScript, number>
function class:GetCraftingIngredient(prefab, amount) end

---@return string
function class:GetDebugString() end

--- The item worn in one of `EQUIPSLOTS`.
---@param slot? string
---@return EntityScript|nil
function class:GetEquippedItem(slot) end

--- How fast its equipment, or the item in a pocket, wets it, and up to what level.
---@param slot? number
---@return number
---@return number
function class:GetEquippedMoistureRate(slot) end

--- The item in the lowest pocket in use.
---@return EntityScript|nil
function class:GetFirstItemInAnySlot() end

--- Picks `amount` of a prefab, and gives the number to take from each stack.
---@param prefab? string
---@param amount number
---@param everywhere? any
---@return table<EntityScript, number>
function class:GetItemByName(prefab, amount, everywhere) end

--- The item in a pocket.
---@param slot? number
---@return EntityScript|nil
function class:GetItemInSlot(slot) end

--- The number of the slot that holds `item`.
---@param item? EntityScript
---@return number|nil
function class:GetItemSlot(item) end

--- Every item with `tag`, equipment apart.
---@param tag string
---@return EntityScript[]
function class:GetItemsWithTag(tag) end

--- Where `item` would go: onto a stack if one has room, else into the first free slot.
---@param item EntityScript
---@return number|string|nil
---@return Container|table<number, EntityScript>|table<string, EntityScript>
function class:GetNextAvailableSlot(item) end

--- The number of slots.
---@return number
function class:GetNumSlots() end

--- The container of the backpack that it wears.
---@return Container|nil
function class:GetOverflowContainer() end

--- The share of rain that its equipment, or the item in a pocket, keeps off.
---@param slot? number
---@return number
function class:GetWaterproofness(slot) end

--- Picks an item up onto the cursor, putting away what was there.
---@param item? EntityScript
function class:GiveActiveItem(item) end

--- Takes in an item. Gives its slot, or true if it went elsewhere, or false if there was no room.
---@param item EntityScript
---@param slot? number
---@param source? Vector3
---@return boolean|number|string|nil
function class:GiveItem(item, slot, source) end

--- Whether it has `amount` of a prefab, and how many it has. For `crafting`, open containers count too.
---@param prefab? string
---@param amount number
---@param crafting? any
---@return boolean
---@return number
function class:Has(prefab, amount, crafting) end

--- Whether it wears anything.
---@return boolean
function class:HasAnyEquipment() end

--- Whether at least `amount` items pass `test`, and how many do.
---@param test (fun(item: EntityScript): any)
---@param amount number
---@return boolean
---@return number
function class:HasItemThatMatches(test, amount) end

--- Whether at least `amount` items have `tag`, and how many do.
---@param tag string
---@param amount number
---@return boolean
---@return number
function class:HasItemWithTag(tag, amount) end

--- Hides it, and closes every container but the backpack.
function class:Hide() end

--- Whether its pockets take even items that go in no container.
---@return boolean
function class:IgnoresCanGoInContainer() end

--- Examines an item.
---@param item? EntityScript
function class:InspectItemFromInvTile(item) end

--- Whether it holds something that keeps it afloat.
---@return boolean
function class:IsFloaterHeld() end

--- Whether every pocket is in use.
---@return boolean
function class:IsFull() end

--- Whether it carries something `heavy`.
---@return boolean
function class:IsHeavyLifting() end

--- Whether it has `item`, or with `deep` a container that does.
---@param item EntityScript
---@param deep? any
---@return boolean|nil
function class:IsHolding(item, deep) end

--- Whether lightning is kept off.
---@return boolean
function class:IsInsulated() end

--- The equipment slot that holds `item`.
---@param item? EntityScript
---@return string|nil
function class:IsItemEquipped(item) end

--- Whether `viewer` is its owner, and sees it.
---@param viewer? EntityScript
---@return boolean
function class:IsOpenedBy(viewer) end

--- Whether no rain gets through.
---@return boolean
function class:IsWaterproof() end

--- Whether it wears anything with an `armor` component.
---@return boolean|nil
function class:IsWearingArmor() end

--- Moves a pocket's stack to an open container.
---@param slot number
---@param target? EntityScript
function class:MoveItemFromAllOfSlot(slot, target) end

--- Moves `count` of a pocket's stack to an open container.
---@param slot number
---@param target? EntityScript
---@param count number
function class:MoveItemFromCountOfSlot(slot, target, count) end

--- Moves half of a pocket's stack to an open container.
---@param slot number
---@param target? EntityScript
function class:MoveItemFromHalfOfSlot(slot, target) end

--- The number of slots in use.
---@return number
function class:NumItems() end

--- The number of items in its pockets, counting each of a stack.
---@return number
function class:NumStackedItems() end

--- Restores what `OnSave` gave.
---@param data InventoryData
---@param newents? any
function class:OnLoad(data, newents) end

--- The same as `DisableDropOnDeath`.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return InventoryData
---@return number[]
function class:OnSave() end

--- Opens and shows it, along with the backpack.
function class:Open() end

--- Puts the cursor's stack in an empty pocket.
---@param slot number
function class:PutAllOfActiveItemInSlot(slot) end

--- Puts one of the cursor's stack in an empty pocket.
---@param slot number
function class:PutOneOfActiveItemInSlot(slot) end

--- Every item in pockets, equipment and the backpack.
---@return EntityScript[]
function class:ReferenceAllItems() end

--- Takes out one of `item`'s stack, or all of it, and gives what was taken.
---@param item? EntityScript
---@param whole? any
---@param everywhere? any
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveItem(item, whole, everywhere, keepOverstacked) end

--- Takes out all that a pocket holds.
---@param slot? number
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveItemBySlot(slot, keepOverstacked) end

--- Moves the cursor's item to a pocket, if one is free, as an action that uses it begins.
---@param item? EntityScript
---@param instant? any
function class:ReturnActiveActionItem(item, instant) end

--- Puts away the item on the cursor, or `justOne` of its stack.
---@param slot? number
---@param justOne? any
function class:ReturnActiveItem(slot, justOne) end

--- Moves a worn item to the cursor, and gives it.
---@param slot string
---@return EntityScript|nil
function class:SelectActiveItemFromEquipSlot(slot) end

--- Trades a pocket's item with the cursor's, and gives the former.
---@param slot number
---@return EntityScript|nil
function class:SelectActiveItemFromSlot(slot) end

--- Puts an item on the cursor, or clears it. An item that goes in no container is dropped instead.
---@param item? EntityScript
function class:SetActiveItem(item) end

--- Shows it again after `Hide`.
function class:Show() end

--- Trades the cursor's item with a pocket's, unless they stack.
---@param slot number
function class:SwapActiveItemWithSlot(slot) end

--- Trades equipment with `other`, in one slot or in all.
---@param other? EntityScript
---@param only? string
---@return boolean
function class:SwapEquipment(other, only) end

--- Puts on the cursor's item in trade for what is worn.
function class:SwapEquipWithActiveItem() end

--- Picks up all that a pocket holds.
---@param slot number
function class:TakeActiveItemFromAllOfSlot(slot) end

--- Picks up `count` of a pocket's stack.
---@param slot number
---@param count number
function class:TakeActiveItemFromCountOfSlot(slot, count) end

--- Picks up a worn item, if the cursor is free. With no pockets, drops it.
---@param slot string
function class:TakeActiveItemFromEquipSlot(slot) end

--- `TakeActiveItemFromEquipSlot`, by the slot's network id.
---@param id number
function class:TakeActiveItemFromEquipSlotID(id) end

--- Picks up half of a pocket's stack, rounded down.
---@param slot number
function class:TakeActiveItemFromHalfOfSlot(slot) end

--- Hands everything to the entity that replaces this one.
---@param successor EntityScript
function class:TransferComponent(successor) end

--- Hands everything that persists to `receiver`.
---@param receiver EntityScript
function class:TransferInventory(receiver) end

--- Takes off what is in an equipment slot and gives it. The item is then in no slot, though still owned.
---@param slot string
---@param slip? any
---@param force? any
---@return EntityScript|nil
function class:Unequip(slot, slip, force) end

--- Does what a right click on an item does. With `code`, only if that is the action.
---@param item? EntityScript
---@param code? number
---@param mod? string
function class:UseItemFromInvTile(item, code, mod) end

return class
