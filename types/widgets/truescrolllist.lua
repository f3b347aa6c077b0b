---@meta widgets/truescrolllist
-- Written by `npm run docs`, from the declarations in bindings/.

--- A long list, shown through a few widgets that are filled anew as it scrolls. It scrolls in one step.
---@class TrueScrollList: Widget
---@field bg Image
---@field context any
---@field current_scroll_pos number # The top row, counting from 1.
---@field displayed_start_index number
---@field down_button ImageButton
---@field end_offset number
---@field end_pos number
---@field items any[]
---@field list_root Widget
---@field position_marker ImageButton
---@field row_height number
---@field scissored_root Widget
---@field scroll_bar_container Widget
---@field scroll_bar_line Image
---@field scroll_per_click number
---@field target_scroll_pos number
---@field total_rows number
---@field up_button ImageButton
---@field update_fn (fun(context: any, widget: Widget, item: any, index: number))
---@field visible_rows number
---@field widgets_per_row number
---@field widgets_to_update Widget[]
---@field [any] any
---@overload fun(context: any, build: (fun(context: any, parent: Widget, list: Widget): Widget[], number, number, number, number), apply: fun(context: any, widget: Widget, item: any, index: number), x?: number, y?: number, width?: number, height?: number, barOffset?: any, barHeight?: any, step?: number): TrueScrollList
local class = {}

--- Builds the bar and its two arrows.
function class:BuildScrollBar() end

--- Whether there is more than it shows.
---@return boolean
function class:CanScroll() end

--- An item's place.
---@param item? any
---@return number|nil
function class:FindDataIndex(item) end

--- The widgets that show the items.
---@return Widget[]
function class:GetListWidgets() end

--- Scrolls at the wheel.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Catches up with `Scroll`.
---@param dt? number
function class:OnUpdate(dt) end

--- Notes which of its widgets has the focus.
---@param widget Widget
function class:OnWidgetFocus(widget) end

--- Hands each widget the item that it now stands for, or nil.
function class:RefreshView() end

--- Goes back to the top.
function class:ResetScroll() end

--- Scrolls by some rows, at the next frame.
---@param rows number
function class:Scroll(rows) end

--- Brings an item into view.
---@param index number
function class:ScrollToDataIndex(index) end

--- Puts a row at the top.
---@param row number
function class:ScrollToScrollPos(row) end

--- Replaces the items.
---@param data? any[]
function class:SetItemsData(data) end

return class
