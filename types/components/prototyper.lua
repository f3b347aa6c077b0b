---@meta components/prototyper
-- Written by `npm run docs`, from the declarations in bindings/.

--- A crafting station, which lends its knowledge to the builders near it.
---@class Prototyper: Component
---@field doers table<EntityScript, boolean> # The set of its builders.
---@field on boolean # Whether any builder is using it.
---@field onactivate? (fun(inst: EntityScript, doer?: EntityScript, recipe?: Recipe)) # Runs when something is learned or made at it.
---@field onremovedoer (fun(doer: EntityScript))
---@field onturnoff? (fun(inst: EntityScript))
---@field onturnofffordoer? (fun(inst: EntityScript, doer: EntityScript))
---@field onturnon? (fun(inst: EntityScript))
---@field onturnonfordoer? (fun(inst: EntityScript, doer: EntityScript))
---@field restrictedtag? string # The tag that a builder needs to use it.
---@field trees table<string, number> # The levels that it lends.
---@field [any] any
---@overload fun(inst: EntityScript): Prototyper
local class = {}

--- Tells it that `doer` has used it for a recipe.
---@param doer? EntityScript
---@param recipe? Recipe
function class:Activate(doer, recipe) end

--- A copy of its levels.
---@return table<string, number>
function class:GetTechTrees() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Stops serving a builder.
---@param doer EntityScript
function class:TurnOff(doer) end

--- Starts serving a builder.
---@param doer EntityScript
function class:TurnOn(doer) end

return class
