---@meta screens/redux/popupdialog
-- Written by `npm run docs`, from the declarations in bindings/.

--- A dialog with a title, a text and a row of buttons.
---@class PopupDialogScreen: Screen
---@field black Image
---@field buttons MenuItem[]
---@field dialog Window
---@field gethelptext_fn (fun(): string)
---@field oncontrol_fn (fun(control?: number, down?: boolean): boolean)
---@field proot Widget
---@field [any] any
---@overload fun(title?: string, text?: string, buttons?: MenuItem[], spacing?: number, longness?: string, style?: string): PopupDialogScreen
local class = {}

--- Pops it.
function class:Close() end

--- The controls that work its buttons.
---@return string
function class:GetHelpText() end

--- Offers a control to the focused button, then to the one that is bound to it.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

return class
