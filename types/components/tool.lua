---@meta components/tool
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item do work, such as chopping.
---@class Tool: Component
---@field actions table<Work, number> # How much work a stroke does, by action.
---@field tough? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Tool
local class = {}

--- Whether it can do `action`.
---@param action? Work
---@return boolean
function class:CanDoAction(action) end

--- Whether it works on tough things.
---@return boolean
function class:CanDoToughWork() end

--- Sets whether it works on tough things. Only `false` turns that off.
---@param enable? any
function class:EnableToughWork(enable) end

--- The work that a stroke of `action` does.
---@param action? Work
---@return number
function class:GetEffectiveness(action) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Lets it do one of `TOOLACTIONS`, with the work that a stroke does.
---@param action Work
---@param effectiveness? number
function class:SetAction(action, effectiveness) end

return class
