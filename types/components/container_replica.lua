---@meta components/container_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of a container.
---@class ContainerReplica
---@field _cannotbeopened Net
---@field _items Net[] # What each slot holds, for clients.
---@field _numslots number
---@field _skipclosesnd Net
---@field _skipopensnd Net
---@field acceptsstacks boolean
---@field classified { infinitestacksize: Net, readonlycontainer: Net, _openers: Net[] } # The net variables that the game keeps on `container_classified`.
---@field inst EntityScript
---@field issidewidget boolean
---@field itemtestfn? (fun(container: { inst: EntityScript }, item: EntityScript, slot?: number): any)
---@field priorityfn? (fun(container: { inst: EntityScript }, item: EntityScript, slot?: number): any)
---@field type? string
---@field usespecificslotsforitems boolean
---@field widget? containers.ContainerWidget
---@field [any] any
---@overload fun(inst: EntityScript): ContainerReplica
local class = {}

--- Whether a slot may hold more than one item.
---@return boolean
function class:AcceptsStacks() end

--- Adds as much of the cursor's stack to a slot's as fits.
---@param slot number
function class:AddAllOfActiveItemToSlot(slot) end

--- Adds one of the cursor's stack to a slot's.
---@param slot number
function class:AddOneOfActiveItemToSlot(slot) end

--- Tells clients that `opener` has it open.
---@param opener EntityScript
function class:AddOpener(opener) end

--- Whether it can be opened.
---@return boolean
function class:CanBeOpened() end

--- A true value if `item` is allowed in, or in one slot.
---@param item? EntityScript
---@param slot? number
---@return any
function class:CanTakeItemInSlot(item, slot) end

--- Closes it for everybody, on the server.
function class:Close() end

--- Tells clients whether its stacks may pass their usual limit.
---@param enable boolean
function class:EnableInfiniteStackSize(enable) end

--- Tells clients whether its items can be moved.
---@param enable boolean
function class:EnableReadOnlyContainer(enable) end

--- The first item that passes `test`.
---@param test (fun(item: EntityScript): any)
---@return EntityScript|nil
function class:FindItem(test) end

--- The item in a slot.
---@param slot? number
---@return EntityScript|nil
function class:GetItemInSlot(slot) end

--- The items, by slot.
---@return table<number, EntityScript>
function class:GetItems() end

--- The number of slots.
---@return number
function class:GetNumSlots() end

--- The slot that `item` belongs in, if its slots are for specific items.
---@param item EntityScript
---@return number|nil
function class:GetSpecificSlotForItem(item) end

--- How it is drawn.
---@return containers.ContainerWidget|nil
function class:GetWidget() end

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

--- Whether a client must wait before it moves items, as it must while the container is closed.
---@return boolean
function class:IsBusy() end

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

--- Whether its stacks may pass their usual limit.
---@return boolean
function class:IsInfiniteStackSize() end

--- A true value if `viewer` has it open.
---@param viewer? EntityScript
---@return boolean|nil
function class:IsOpenedBy(viewer) end

--- Whether its items can be seen but not moved.
---@return boolean
function class:IsReadOnlyContainer() end

--- Whether it is drawn at the side of the screen.
---@return boolean
function class:IsSideWidget() end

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

--- Opens it for `doer`, on the server.
---@param doer? EntityScript
function class:Open(doer) end

--- Puts the cursor's stack in an empty slot.
---@param slot number
function class:PutAllOfActiveItemInSlot(slot) end

--- Puts one of the cursor's stack in an empty slot.
---@param slot number
function class:PutOneOfActiveItemInSlot(slot) end

--- Tells clients that `opener` has closed it.
---@param opener EntityScript
function class:RemoveOpener(opener) end

--- Tells clients whether it can be opened.
---@param can any
function class:SetCanBeOpened(can) end

--- Sets the number of slots, on this side.
---@param count number
function class:SetNumSlots(count) end

--- Tells clients whether it closes without the usual sound.
---@param skip boolean
function class:SetSkipCloseSnd(skip) end

--- Tells clients whether it opens without the usual sound.
---@param skip boolean
function class:SetSkipOpenSnd(skip) end

--- A true value if `item` goes here before it goes to the wearer's pockets.
---@param item? EntityScript
---@return any
function class:ShouldPrioritizeContainer(item) end

--- Whether it closes without the usual sound.
---@return boolean
function class:ShouldSkipCloseSnd() end

--- Whether it opens without the usual sound.
---@return boolean
function class:ShouldSkipOpenSnd() end

--- Trades the cursor's item with a slot's.
---@param slot number
function class:SwapActiveItemWithSlot(slot) end

--- Picks up all that a slot holds.
---@param slot number
function class:TakeActiveItemFromAllOfSlot(slot) end

--- Picks up `count` of a slot's stack.
---@param slot number
---@param count number
function class:TakeActiveItemFromCountOfSlot(slot, count) end

--- Picks up half of a slot's stack.
---@param slot number
function class:TakeActiveItemFromHalfOfSlot(slot) end

--- Gives it a layout, as the component's method does. A client calls this itself for a layout not named after the prefab.
---@param name? string
---@param layout? Layout
function class:WidgetSetup(name, layout) end

return class
