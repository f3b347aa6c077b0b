---@meta widgets/numericspinner
-- Written by `npm run docs`, from the declarations in bindings/.

--- Chooses a whole number in a range.
---@class NumericSpinner: Spinner
---@field max number
---@field min number
---@field [any] any
---@overload fun(...: any): NumericSpinner
local class = {}

--- The number.
---@return any
function class:GetSelected() end

--- The number.
---@return any
function class:GetSelectedData() end

--- The number, or the one that has been typed in its place.
---@return number
function class:GetSelectedIndex() end

--- The number as text.
---@return string
function class:GetSelectedText() end

--- The greatest number.
---@return number
function class:MaxIndex() end

--- The least number.
---@return number
function class:MinIndex() end

return class
