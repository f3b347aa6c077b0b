---@meta components/drownable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Says whether a creature is about to sink. The sinking itself is unsupported.
---@class Drownable: Component
---@field customtuningsfn any
---@field enabled? boolean # True from the next tick, unless it has been set by then.
---@field ontakedrowningdamage any
---@field [any] any
---@overload fun(inst: EntityScript): Drownable
local class = {}

--- One of `FALLINGREASON`, if it should be falling.
---@return string|nil
function class:GetFallingReason() end

--- Whether there is only ocean under it.
---@return boolean
function class:IsOverWater() end

--- Sets what gives the penalties for drowning.
---@param fn? any
function class:SetCustomTuningsFn(fn) end

--- Sets what is called when it is hurt by drowning.
---@param fn? any
function class:SetOnTakeDrowningDamageFn(fn) end

--- Whether it is over the ocean, with nothing to keep it from sinking.
---@return boolean
function class:ShouldDrown() end

return class
