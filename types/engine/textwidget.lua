---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A widget's text.
---@class engine.TextWidget
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:EnableWhitespaceWrap(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableWordWrap(enable) end

--- The box that it was given, or an estimate from its length and font size.
---@return number
---@return number
function class:GetRegionSize() end

--- The text.
---@return string
function class:GetString() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasOverflow() end

--- Lets the box fit the text again.
function class:ResetRegionSize() end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetColour(r, g, b, a) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetEditCursorColour(r, g, b, a) end

--- Inert in Postern.
---@param font? number|string
function class:SetFont(font) end

--- Inert in Postern.
---@param anchor? number
function class:SetHAnchor(anchor) end

--- Inert in Postern.
---@param squeeze? number
function class:SetHorizontalSqueeze(squeeze) end

--- Gives the text a box.
---@param width? number
---@param height? number
function class:SetRegionSize(width, height) end

--- Inert in Postern.
---@param size? number
function class:SetSize(size) end

--- Sets the text.
---@param text? number|string
function class:SetString(text) end

--- Inert in Postern.
---@param anchor? number
function class:SetVAnchor(anchor) end

--- Inert in Postern.
---@param show? boolean
function class:ShowEditCursor(show) end

return class
