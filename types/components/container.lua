---@meta components/container
-- Written by `npm run docs`, from the declarations in bindings/.

--- The slots of a chest, a backpack or a pot, which players open.
---@class Container: Component
---@field acceptsstacks boolean # Whether a slot may hold more than one item.
---@field canbeopened boolean
---@field currentuser? EntityScript # Whoever is moving items, while they do.
---@field excludefromcrafting? boolean # Set this to keep crafting from drawing on it.
---@field ignoreoverstacked boolean # While set, an overfull stack comes out whole.
---@field ignoresound boolean # While set, receiving an item pushes no `gotnewitem`.
---@field infinitestacksize? boolean # Whether its stacks may pass their usual limit.
---@field isexposed? boolean # Whether rain reaches what is inside.
---@field issidewidget boolean
---@field itemtestfn? (fun(container: { inst: EntityScript }, item: EntityScript, slot?: number): any) # Limits what it takes.
---@field numslots number
---@field onanyclosefn? (fun(inst: EntityScript, data: { doer: EntityScript }))
---@field onanyopenfn? (fun(inst: EntityScript, data: { doer: EntityScript }))
---@field onclosefn? (fun(inst: EntityScript, doer: EntityScript)) # Called when the last opener closes it.
---@field onopenfn? (fun(inst: EntityScript, data: { doer: EntityScript })) # Called when the first opener opens it.
---@field opencount number
---@field openlimit? number # How many may have it open at once.
---@field openlist table<EntityScript, boolean> # Who has it open, as a set.
---@field priorityfn? (fun(container: { inst: EntityScript }, item: EntityScript, slot?: number): any) # Picks the items that go here before they go to the wearer's pockets.
---@field readonlycontainer? boolean
---@field readonlycontainer_addedpreserver? boolean
---@field restrictedtag? string # A tag that a player needs to open it.
---@field skipautoclose? boolean # Set this to keep it open when the opener walks away.
---@field skipclosesnd boolean
---@field skipopensnd boolean
---@field slots table<number, EntityScript> # Its items, by slot number.
---@field stay_open_on_hide? boolean
---@field type? string # Its kind, such as `chest`, `pack` or `cooker`. A player has one of each kind open at most.
---@field usespecificslotsforitems boolean # Whether each item goes only to the first slot that `itemtestfn` allows it in.
---@field widget? containers.ContainerWidget
---@field [any] any
---@overload fun(inst: EntityScript): Container
local class = {}

--- Whether a slot may hold more than one item.
---@return boolean
function class:AcceptsStacks() end

--- Adds as much of the cursor's stack to a slot's as fits.
---@param slot number
---@param opener? EntityScript
function class:AddAllOfActiveItemToSlot(slot, opener) end

--- Adds one of the cursor's stack to a slot's.
---@param slot number
---@param opener? EntityScript
function class:AddOneOfActiveItemToSlot(slot, opener) end

--- How many of `item` there is room for, up to the size of its stack or `most`, whichever is more.
---@param item EntityScript
---@param most? number
---@return number
function class:CanAcceptCount(item, most) end

--- Whether one more may open it.
---@return boolean
function class:CanOpen() end

--- A true value if `item` is allowed in, or in one slot, be there room or not.
---@param item? EntityScript
---@param slot? number
---@return any
function class:CanTakeItemInSlot(item, slot) end

--- Closes it and the containers inside, for `doer` or for everybody, and pushes `onclose`.
---@param doer? EntityScript
function class:Close(doer) end

--- Destroys `amount` items of a prefab.
---@param prefab? string
---@param amount number
function class:ConsumeByName(prefab, amount) end

--- Destroys every item, calling `before(inst, item)` for each.
---@param before? (fun(inst: EntityScript, item: EntityScript): any)
function class:DestroyContents(before) end

--- Destroys every item that passes `test(inst, item)`, calling `before(inst, item)` for each.
---@param test? (fun(inst: EntityScript, item: EntityScript): any)
---@param before? (fun(inst: EntityScript, item: EntityScript): any)
function class:DestroyContentsConditionally(test, before) end

--- Drops every item.
---@param position? Vector3
---@param keepOverstacked? any
function class:DropEverything(position, keepOverstacked) end

--- Drops every item that passes `test(inst, item)`, from the containers inside too.
---@param test (fun(inst: EntityScript, item: EntityScript): any)
function class:DropEverythingByFilter(test) end

--- Drops stacks of normal size, from each slot in turn, until `most` have fallen or it is empty.
---@param most number
---@param position? Vector3
function class:DropEverythingUpToMaxStacks(most, position) end

--- Drops every item with `tag`, from the containers inside too.
---@param tag string
---@param position? Vector3
---@param keepOverstacked? any
function class:DropEverythingWithTag(tag, position, keepOverstacked) end

--- Drops one of `item`'s stack.
---@param item? EntityScript
function class:DropItem(item) end

--- Drops one of `item`'s stack at a point, given as three numbers or a vector.
---@param item? EntityScript
---@param x Vector3|number
---@param y? number
---@param z? number
---@return EntityScript|nil
function class:DropItemAt(item, x, y, z) end

--- Drops all that a slot holds, where it stands or at `position`.
---@param slot? number
---@param position? Vector3
---@param keepOverstacked? any
---@return EntityScript|nil
function class:DropItemBySlot(slot, position, keepOverstacked) end

--- Drops what an overfull stack has beyond its usual limit.
---@param item EntityScript
function class:DropOverstackedExcess(item) end

--- Sets whether its stacks may pass their usual limit. Turning that off drops the excess.
---@param enable? any
function class:EnableInfiniteStackSize(enable) end

--- Sets whether its items can be seen but not moved. They neither spoil nor cool meanwhile.
---@param enable? any
function class:EnableReadOnlyContainer(enable) end

--- The first item that passes `test`.
---@param test (fun(item: EntityScript): any)
---@return EntityScript|nil
function class:FindItem(test) end

--- Every item that passes `test`.
---@param test (fun(item: EntityScript): any)
---@return EntityScript[]
function class:FindItems(test) end

--- Calls `visit(item, ...)` for every item.
---@param visit fun(item: EntityScript, ...: any)
---@param ... any
function class:ForEachItem(visit, ...) end

--- Every item.
---@return EntityScript[]
function class:GetAllItems() end

--- Picks `amount` of a prefab as crafting does: small stacks first, and among equals the first slot or the last.
---@param prefab? string
---@param amount number
---@param lastFirst? any
---@return table<EntityScript, number>
function class:GetCraftingIngredient(prefab, amount, lastFirst) end

--- Picks `amount` of a prefab, and gives the number to take from each stack.
---@param prefab? string
---@param amount number
---@return table<EntityScript, number>
function class:GetItemByName(prefab, amount) end

--- The item in a slot.
---@param slot? number
---@return EntityScript|nil
function class:GetItemInSlot(slot) end

--- The number of the slot that holds `item`.
---@param item? EntityScript
---@return number|nil
function class:GetItemSlot(item) end

--- Every item with `tag`.
---@param tag string
---@return EntityScript[]
function class:GetItemsWithTag(tag) end

--- The number of slots.
---@return number
function class:GetNumSlots() end

--- Everybody who has it open.
---@return EntityScript[]
function class:GetOpeners() end

--- The slot that `item` belongs in, if its slots are for specific items.
---@param item EntityScript
---@return number|nil
function class:GetSpecificSlotForItem(item) end

--- How it is drawn.
---@return containers.ContainerWidget|nil
function class:GetWidget() end

--- Takes in an item, and says whether all of it went in. What does not is dropped, unless `drop` is `false`.
---@param item? EntityScript
---@param slot? number
---@param source? Vector3
---@param drop? any
---@return boolean
function class:GiveItem(item, slot, source, drop) end

--- Whether it has `amount` of a prefab, and how many it has. `crafting` leaves out what is tagged `nocrafting`.
---@param prefab? string
---@param amount number
---@param crafting? any
---@return boolean
---@return number
function class:Has(prefab, amount, crafting) end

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

--- Whether it holds nothing.
---@return boolean
function class:IsEmpty() end

--- Whether every slot is in use.
---@return boolean
function class:IsFull() end

--- Whether it has `item`, or with `deep` a container that does.
---@param item EntityScript
---@param deep? any
---@return boolean|nil
function class:IsHolding(item, deep) end

--- Whether anybody has it open.
---@return boolean
function class:IsOpen() end

--- True if `viewer` has it open.
---@param viewer? EntityScript
---@return boolean|nil
function class:IsOpenedBy(viewer) end

--- Whether anybody but `viewer` has it open.
---@param viewer? EntityScript
---@return boolean
function class:IsOpenedByOthers(viewer) end

--- Whether `target` is a player who may not open it.
---@param target EntityScript
---@return boolean
function class:IsRestricted(target) end

--- Whether it is drawn at the side of the screen, as a backpack is.
---@return boolean
function class:IsSideWidget() end

--- Moves a slot's stack to another open container, or to the opener.
---@param slot number
---@param target? EntityScript
---@param opener? EntityScript
function class:MoveItemFromAllOfSlot(slot, target, opener) end

--- Moves `count` of a slot's stack to another open container, or to the opener.
---@param slot number
---@param target? EntityScript
---@param count number
---@param opener? EntityScript
function class:MoveItemFromCountOfSlot(slot, target, count, opener) end

--- Moves half of a slot's stack to another open container, or to the opener.
---@param slot number
---@param target? EntityScript
---@param opener? EntityScript
function class:MoveItemFromHalfOfSlot(slot, target, opener) end

--- The number of slots in use.
---@return number
function class:NumItems() end

--- Restores what `OnSave` gave.
---@param data { items?: table<number, SaveRecord> }
---@param newents? any
function class:OnLoad(data, newents) end

--- The same as `Close`.
---@param doer? EntityScript
function class:OnRemoveEntity(doer) end

--- The same as `Close`.
---@param doer? EntityScript
function class:OnRemoveFromEntity(doer) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { items: table<number, SaveRecord> }
---@return number[]
function class:OnSave() end

--- Closes it for those who have gone away, or cannot see it.
function class:OnUpdate() end

--- Opens it for `doer`, closing any other of its kind, and pushes `onopen`.
---@param doer? EntityScript
function class:Open(doer) end

--- Puts the cursor's stack in a slot, in trade for what is there.
---@param slot number
---@param opener? EntityScript
function class:PutAllOfActiveItemInSlot(slot, opener) end

--- Puts one of the cursor's stack in an empty slot.
---@param slot number
---@param opener? EntityScript
function class:PutOneOfActiveItemInSlot(slot, opener) end

--- Every item, in slot order.
---@return EntityScript[]
function class:ReferenceAllItems() end

--- Takes out every item, and gives them.
---@return EntityScript[]
function class:RemoveAllItems() end

--- Takes out one of `item`'s stack, or all of it, and gives what was taken.
---@param item? EntityScript
---@param whole? any
---@param everywhere? any
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveItem(item, whole, everywhere, keepOverstacked) end

--- What every way of taking an item out ends in.
---@param item EntityScript
---@param slot number
---@param whole? any
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveItem_Internal(item, slot, whole, keepOverstacked) end

--- Takes out all that a slot holds. `keepOverstacked` takes just one full stack of an overfull one.
---@param slot? number
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveItemBySlot(slot, keepOverstacked) end

--- Sets the number of slots, which can only grow.
---@param count number
function class:SetNumSlots(count) end

--- A true value if `item` goes here before it goes to the wearer's pockets.
---@param item? EntityScript
---@return any
function class:ShouldPrioritizeContainer(item) end

--- Trades the cursor's item with a slot's, unless they stack.
---@param slot number
---@param opener? EntityScript
function class:SwapActiveItemWithSlot(slot, opener) end

--- Puts one of the cursor's stack in a slot, and what was there in the opener's pockets.
---@param slot number
---@param opener? EntityScript
function class:SwapOneOfActiveItemWithSlot(slot, opener) end

--- Picks up all that a slot holds, up to a full stack.
---@param slot number
---@param opener? EntityScript
function class:TakeActiveItemFromAllOfSlot(slot, opener) end

--- Picks up `count` of a slot's stack.
---@param slot number
---@param count number
---@param opener? EntityScript
function class:TakeActiveItemFromCountOfSlot(slot, count, opener) end

--- Picks up half of a slot's stack, rounded down.
---@param slot number
---@param opener? EntityScript
function class:TakeActiveItemFromHalfOfSlot(slot, opener) end

--- Gives it a layout: `layout`, or the one under `name` or its prefab's name in `containers.params`.
---@param name? string
---@param layout? Layout
function class:WidgetSetup(name, layout) end

return class
