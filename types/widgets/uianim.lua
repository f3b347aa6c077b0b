---@meta widgets/uianim
-- Written by `npm run docs`, from the declarations in bindings/.

--- An animation.
---@class UIAnim: Widget
---@field [any] any
---@overload fun(): UIAnim
local class = {}

--- Its entity's `AnimState`.
---@return engine.AnimState
function class:GetAnimState() end

--- The size of that box.
---@return number
---@return number
function class:GetBoundingBoxSize() end

--- The corners of its box, scaled.
---@return number
---@return number
---@return number
---@return number
function class:GetVisualBB() end

--- Sets its `FACING_…`.
---@param facing? number
function class:SetFacing(facing) end

return class
