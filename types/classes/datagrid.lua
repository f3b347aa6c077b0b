---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A value for each cell of a grid. Columns and rows count from 0.
---@class DataGrid
---@field grid table<number, any> # The cells that hold a value, by index.
---@field height number
---@field width number
---@field [any] any
---@overload fun(width: number, height: number): DataGrid
local class = {}

--- The value at an index.
---@param index number
---@return any
function class:GetDataAtIndex(index) end

--- A cell's value.
---@param x number
---@param y number
---@return any
function class:GetDataAtPoint(x, y) end

--- A cell's index.
---@param x number
---@param y number
---@return number
function class:GetIndex(x, y) end

--- The number of cells.
---@return number
function class:GetMaxSize() end

--- The column and row of an index.
---@param index number
---@return number
---@return number
function class:GetXYFromIndex(index) end

--- The number of rows.
---@return number
function class:Height() end

--- Takes back what `Save` gave.
---@param grid table<number, any>
function class:Load(grid) end

--- The cells, to be saved.
---@return table<number, any>
function class:Save() end

--- Sets the value at an index.
---@param index number
---@param value any
function class:SetDataAtIndex(index, value) end

--- Sets a cell's value.
---@param x number
---@param y number
---@param value any
function class:SetDataAtPoint(x, y, value) end

--- The number of columns.
---@return number
function class:Width() end

return class
