---@meta components/dumbbelllifter
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets a character work out with a `mightydumbbell`.
---@class DumbbellLifter: Component
---@field dumbbell? EntityScript # The dumbbell being lifted.
---@field [any] any
---@overload fun(inst: EntityScript): DumbbellLifter
local class = {}

--- Whether it may lift a dumbbell, which it always may. An override can give a reason as a second result.
---@param dumbbell? EntityScript
---@return any
function class:CanLift(dumbbell) end

--- Whether it is lifting this dumbbell.
---@param dumbbell? EntityScript
---@return boolean
function class:IsLifting(dumbbell) end

--- Whether it is lifting.
---@return boolean
function class:IsLiftingAny() end

--- Does one lift, and says whether the dumbbell is good for another.
---@return boolean|nil
function class:Lift() end

--- Starts the dumbbell's workout, and adds the tag `liftingdumbbell`.
---@param dumbbell EntityScript
function class:StartLifting(dumbbell) end

--- Undoes `StartLifting`.
function class:StopLifting() end

return class
