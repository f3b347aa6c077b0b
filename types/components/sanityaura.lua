---@meta components/sanityaura
-- Written by `npm run docs`, from the declarations in bindings/.

--- Raises or drains the sanity of those nearby.
---@class SanityAura: Component
---@field aura number # Points a second, up close.
---@field aurafn? (fun(inst: EntityScript, observer: EntityScript): number) # Gives the aura for one observer, in place of `aura`.
---@field fallofffn? (fun(inst: EntityScript, observer: EntityScript, distanceSq: number): number|nil) # Gives what to divide the aura by, in place of the squared distance.
---@field max_distsq? number # The square of its reach, in place of that of `TUNING.SANITY_EFFECT_RANGE`.
---@field [any] any
---@overload fun(inst: EntityScript): SanityAura
local class = {}

--- The points a second that `observer` gets where it stands.
---@param observer EntityScript
---@return number
function class:GetAura(observer) end

--- The aura before it fades with distance.
---@param observer? EntityScript
---@return number
function class:GetBaseAura(observer) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

return class
