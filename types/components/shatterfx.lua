---@meta components/shatterfx
-- Written by `npm run docs`, from the declarations in bindings/.

--- The animation of breaking ice.
---@class ShatterFX: Component
---@field level? number
---@field levels { anim: string, pre?: string }[]
---@field [any] any
---@overload fun(inst: EntityScript): ShatterFX
local class = {}

--- Plays the animation of that size.
---@param size number
function class:SetLevel(size) end

return class
