---@meta components/fuel
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item feed a `fueled` entity.
---@class Fuel: Component
---@field fueltype? string # One of `FUELTYPE`, which also tags it. Starts as `BURNABLE`.
---@field fuelvalue number # The seconds of fuel that it gives. Starts at 1.
---@field ontaken? (fun(inst: EntityScript, taker: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Fuel
local class = {}

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets what to call when it is used as fuel.
---@param fn? fun(inst: EntityScript, taker: EntityScript)
function class:SetOnTakenFn(fn) end

--- Runs as `taker` uses it as fuel, and pushes `fueltaken`.
---@param taker EntityScript
function class:Taken(taker) end

return class
