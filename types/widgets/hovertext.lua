---@meta widgets/hoverer
-- Written by `npm run docs`, from the declarations in bindings/.

--- The text at the mouse: a tooltip, or what a click would do.
---@class HoverText: Widget
---@field default_text_pos Vector3
---@field isFE boolean
---@field owner EntityScript
---@field secondarystr? string
---@field secondarytext Text
---@field str? string
---@field text Text
---@field [any] any
---@overload fun(owner: EntityScript): HoverText
local class = {}

--- Keeps it at the mouse.
function class:FollowMouseConstrained() end

--- Shows the focused widget's tooltip or else the left click's action, and under it the right click's.
---@param dt? number
function class:OnUpdate(dt) end

return class
