---@meta widgets/moisturemeter
-- Written by `npm run docs`, from the declarations in bindings/.

--- The meter that opens while the player is wet.
---@class MoistureMeter: Widget
---@field active boolean
---@field anim UIAnim
---@field arrow UIAnim
---@field backing UIAnim
---@field circleframe UIAnim
---@field num Text
---@field owner EntityScript
---@field [any] any
---@overload fun(owner: EntityScript): MoistureMeter
local class = {}

--- Opens it.
function class:Activate() end

--- Closes it.
function class:Deactivate() end

--- Shows its number.
function class:OnGainFocus() end

--- Hides its number.
function class:OnLoseFocus() end

--- Fills it, and opens or closes it as needed.
---@param moisture number
---@param max number
function class:SetValue(moisture, max) end

return class
