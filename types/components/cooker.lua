---@meta components/cooker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Cooks single items, as a fire does.
---@class Cooker: Component
---@field oncookfn? (fun(inst: EntityScript, product?: EntityScript, chef?: EntityScript))
---@field oncookitem? (fun(item: EntityScript, product?: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Cooker
local class = {}

--- Whether `chef` can cook the item on it now.
---@param item? EntityScript
---@param chef? EntityScript
---@return boolean
function class:CanCook(item, chef) end

--- Replaces the item with its cooked form, and gives that.
---@param item? EntityScript
---@param chef? EntityScript
---@return EntityScript|nil
function class:CookItem(item, chef) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

return class
