---@meta components/efficientuser
-- Written by `npm run docs`, from the declarations in bindings/.

--- Scales the wear that a character's actions put on tools.
---@class EfficientUser: Component
---@field actions table<Action, SourceModifierList> # The factors for each action.
---@field [any] any
---@overload fun(inst: EntityScript): EfficientUser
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

return class
