---@meta widgets/followtext
-- Written by `npm run docs`, from the declarations in bindings/.

--- Text that stays over an entity.
---@class FollowText: Widget
---@field offset Vector3
---@field screen_offset Vector3
---@field target? EntityScript
---@field text Text
---@field [any] any
---@overload fun(font?: string, size?: number, text?: string): FollowText
local class = {}

--- That offset.
---@return number
---@return number
function class:GetScreenOffset() end

--- Moves it to its entity.
---@param dt? number
function class:OnUpdate(dt) end

--- Keeps it at the scale of the HUD that has this entity.
---@param hud EntityScript
function class:SetHUD(hud) end

--- Sets its offset from the entity's art.
---@param offset Vector3
function class:SetOffset(offset) end

--- Sets its offset on the screen.
---@param x number
---@param y number
function class:SetScreenOffset(x, y) end

--- Sets the entity to follow.
---@param target? EntityScript
function class:SetTarget(target) end

return class
