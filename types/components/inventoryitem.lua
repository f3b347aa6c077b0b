---@meta components/inventoryitem
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an entity be picked up, carried and dropped.
---@class InventoryItem: Component
---@field atlasname? string # The path of the atlas that has its icon.
---@field canbepickedup boolean
---@field canbepickedupalive boolean
---@field cangoincontainer boolean # False for what can only be worn, such as a backpack.
---@field canonlygoinpocket boolean
---@field canonlygoinpocketorpocketcontainers boolean
---@field droprandomdir boolean
---@field grabbableoverridetag? string
---@field imagename? string # The name of its icon, without `.tex`. The prefab's name if unset.
---@field is_landed boolean
---@field isacidsizzling boolean
---@field isnew boolean # True until a player first picks it up.
---@field keepondeath boolean # Whether its owner keeps it on dying.
---@field nobounce boolean # Whether it is set down, and not tossed, when dropped.
---@field onactiveitemfn? (fun(inst: EntityScript, owner: EntityScript))
---@field ondropfn? (fun(inst: EntityScript))
---@field onpickupfn? (fun(inst: EntityScript, taker: EntityScript, source?: Vector3): any)
---@field onputininventoryfn? (fun(inst: EntityScript, owner: EntityScript))
---@field owner? EntityScript # The entity whose inventory or container holds it.
---@field pushlandedevents boolean
---@field sinks boolean
---@field trappable boolean
---@field [any] any
---@overload fun(inst: EntityScript): InventoryItem
local class = {}

--- Changes its moisture by `delta`.
---@param delta number
function class:AddMoisture(delta) end

--- Changes its icon, and pushes `imagechange`.
---@param name? string
function class:ChangeImageName(name) end

--- Clears `owner`, and nothing else.
function class:ClearOwner() end

--- Averages its stack's moisture with that of `count` of `item`.
---@param item EntityScript
---@param count number
function class:DiluteMoisture(item, count) end

--- Tosses it from a point: straight up, or in a random direction with its speed scaled by `scale`.
---@param x number
---@param y number
---@param z number
---@param randomDirection? any
---@param scale? number
function class:DoDropPhysics(x, y, z, randomDirection, scale) end

--- Dries it at once.
function class:DryMoisture() end

--- Sets whether it can get wet. Only `false` turns that off.
---@param enable? any
function class:EnableMoisture(enable) end

--- The container or inventory that holds it.
---@return Container|Inventory|nil
function class:GetContainer() end

--- The first owner up the chain that is no item itself.
---@return EntityScript|nil
function class:GetGrandOwner() end

--- How wet it is, up to `TUNING.MAX_WETNESS`.
---@return number
function class:GetMoisture() end

--- How wet it is, from 0 to 1, if it can get wet.
---@return number|nil
function class:GetMoisturePercent() end

--- The number of the slot that holds it.
---@return number|nil
function class:GetSlotNum() end

--- Silences it as it is put away.
function class:HibernateLivingItem() end

--- Takes on the moisture of whatever it came from.
---@param moisture number
---@param wet? any
function class:InheritMoisture(moisture, wet) end

--- Takes on the world's wetness, unless `target` is immune to rain.
---@param target EntityScript
function class:InheritWorldWetnessAtTarget(target) end

--- Takes on the world's wetness. The built-in world has no rain domes, so the place makes no difference.
---@param x number
---@param z number
function class:InheritWorldWetnessAtXZ(x, z) end

--- Whether acid rain is eating at it.
---@return boolean
function class:IsAcidSizzling() end

--- Whether it has an owner.
---@return boolean
function class:IsHeld() end

--- Whether `holder` is its direct owner.
---@param holder? EntityScript
---@return boolean
function class:IsHeldBy(holder) end

--- A true value if it is in a container, or carried by someone waterproof.
---@return any
function class:IsSheltered() end

--- Whether it counts as wet.
---@return boolean
function class:IsWet() end

--- Raises its moisture to `least`.
---@param least number
function class:MakeMoistureAtLeast(least) end

--- Lets it fall from its owner, and pushes `ondropped`.
---@param randomDirection? any
---@param speed? number
function class:OnDropped(randomDirection, speed) end

--- Runs as `taker` picks it up, and pushes `onpickup`. A true result says that the item is gone.
---@param taker EntityScript
---@param source? Vector3
---@return any
function class:OnPickup(taker, source) end

--- Makes it a child of `owner`, in limbo, and pushes `onputininventory`.
---@param owner EntityScript
function class:OnPutInInventory(owner) end

--- Undoes `OnPutInInventory`.
function class:OnRemoved() end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Takes one of its stack, or all of it, out of whatever holds it. Gives what was taken.
---@param whole? any
---@param keepOverstacked? any
---@return EntityScript|nil
function class:RemoveFromOwner(whole, keepOverstacked) end

--- Says whether it lies on the ground. If not, `watch` has it check each tick for landing.
---@param landed boolean
---@param watch? any
function class:SetLanded(landed, watch) end

--- Sets what to call once it is on the cursor.
---@param fn? fun(inst: EntityScript, owner: EntityScript)
function class:SetOnActiveItemFn(fn) end

--- Sets what to call once it is dropped.
---@param fn? fun(inst: EntityScript)
function class:SetOnDroppedFn(fn) end

--- Sets what to call as it is picked up. A true result says that the item is gone.
---@param fn? (fun(inst: EntityScript, taker: EntityScript, source?: Vector3): any)
function class:SetOnPickupFn(fn) end

--- Sets what to call once it is in an inventory or a container.
---@param fn? fun(inst: EntityScript, owner: EntityScript)
function class:SetOnPutInInventoryFn(fn) end

--- Sets `owner`, and nothing else.
---@param owner? EntityScript
function class:SetOwner(owner) end

--- Sets whether it sinks in the ocean.
---@param sinks boolean
function class:SetSinks(sinks) end

--- Whether it lies where nothing holds it up.
---@return boolean|nil
function class:ShouldSink() end

--- Sinks it, if nothing holds it up. The built-in world is all land.
function class:TryToSink() end

--- Runs as it is taken out again. A brain restarts by itself, on leaving limbo.
function class:WakeLivingItem() end

return class
