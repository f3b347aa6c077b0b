---@meta components/fueled
-- Written by `npm run docs`, from the declarations in bindings/.

--- A store of fuel that burns down over time, or of wear that sewing mends.
---@class Fueled: Component
---@field accepting boolean # Whether it takes fuel items.
---@field bonusmult number # Scales the value of fuel items.
---@field cantakefuelitemfn? (fun(inst: EntityScript, item?: EntityScript, doer?: EntityScript): any)
---@field consuming boolean
---@field currentfuel number
---@field depleted? (fun(inst: EntityScript))
---@field firstperiod? number
---@field firstperioddt? number
---@field firstperiodfull? number
---@field fueltype? string # One of `FUELTYPE`. Starts as `BURNABLE`.
---@field maxfuel number
---@field multfn? (fun(inst: EntityScript, fuel: EntityScript): number|nil)
---@field no_sewing? boolean
---@field ontakefuelfn? (fun(inst: EntityScript, value: number))
---@field ontakefuelitemfn? (fun(inst: EntityScript, item: EntityScript, value: number, doer?: EntityScript))
---@field period number # The seconds between burns. Starts at 1.
---@field rate number # The fuel that it burns each second. Starts at 1.
---@field rate_modifiers SourceModifierList
---@field secondaryfueltype? string
---@field sectionfn? (fun(section: number, old: number, inst: EntityScript, doer?: EntityScript))
---@field sections number
---@field task? { Cancel: (fun()) }
---@field updatefn? (fun(inst: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Fueled
local class = {}

--- Whether it takes fuel now, and of `item`'s type.
---@param item? EntityScript
---@return boolean
function class:CanAcceptFuelItem(item) end

--- Changes the fuel by `count` sections, less one unit.
---@param count number
function class:ChangeSection(count) end

--- Changes the fuel, within its range, and pushes `percentusedchange`.
---@param amount number
---@param doer? EntityScript
function class:DoDelta(amount, doer) end

--- Burns `dt` seconds of fuel, if it is burning.
---@param dt number
function class:DoUpdate(dt) end

--- The section that the fuel is in, from 1 up. 0 when empty.
---@return number
function class:GetCurrentSection() end

---@return string
function class:GetDebugString() end

--- The share of its fuel that is left.
---@return number
function class:GetPercent() end

--- How full the current section is.
---@return number
function class:GetSectionPercent() end

--- Sets the fuel, raising `maxfuel` to it if need be.
---@param fuel number
function class:InitializeFuelLevel(fuel) end

--- Whether it has no fuel.
---@return boolean
function class:IsEmpty() end

--- Whether it has all the fuel that it holds.
---@return boolean
function class:IsFull() end

--- The same as `DoUpdate`.
---@param dt number
function class:LongUpdate(dt) end

--- Takes away all its fuel.
function class:MakeEmpty() end

--- Restores what `OnSave` gave.
---@param data { fuel?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { fuel: number }|nil
function class:OnSave() end

--- Runs each frame after `StartWallUpdatingComponent`.
function class:OnWallUpdate() end

--- Sets a further test for fuel items.
---@param fn? (fun(inst: EntityScript, item?: EntityScript, doer?: EntityScript): any)
function class:SetCanTakeFuelItemFn(fn) end

--- Sets what to call when it runs out.
---@param fn? fun(inst: EntityScript)
function class:SetDepletedFn(fn) end

--- Sets the seconds of fuel that starting to burn costs, and the cost when full.
---@param seconds? number
---@param whenFull? number
function class:SetFirstPeriod(seconds, whenFull) end

--- Sets a function that scales the value of each fuel item.
---@param fn? (fun(inst: EntityScript, fuel: EntityScript): number|nil)
function class:SetMultiplierFn(fn) end

--- Sets the share of its fuel that is left.
---@param share number
function class:SetPercent(share) end

--- Sets what to call when the fuel passes into another section.
---@param fn? fun(section: number, old: number, inst: EntityScript, doer?: EntityScript)
function class:SetSectionCallback(fn) end

--- Sets how many equal sections its range has.
---@param sections number
function class:SetSections(sections) end

--- Sets what to call once it has taken fuel.
---@param fn? fun(inst: EntityScript, value: number)
function class:SetTakeFuelFn(fn) end

--- Sets what to call just before a fuel item is used up.
---@param fn? fun(inst: EntityScript, item: EntityScript, value: number, doer?: EntityScript)
function class:SetTakeFuelItemFn(fn) end

--- Sets what to call after each burn.
---@param fn? fun(inst: EntityScript)
function class:SetUpdateFn(fn) end

--- Starts burning fuel.
function class:StartConsuming() end

--- Stops burning fuel.
function class:StopConsuming() end

--- Uses up `item` as fuel, and pushes `takefuel`. With no item, `doer` is the fuel, and stays.
---@param item? EntityScript
---@param doer? EntityScript
---@return boolean|nil
function class:TakeFuelItem(item, doer) end

return class
