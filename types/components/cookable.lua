---@meta components/cookable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Turns into something else over a fire.
---@class Cookable: Component
---@field oncooked? (fun(inst: EntityScript, cooker?: EntityScript, chef?: EntityScript))
---@field product? (fun(inst: EntityScript, cooker?: EntityScript, chef?: EntityScript): string)|string # The prefab that it becomes, or a function that names it.
---@field [any] any
---@overload fun(inst: EntityScript): Cookable
local class = {}

--- Spawns the product, half as spoiled as this is. It does not remove this entity.
---@param cooker? EntityScript
---@param chef? EntityScript
---@return EntityScript|nil
function class:Cook(cooker, chef) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets what runs as it is cooked.
---@param fn? fun(inst: EntityScript, cooker?: EntityScript, chef?: EntityScript)
function class:SetOnCookedFn(fn) end

return class
