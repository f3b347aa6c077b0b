---@meta widgets/containerwidget
-- Written by `npm run docs`, from the declarations in bindings/.

--- An open container's slots, and its button if it has one.
---@class ContainerWidget: Widget
---@field bganim UIAnim
---@field bgimage Image
---@field button? ImageButton
---@field container? EntityScript
---@field inv InvSlot[]
---@field isopen boolean
---@field owner EntityScript
---@field should_close_widget? boolean
---@field [any] any
---@overload fun(owner: EntityScript): ContainerWidget
local class = {}

--- Drops its slots. The HUD removes it once its closing animation has had time to play.
function class:Close() end

--- Follows an `itemget` event.
---@param data { slot: number, item: EntityScript }
function class:OnItemGet(data) end

--- Follows an `itemlose` event.
---@param data { slot: number }
function class:OnItemLose(data) end

--- Lays itself out for a container, and follows its contents.
---@param container EntityScript
---@param doer? EntityScript
function class:Open(container, doer) end

--- Makes every slot show what is in it.
---@param data? any
function class:Refresh(data) end

return class
