---@meta screens/popupdialog
-- Written by `npm run docs`, from the declarations in bindings/.

--- A dialog with a title, a text and a row of buttons, in the game's older style.
---@class OldPopupDialogScreen: Screen
---@field bg Widget
---@field black ImageButton
---@field buttons MenuItem[]
---@field menu Menu
---@field proot Widget
---@field style string
---@field text Text
---@field title Text
---@field [any] any
---@overload fun(title?: string, text?: string, buttons: MenuItem[], scale?: number, spacing?: number, style?: string): OldPopupDialogScreen
local class = {}

--- Pops it.
function class:Close() end

--- Offers a control to the focused button. `CONTROL_CANCEL` works the last of several.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Sets the size of the buttons' labels.
---@param size? number
function class:SetButtonTextSize(size) end

--- Sets the title's size.
---@param size? number
function class:SetTitleTextSize(size) end

return class
