---@meta components/workmultiplier
-- Written by `npm run docs`, from the declarations in bindings/.

--- Scales how much work each of a worker's blows does.
---@class WorkMultiplier: Component
---@field actions table<Action, SourceModifierList> # The factors for each action.
---@field specialfn? (fun(inst: EntityScript, action: Action, target: EntityScript, tool?: EntityScript, work: number, recoil?: boolean): number|nil)
---@field [any] any
---@overload fun(inst: EntityScript): WorkMultiplier
local class = {}

--- Sets a source's factor for an action.
---@param action Action
---@param multiplier? number
---@param source? EntityScript
function class:AddMultiplier(action, multiplier, source) end

--- The product of an action's factors.
---@param action? Action
---@return number
function class:GetMultiplier(action) end

--- Drops a source's factor for an action.
---@param action? Action
---@param source? EntityScript
function class:RemoveMultiplier(action, source) end

--- The work that one blow does in the end.
---@param action Action
---@param target EntityScript
---@param tool? EntityScript
---@param work number
---@param recoil? boolean
---@return number
function class:ResolveSpecialWorkAmount(action, target, tool, work, recoil) end

--- Sets a function that may give one blow another amount.
---@param fn? (fun(inst: EntityScript, action: Action, target: EntityScript, tool?: EntityScript, work: number, recoil?: boolean): number|nil)
function class:SetSpecialMultiplierFn(fn) end

return class
