---@meta widgets/textedit
-- Written by `npm run docs`, from the declarations in bindings/.

--- Text that can be typed into, after a click or `SetEditing`.
---@class TextEdit: Text
---@field allow_newline? boolean
---@field apply_helptext? string
---@field cancel_helptext? string
---@field conversions table<string, string>
---@field edit_helptext? string
---@field edit_text_color number[]
---@field enable_accept_control boolean
---@field focusimage? Image
---@field force_edit? boolean
---@field idle_text_color number[]
---@field ignore_controls table<number, boolean>
---@field inst EntityScript # The entity that carries its position, tasks and events.
---@field invalidchars? string
---@field limit? number
---@field OnStopForceEdit? (fun(edit: TextEdit))
---@field OnTextEntered? (fun(text: string)) # Called with the text when editing is confirmed.
---@field OnTextInputted? (fun(down?: boolean)) # Called after each key that is typed.
---@field pass_controls_to_screen table<number, boolean>
---@field prompt? Text
---@field regionlimit? boolean
---@field validchars? string
---@field validrawkeys table<number, boolean>
---@field [any] any
---@overload fun(font?: string, size?: number, text?: string, colour?: number[]): TextEdit
local class = {}

--- Shows or hides that text.
function class:_TryUpdateTextPrompt() end

--- Sets whether the text must fit its box, which without fonts it always does.
---@param enable? boolean
function class:EnableRegionSizeLimit(enable) end

--- Sets whether long text scrolls.
---@param enable? boolean
function class:EnableScrollEditWindow(enable) end

--- The text, even if it is hidden as a password.
---@return string
function class:GetLineEditString() end

--- Starts or confirms editing at a click, and stops at `CONTROL_CANCEL`. It uses up other controls meanwhile.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Stops editing, and calls `OnTextEntered`.
function class:OnProcess() end

--- Edits with a key. Releasing Enter confirms, unless it has the focus and so hears that as a control.
---@param key? number
---@param down? boolean
---@return boolean|nil
function class:OnRawKey(key, down) end

--- Stops editing, as something else takes the keyboard.
function class:OnStopForceProcessTextInput() end

--- Types a character, while it is being edited and has room.
---@param text string
---@return boolean|nil
function class:OnTextInput(text) end

--- Sets whether Enter starts a new line.
---@param allow? boolean
function class:SetAllowNewline(allow) end

--- Allows only these characters.
---@param characters? string
function class:SetCharacterFilter(characters) end

--- Sets the cursor's colour.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetEditCursorColour(r, g, b, a) end

--- Starts or stops editing.
---@param editing? boolean
function class:SetEditing(editing) end

--- Sets the colour for when it is being edited.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetEditTextColour(r, g, b, a) end

--- Names the picture behind it, and gives that its idle texture.
---@param image Image
---@param atlas? string
---@param idle? string
function class:SetFocusedImage(image, atlas, idle) end

--- Sets whether it keeps the keyboard during editing, wherever the focus goes.
---@param force? boolean
function class:SetForceEdit(force) end

--- Sets whether what is typed becomes upper case.
---@param force? boolean
function class:SetForceUpperCase(force) end

--- Sets the help for confirming.
---@param text? string
function class:SetHelpTextApply(text) end

--- Sets the help for cancelling.
---@param text? string
function class:SetHelpTextCancel(text) end

--- Sets the help for starting to edit.
---@param text? string
function class:SetHelpTextEdit(text) end

--- Sets the colour for when it is idle.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetIdleTextColour(r, g, b, a) end

--- Sets whether it ignores a control.
---@param control number
---@param ignore? boolean
function class:SetIgnoreControl(control, ignore) end

--- Refuses these characters.
---@param characters? string
function class:SetInvalidCharacterFilter(characters) end

--- Sets whether the screen still hears a control during editing.
---@param control number
---@param pass? boolean
function class:SetPassControlToScreen(control, pass) end

--- Sets whether the text is hidden.
---@param hidden? boolean
function class:SetPassword(hidden) end

--- Sets the text.
---@param text? any
function class:SetString(text) end

--- Has one character typed in place of another.
---@param from string
---@param to? string
function class:SetTextConversion(from, to) end

--- Limits the number of characters.
---@param limit? number
function class:SetTextLengthLimit(limit) end

--- Gives it a text to show while it is empty and idle.
---@param text string
---@param colour? number[]
function class:SetTextPrompt(text, colour) end

--- Whether its filters let a character through.
---@param text string
---@return boolean
function class:ValidateChar(text) end

return class
