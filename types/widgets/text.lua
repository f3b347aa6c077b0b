---@meta widgets/text
-- Written by `npm run docs`, from the declarations in bindings/.

--- A piece of text. Fonts are not read, so its width is an estimate.
---@class Text: Widget
---@field colour number[]
---@field font? string
---@field inst EntityScript # The entity that carries its position, tasks and events.
---@field original_size? number
---@field size number
---@field string? string # What `SetString` was given.
---@field target_font_size? number
---@field [any] any
---@overload fun(font?: string, size?: number, text?: string, colour?: number[]): Text
local class = {}

--- Its name and its text.
---@return string
function class:__tostring() end

--- Sets whether spaces wrap too.
---@param enable? boolean
function class:EnableWhitespaceWrap(enable) end

--- Sets whether long lines wrap.
---@param enable? boolean
function class:EnableWordWrap(enable) end

--- A copy of the colour.
---@return number[]
function class:GetColour() end

--- The size of its box.
---@return number
---@return number
function class:GetRegionSize() end

--- The font's size.
---@return number
function class:GetSize() end

--- The text as it is shown.
---@return string
function class:GetString() end

--- Undoes the shrinking.
function class:RemoveAutoSizing() end

--- Lets the box fit the text again.
function class:ResetRegionSize() end

--- Draws it white, with this alpha.
---@param alpha? number
function class:SetAlpha(alpha) end

--- Sets the text, and shrinks the font until it fits.
---@param text? string
---@param maxWidth number
---@param mayGrow? boolean
function class:SetAutoSizingString(text, maxWidth, mayGrow) end

--- Sets the colour, from four numbers or a table of them.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetColour(r, g, b, a) end

--- Fades it and its descendants.
---@param alpha number
---@param skipChildren? boolean
function class:SetFadeAlpha(alpha, skipChildren) end

--- Sets the font.
---@param font? string
function class:SetFont(font) end

--- Aligns it left or right in its box.
---@param anchor? number
function class:SetHAlign(anchor) end

--- Narrows the letters.
---@param squeeze? number
function class:SetHorizontalSqueeze(squeeze) end

--- Breaks the text into at most `maxLines` lines, at spaces where it can, and tells how many it took.
---@param text? string
---@param maxLines number
---@param maxWidth? any
---@param maxChars? number
---@param ellipsis? any
---@return number
function class:SetMultilineTruncatedString(text, maxLines, maxWidth, maxChars, ellipsis) end

--- Gives it a box.
---@param width? number
---@param height? number
function class:SetRegionSize(width, height) end

--- Sets the font's size.
---@param size? any
function class:SetSize(size) end

--- Sets the text.
---@param text? any
function class:SetString(text) end

--- Shows as much of the first line as fits, and tells whether that was all of it.
---@param text? string
---@param maxWidth? number
---@param maxChars? number
---@param ellipsis? any
---@return boolean
function class:SetTruncatedString(text, maxWidth, maxChars, ellipsis) end

--- Aligns it up or down in its box.
---@param anchor? number
function class:SetVAlign(anchor) end

--- Changes the colour's alpha.
---@param alpha? number
function class:UpdateAlpha(alpha) end

--- Remembers the present size as the one to shrink from.
function class:UpdateOriginalSize() end

return class
