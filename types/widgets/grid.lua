---@meta widgets/grid
-- Written by `npm run docs`, from the declarations in bindings/.

--- Widgets in rows and columns, between which the focus moves.
---@class Grid: Widget
---@field cols number
---@field h_loop? boolean
---@field h_offset number
---@field items_by_coords table<number, table<number, Widget>> # By row, then by column.
---@field layout_left_to_right_top_to_bottom boolean
---@field num_rows? number
---@field rows number
---@field v_loop? boolean
---@field v_offset number
---@field [any] any
---@overload fun(): Grid
local class = {}

--- Puts a widget in a cell, in place of any that was there.
---@param widget Widget
---@param col number
---@param row number
---@return Widget|nil
function class:AddItem(widget, col, row) end

--- Fills cells row by row, from the given one on.
---@param widgets Widget[]
---@param row? number
---@param col? number
function class:AddList(widgets, row, col) end

--- Kills its widgets.
function class:Clear() end

--- Tells each widget of its neighbours.
function class:DoFocusHookups() end

--- Sizes it for these widgets, and fills it from the top.
---@param cols number
---@param across number
---@param down number
---@param widgets Widget[]
function class:FillGrid(cols, across, down, widgets) end

--- The column and row of a widget that passes a test.
---@param test (fun(widget: Widget): any)
---@return number|nil
---@return number|nil
function class:FindItemSlot(test) end

--- The widget in a cell.
---@param col number
---@param row number
---@return Widget|nil
function class:GetItemInSlot(col, row) end

--- The last row that has a widget in a column, or 0.
---@param col number
---@return number
function class:GetRowsInCol(col) end

--- Empties it, and sets its size and spacing.
---@param cols number
---@param rows number
---@param across? number
---@param down? number
function class:InitSize(cols, rows, across, down) end

--- Focuses a cell. Negative numbers count from the end.
---@param col? number
---@param row? number
function class:SetFocus(col, row) end

--- Sets whether the focus wraps around each pair of edges.
---@param across? boolean
---@param down? boolean
function class:SetLooping(across, down) end

--- Makes rows run downwards.
function class:UseNaturalLayout() end

return class
