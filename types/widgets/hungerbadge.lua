---@meta widgets/hungerbadge
-- Written by `npm run docs`, from the declarations in bindings/.

--- Shows hunger.
---@class HungerBadge: Badge
---@field arrowdir? string
---@field hungerarrow UIAnim
---@field [any] any
---@overload fun(owner?: any): HungerBadge
local class = {}

--- Points the arrow down while the owner sleeps.
---@param dt? number
function class:OnUpdate(dt) end

return class
