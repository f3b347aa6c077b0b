---@meta widgets/textbutton
-- Written by `npm run docs`, from the declarations in bindings/.

--- A button that is only its label.
---@class TextButton: Button
---@field image Image
---@field [any] any
---@overload fun(): TextButton
local class = {}

--- The size of the area that can be clicked.
---@return number
---@return number
function class:GetSize() end

--- The same as `SetTextColour`.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetColour(r, g, b, a) end

--- The same as `SetTextFocusColour`.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetOverColour(r, g, b, a) end

--- Sets its label, and fits that area to it.
---@param label? string
function class:SetText(label) end

return class
