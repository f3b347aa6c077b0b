---@meta components/edible
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item be eaten.
---@class Edible: Component
---@field chill number # How far hot food has gone cold, from 0 to 1.
---@field degrades_with_spoilage boolean
---@field foodtype? string # One of `FOODTYPE`, which also tags it. Starts as `GENERIC`.
---@field gethealthfn? (fun(inst: EntityScript, eater?: EntityScript): number|nil)
---@field getsanityfn? (fun(inst: EntityScript, eater?: EntityScript): number|nil)
---@field handleremovefn? (fun(inst: EntityScript, wholeStack: any))
---@field healthvalue number # Starts at 10.
---@field hungervalue number # Starts at 10.
---@field nochill? boolean
---@field oneaten? (fun(inst: EntityScript, eater: EntityScript))
---@field overridestackmultiplierfn? (fun(inst: EntityScript): number|nil)
---@field sanityvalue number # Starts at 0.
---@field secondaryfoodtype? string
---@field spice? string # A key of `TUNING.SPICE_MULTIPLIERS`.
---@field spoiled_health number
---@field spoiled_hunger number
---@field stale_health number
---@field stale_hunger number
---@field temperaturedelta number # The degrees by which it warms or cools whoever eats it.
---@field temperatureduration number
---@field [any] any
---@overload fun(inst: EntityScript): Edible
local class = {}

--- Lets hot food go `seconds` colder.
---@param seconds number
function class:AddChill(seconds) end

--- Averages its stack's chill with that of `count` of `item`.
---@param item EntityScript
---@param count number
function class:DiluteChill(item, count) end

---@return string
function class:GetDebugString() end

--- The health that it gives `eater`, as fresh and as spiced as it is.
---@param eater? EntityScript
---@return number
function class:GetHealth(eater) end

--- The hunger that it fills for `eater`, as fresh as it is.
---@param eater? EntityScript
---@return number
function class:GetHunger(eater) end

--- The sanity that it gives `eater`. Stale food gives none, and spoiled food costs some.
---@param eater? EntityScript
---@return number
function class:GetSanity(eater) end

--- How many helpings its whole stack is.
---@return number
function class:GetStackMultiplier() end

--- Always 0. The game keeps it for old mods.
---@return number
function class:GetWoodiness() end

--- Removes what was eaten: one of its stack, or all of it.
---@param wholeStack? any
function class:HandleEatRemove(wholeStack) end

--- Runs as it is eaten: warms or cools the eater, and pushes `oneaten`.
---@param eater EntityScript
function class:OnEaten(eater) end

--- Restores what `OnSave` gave.
---@param data { chill?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { chill: number }|nil
function class:OnSave() end

--- Sets a function that stands in for `healthvalue`.
---@param fn? (fun(inst: EntityScript, eater?: EntityScript): number|nil)
function class:SetGetHealthFn(fn) end

--- Sets a function that stands in for `sanityvalue`.
---@param fn? (fun(inst: EntityScript, eater?: EntityScript): number|nil)
function class:SetGetSanityFn(fn) end

--- Sets a function that removes it once eaten, in place of the usual way.
---@param fn? fun(inst: EntityScript, wholeStack: any)
function class:SetHandleRemoveFn(fn) end

--- Sets what to call once it is eaten.
---@param fn? fun(inst: EntityScript, eater: EntityScript)
function class:SetOnEatenFn(fn) end

--- Sets a function that says how many helpings its whole stack is.
---@param fn? (fun(inst: EntityScript): number|nil)
function class:SetOverrideStackMultiplierFn(fn) end

return class
