---@meta widgets/itemtile
-- Written by `npm run docs`, from the declarations in bindings/.

--- An item's picture, with its stack size and what is left of it.
---@class ItemTile: Widget
---@field basescale number
---@field bg? Image
---@field dragging? boolean
---@field image Image
---@field imagebg? Image
---@field isactivetile boolean
---@field ismastersim boolean
---@field ispreviewing boolean
---@field item EntityScript
---@field percent? Text
---@field quantity? Text
---@field spoilage? UIAnim
---@field wetness UIAnim
---@field [any] any
---@overload fun(item: EntityScript): ItemTile
local class = {}

--- Its item's name. The game's further lines, about what each click would do, are left out.
---@return string
function class:GetDescriptionString() end

--- Whether freshness is shown as a meter, as it is for food.
---@return boolean
function class:HasSpoilage() end

--- Updates its tooltip.
function class:OnGainFocus() end

--- Reads its item afresh.
function class:Refresh() end

--- Sets the scale that it returns to.
---@param scale number
function class:SetBaseScale(scale) end

--- Shows what share is left, as at least 1% unless it is none.
---@param share number
function class:SetPercent(share) end

--- Sets the freshness meter.
---@param share number
function class:SetPerishPercent(share) end

--- Shows a stack size.
---@param quantity number
function class:SetQuantity(quantity) end

--- Drops its backgrounds, to be carried by the mouse.
function class:StartDrag() end

--- Makes that its tooltip.
function class:UpdateTooltip() end

return class
