---@meta components/finiteuses
-- Written by `npm run docs`, from the declarations in bindings/.

--- Wears an item out with use.
---@class FiniteUses: Component
---@field consumption table<table, number> # The uses that each action costs.
---@field current number # The uses left. Starts at 100.
---@field doesnotstartfull? boolean
---@field ignorecombatdurabilityloss boolean
---@field modifyuseconsumption? (fun(uses: number, action: table, doer?: EntityScript, target?: EntityScript, inst: EntityScript): number)
---@field onfinished? (fun(inst: EntityScript))
---@field total number # The uses of a new one. Starts at 100.
---@field [any] any
---@overload fun(inst: EntityScript): FiniteUses
local class = {}

---@return string
function class:GetDebugString() end

--- The share of its uses that is left.
---@return number
function class:GetPercent() end

--- The uses left.
---@return number
function class:GetUses() end

--- Whether attacks leave it unworn.
---@return boolean
function class:IgnoresCombatDurabilityLoss() end

--- Restores what `OnSave` gave.
---@param data { uses?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { uses: number }|nil
function class:OnSave() end

--- Spends what `action` costs, if anything.
---@param action table
---@param doer? EntityScript
---@param target? EntityScript
function class:OnUsedAsItem(action, doer, target) end

--- Gives back `uses`, up to those of a new one.
---@param uses number
function class:Repair(uses) end

--- Sets the uses that an action costs. Mining's cost also applies to clearing lunar hail.
---@param action table
---@param uses? number
function class:SetConsumption(action, uses) end

--- Sets whether its uses are saved even when it is full.
---@param enabled boolean
function class:SetDoesNotStartFull(enabled) end

--- Sets whether attacks leave it unworn.
---@param ignore boolean
function class:SetIgnoreCombatDurabilityLoss(ignore) end

--- Sets the uses of a new one. The uses left stay as they are.
---@param total number
function class:SetMaxUses(total) end

--- Sets a function that adjusts the cost of each action.
---@param fn? (fun(uses: number, action: table, doer?: EntityScript, target?: EntityScript, inst: EntityScript): number)
function class:SetModifyUseConsumption(fn) end

--- Sets what to call when the last use is gone.
---@param fn? fun(inst: EntityScript)
function class:SetOnFinished(fn) end

--- Sets the share of its uses that is left.
---@param share number
function class:SetPercent(share) end

--- Sets the uses left, and pushes `percentusedchange`. Running out tags it `usesdepleted`.
---@param uses number
function class:SetUses(uses) end

--- Spends `uses`, or one.
---@param uses? number
function class:Use(uses) end

return class
