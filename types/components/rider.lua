---@meta components/rider
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets a player ride. No mount is built in, so `Mount` is unsupported and a player is always on foot.
---@class Rider: Component
---@field mount? EntityScript
---@field riding? boolean
---@field saddle? EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): Rider
local class = {}

--- Gets off at once, if it is riding.
function class:ActualDismount() end

--- Asks its stategraph to get off, if it is riding.
function class:Dismount() end

--- What it rides.
---@return EntityScript|nil
function class:GetMount() end

--- The saddle that it sits on.
---@return EntityScript|nil
function class:GetSaddle() end

--- Whether it is on a mount.
---@return boolean|nil
function class:IsRiding() end

return class
