---@meta widgets/scrollablelist
-- Written by `npm run docs`, from the declarations in bindings/.

--- A list that scrolls by whole rows. Its items are widgets, or data that `updatefn` shows in `static_widgets`.
---@class ScrollableList: Widget
---@field always_show_static_widgets boolean
---@field bg Image
---@field down_button ImageButton
---@field height number
---@field item_height number
---@field item_padding number
---@field items any[]
---@field max_step number
---@field position_marker ImageButton
---@field scroll_bar ImageButton
---@field scroll_bar_container Widget
---@field scroll_bar_line Image
---@field static_widgets? Widget[]
---@field up_button ImageButton
---@field updatefn? (fun(widget: Widget, item: any, index: number))
---@field view_offset number # How many items are above the top.
---@field widgets_per_view number
---@field width number
---@field x_offset number
---@field yInitial number
---@field [any] any
---@overload fun(list: any[], width: number, height: number, rowHeight?: number, padding?: number, update?: fun(widget: Widget, item: any, index: number), widgets?: Widget[], x?: number, alwaysShow?: boolean, start?: number, y?: number): ScrollableList
local class = {}

--- Adds a widget at the end, or before another.
---@param item Widget
---@param before? Widget
function class:AddItem(item, before) end

--- Empties it.
function class:Clear() end

--- How many items it has.
---@return number
function class:GetNumberOfItems() end

--- Puts `static_widgets` in their rows.
---@param y? number
function class:LayOutStaticWidgets(y) end

--- Scrolls at the wheel.
---@param control? number
---@param down? boolean
---@param force? boolean
---@return boolean|nil
function class:OnControl(control, down, force) end

--- Works out how many rows fit, and how far it can scroll.
function class:RecalculateStepSize() end

--- Shows the rows in view, and hides the others.
function class:RefreshView() end

--- Takes an item out of the list.
---@param item? any
function class:RemoveItem(item) end

--- Scrolls by some rows, and tells whether it moved.
---@param rows number
---@return boolean
function class:Scroll(rows) end

--- Scrolls to the last row.
function class:ScrollToEnd() end

--- Replaces the items. Widgets that were items are killed, unless `keep`.
---@param list any[]
---@param keep? boolean
---@param offset? number
function class:SetList(list, keep, offset) end

return class
