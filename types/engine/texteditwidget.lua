---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The editing of a widget's text, which it keeps in step.
---@class engine.TextEditWidget
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:EnableScrollEditWindow(enable) end

--- How many characters come before the cursor.
---@return number
function class:GetEditCursorPos() end

--- The text.
---@return string
function class:GetString() end

--- Handles backspace, delete, left and right.
---@param key? number
function class:OnKeyDown(key) end

--- Inert in Postern.
---@param key? number
function class:OnKeyUp(key) end

--- Types at the cursor.
---@param text? number|string
function class:OnTextInput(text) end

--- Moves the cursor to after that many characters.
---@param position? number
function class:SetEditCursorPos(position) end

--- Makes what is typed upper case.
---@param force? any
function class:SetForceUpperCase(force) end

--- Inert in Postern.
---@param hidden? boolean
function class:SetPassword(hidden) end

--- Sets the text, with the cursor at its end.
---@param text? number|string
function class:SetString(text) end

return class
