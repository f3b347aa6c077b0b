---@meta components/pinnable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Says whether a player is stuck in goo. Getting stuck is unsupported.
---@class Pinnable: Component
---@field canbepinned boolean
---@field stuck boolean
---@field [any] any
---@overload fun(inst: EntityScript): Pinnable
local class = {}

--- Whether it is stuck.
---@return boolean
function class:IsStuck() end

--- Frees it, and pushes `onunpin`.
function class:Unstick() end

return class
