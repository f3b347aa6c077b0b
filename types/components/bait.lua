---@meta components/bait
-- Written by `npm run docs`, from the declarations in bindings/.

--- Can be put in a trap, which it tells when it is taken.
---@class Bait: Component
---@field trap? Trap # The `trap` component that holds it.
---@field [any] any
---@overload fun(inst: EntityScript): Bait
local class = {}

---@return string
function class:GetDebugString() end

--- Whether it is in no trap.
---@return boolean
function class:IsFree() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

return class
