---@meta widgets/button
-- Written by `npm run docs`, from the declarations in bindings/.

--- Calls `onclick` when its control is pressed and released while it has the focus.
---@class Button: Widget
---@field AllowOnControlWhenSelected? boolean
---@field clickoffset Vector3
---@field control number
---@field down? boolean # Set while it is held.
---@field font? string
---@field fontdisabled? string
---@field help_message string
---@field mouseonly boolean
---@field o_pos? Vector3
---@field onclick? (fun())
---@field ondown? (fun())
---@field ongainfocus? (fun(enabled: boolean))
---@field onlosefocus? (fun(enabled?: boolean))
---@field onselect? (fun())
---@field onunselect? (fun())
---@field overrideclicksound? string
---@field selected boolean
---@field size? number
---@field stopclicksound? boolean
---@field text Text
---@field text_shadow? Text
---@field textcolour number[]
---@field textdisabledcolour number[]
---@field textfocuscolour number[]
---@field textselectedcolour number[]
---@field whiledown? (fun())
---@field [any] any
---@overload fun(...: any): Button
local class = {}

--- Its control's name, and what that does.
---@return string
function class:GetHelpText() end

--- Its label.
---@return string
function class:GetText() end

--- Whether it looks disabled.
---@return boolean
function class:IsDisabledState() end

--- Whether it looks focused.
---@return boolean
function class:IsFocusedState() end

--- Whether it has its usual look.
---@return boolean
function class:IsNormalState() end

--- Whether it is selected.
---@return boolean
function class:IsSelected() end

--- Presses or releases it.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Takes its disabled look, and gives up a press.
function class:OnDisable() end

--- Takes its usual or focused look.
function class:OnEnable() end

--- Takes its focused look.
function class:OnGainFocus() end

--- Takes its usual look, and gives up a press.
function class:OnLoseFocus() end

--- Takes its selected look.
function class:OnSelect() end

--- Drops its selected look.
function class:OnUnselect() end

--- Calls `whiledown` while it is held.
---@param dt? number
function class:OnUpdate(dt) end

--- Undoes the shift that a press gave it.
function class:ResetPreClickPosition() end

--- Marks it as the chosen one, which cannot be clicked.
function class:Select() end

--- Sets the control that works it. `CONTROL_PRIMARY` means the mouse alone.
---@param control? number
function class:SetControl(control) end

--- Sets the font for when it is disabled.
---@param font? string
function class:SetDisabledFont(font) end

--- Sets the font.
---@param font? string
function class:SetFont(font) end

--- Sets what `GetHelpText` says that it does.
---@param message? string
function class:SetHelpTextMessage(message) end

--- Has `fn` called at each click.
---@param fn? fun()
function class:SetOnClick(fn) end

--- Has `fn` called when it is pressed.
---@param fn? fun()
function class:SetOnDown(fn) end

--- Has `fn` called when it is selected.
---@param fn? fun()
function class:SetOnSelect(fn) end

--- The same as `SetOnUnselect`.
---@param fn? fun()
function class:SetOnUnSelect(fn) end

--- Has `fn` called when it is unselected.
---@param fn? fun()
function class:SetOnUnselect(fn) end

--- Sets its label, which is also its name. Nil hides the label.
---@param label? string
---@param shadow? boolean
---@param offset? number[]
function class:SetText(label, shadow, offset) end

--- Sets the text's colour for when it is at rest.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetTextColour(r, g, b, a) end

--- Sets the text's colour for when it is disabled.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetTextDisabledColour(r, g, b, a) end

--- Sets the text's colour for when it is focused.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetTextFocusColour(r, g, b, a) end

--- Sets the text's colour for when it is selected.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetTextSelectedColour(r, g, b, a) end

--- Sets the font's size.
---@param size? number
function class:SetTextSize(size) end

--- Has `fn` called each frame while it is held.
---@param fn? fun()
function class:SetWhileDown(fn) end

--- Undoes `Select`.
function class:Unselect() end

return class
