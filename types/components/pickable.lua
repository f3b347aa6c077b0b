---@meta components/pickable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Gives a product when picked, and grows back.
---@class Pickable: Component
---@field baseregentime? number # The seconds that it takes to grow back. With none it never does.
---@field canbepicked? boolean # Whether it has grown.
---@field caninteractwith boolean
---@field cycles_left? number # How many more times a transplanted one can be picked. It is barren at 0.
---@field donotsavecaninteractwithstate? boolean
---@field dropheight? number
---@field droppicked? boolean # Makes the product fall to the ground, from `dropheight`.
---@field getregentimefn? (fun(inst: EntityScript): number|nil)
---@field getregentimertime (fun(inst: EntityScript): number|nil)
---@field jostlepick boolean
---@field makebarrenfn? (fun(inst: EntityScript, wasEmpty: boolean))
---@field makeemptyfn? (fun(inst: EntityScript))
---@field makefullfn? (fun(inst: EntityScript))
---@field max_cycles? number
---@field numtoharvest number
---@field onpickedfn? (fun(inst: EntityScript, picker?: EntityScript, loot?: EntityScript|EntityScript[]))
---@field onregenfn? (fun(inst: EntityScript))
---@field ontransplantfn? (fun(inst: EntityScript))
---@field pause_time? number
---@field paused boolean
---@field pauseregentimer (fun(inst: EntityScript))
---@field product? string # The prefab that it gives.
---@field protected_cycles? number
---@field quickpick boolean
---@field regentime? number
---@field regentimerexists (fun(inst: EntityScript): any)
---@field remove_when_picked? boolean
---@field resumeregentimer (fun(inst: EntityScript))
---@field setregentimertime (fun(inst: EntityScript, seconds: number))
---@field startregentimer (fun(inst: EntityScript, seconds: number))
---@field stopregentimer (fun(inst: EntityScript))
---@field stuck? boolean
---@field targettime? number
---@field task? Periodic
---@field transplanted boolean
---@field use_lootdropper_for_product? boolean # Makes it give a draw of its `lootdropper` instead.
---@field useexternaltimer boolean # Leaves the timing to the functions that follow.
---@field wildfirestarter boolean
---@field [any] any
---@overload fun(inst: EntityScript): Pickable
local class = {}

--- Whether it is barren or withered.
---@return boolean
function class:CanBeFertilized() end

--- Whether it has grown.
---@return boolean|nil
function class:CanBePicked() end

--- Sets the prefab that it gives.
---@param prefab? string
function class:ChangeProduct(prefab) end

--- Wears it as `cycles` pickings would.
---@param cycles number
function class:ConsumeCycles(cycles) end

--- Restores its cycles, and starts it growing.
---@param item EntityScript
---@param doer? EntityScript
---@return boolean
function class:Fertilize(item, doer) end

--- Makes one that is growing ready now, and gives whether it did.
---@return boolean
function class:FinishGrowing() end

---@return string
function class:GetDebugString() end

--- Whether it needs fertilizer to grow again.
---@return boolean
function class:IsBarren() end

--- Whether picking fails.
---@return boolean
function class:IsStuck() end

--- Whether a wildfire may start on it.
---@return boolean
function class:IsWildfireStarter() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Empties it until it is fertilized.
function class:MakeBarren() end

--- Empties it, and starts it growing back.
function class:MakeEmpty() end

--- Restores what `OnSave` gave.
---@param data table
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return table|nil
function class:OnSave() end

--- Marks it as replanted, so that picking wears it out.
function class:OnTransplant() end

--- Holds its growth.
function class:Pause() end

--- Picks it, and pushes `picked`. It gives true and a list of what was got, or nothing if it was not ready.
---@param picker? EntityScript
---@return boolean|nil
---@return EntityScript[]|nil
function class:Pick(picker) end

--- Makes it ready to pick.
function class:Regen() end

--- Lets it grow on.
function class:Resume() end

--- Sets what shows it as barren.
---@param fn? fun(inst: EntityScript, wasEmpty: boolean)
function class:SetMakeBarrenFn(fn) end

--- Sets what shows it as empty.
---@param fn? fun(inst: EntityScript)
function class:SetMakeEmptyFn(fn) end

--- Sets what runs when it is picked.
---@param fn? fun(inst: EntityScript, picker?: EntityScript, loot?: EntityScript|EntityScript[])
function class:SetOnPickedFn(fn) end

--- Sets what runs when it has grown back.
---@param fn? fun(inst: EntityScript)
function class:SetOnRegenFn(fn) end

--- Sets whether picking fails.
---@param stuck boolean
function class:SetStuck(stuck) end

--- Makes it ready, with `count` of `product`, which grows back in `seconds`.
---@param product? string
---@param seconds? number
---@param count? number
function class:SetUp(product, seconds, count) end

--- Spawns the product, and gives it to `picker` or drops it.
---@param picker? EntityScript
---@return EntityScript|EntityScript[]|nil
function class:SpawnProductLoot(picker) end

return class
