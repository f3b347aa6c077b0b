---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A text that floats over an entity.
---@class engine.Label
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:Enable(enable) end

--- The text.
---@return string
function class:GetText() end

--- Inert in Postern.
---@param ... number
function class:SetColour(...) end

--- Inert in Postern.
---@param font? number|string
function class:SetFont(font) end

--- Inert in Postern.
---@param size? number
function class:SetFontSize(size) end

--- Inert in Postern.
---@param text? number|string
function class:SetText(text) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetUIOffset(x, y, z) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetWorldOffset(x, y, z) end

return class
