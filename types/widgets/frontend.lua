---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheFrontEnd`: the open screens, the focus, and the widgets that update each frame.
---@class FrontEnd
---@field alpha number
---@field delayovercb? (fun())
---@field fade_delay_time? number
---@field fade_time number
---@field fade_type? string
---@field fadecb? (fun())
---@field fadedir? boolean
---@field focus_locked boolean
---@field forceProcessText? boolean
---@field gameinterface EntityScript
---@field isprimary boolean # Set while a mouse click is being handled.
---@field lastx? number
---@field lasty? number
---@field overlayroot Widget # The parent of what is drawn over every screen.
---@field screenroot Widget # The parent of every open screen.
---@field screenstack Screen[] # The open screens, from the bottom up.
---@field textProcessorWidget? Widget # The widget that gets all keys and typed text, if any.
---@field total_fade_time number
---@field tracking_mouse boolean
---@field updating_widgets table<Widget, boolean>
---@field [any] any
---@overload fun(): FrontEnd
local class = {}

--- Destroys every screen.
function class:ClearScreens() end

--- Moves a fade on, by at most a frame.
---@param dt number
function class:DoFadingUpdate(dt) end

--- Gives the focus to the widget under the mouse, or else to the top screen.
---@param lookAgain? boolean
function class:DoHoverFocusUpdate(lookAgain) end

--- Starts a `FADE_IN` or `FADE_OUT` after `delay` seconds, and calls `done` at its end.
---@param direction boolean
---@param time? number
---@param done? fun()
---@param delay? number
---@param delayOver? fun()
---@param kind? string
function class:Fade(direction, time, done, delay, delayOver, kind) end

--- Fades out, closes the top screen, and fades in.
---@param done? fun()
---@param kind? string
---@param dark? fun()
function class:FadeBack(done, kind, dark) end

--- Fades out, opens the screen that `make` gives over `current`, and fades in.
---@param current Screen
---@param make (fun(): Screen)
---@param done? fun(screen: Screen)
---@param kind? string
function class:FadeToScreen(current, make, done, kind) end

--- The top screen.
---@return Screen|nil
function class:GetActiveScreen() end

--- How dark the screen is.
---@return number
function class:GetFadeLevel() end

--- The top screen's deepest focused widget.
---@return Widget|nil
function class:GetFocusWidget() end

--- That scale, raised for a very large screen.
---@return number
function class:GetHUDScale() end

--- The highest open screen of this name.
---@param name? string
---@return Screen|nil
function class:GetOpenScreenOfType(name) end

--- The HUD's scale that the player has chosen.
---@return number
function class:GetProportionalHUDScale() end

--- How many screens are open.
---@return number
function class:GetScreenStackSize() end

--- What plays the interface's sounds.
---@return engine.SoundEmitter
function class:GetSound() end

--- Opens a screen at a place in the stack, without making it active.
---@param screen Screen
---@param index number
function class:InsertScreenAtIndex(screen, index) end

--- Opens a screen just under the top one.
---@param screen Screen
function class:InsertScreenUnderTop(screen) end

--- Whether input is being ignored.
---@return boolean
function class:IsControlsDisabled() end

--- Whether a screen is open.
---@param screen? Screen
---@return boolean
function class:IsScreenInStack(screen) end

--- Keeps the focus where it is, or frees it.
---@param lock boolean
function class:LockFocus(lock) end

--- Offers a control to the top screen, for which a click is `CONTROL_ACCEPT`.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Moves the focus in a `MOVE_…` direction.
---@param direction? number
---@param down? boolean
---@return boolean|nil
function class:OnFocusMove(direction, down) end

--- Offers a mouse button to the top screen.
---@param button? number
---@param down? boolean
---@param x? number
---@param y? number
---@return boolean
function class:OnMouseButton(button, down, x, y) end

--- Notes where the mouse is. Once it moves, the focus follows it.
---@param x? number
---@param y? number
function class:OnMouseMove(x, y) end

--- Hands a key to the widget being typed into, or else to the top screen.
---@param key? number
---@param down? boolean
function class:OnRawKey(key, down) end

--- Likewise for typed text.
---@param text? string
function class:OnTextInput(text) end

--- Closes and destroys a screen, by default the top one.
---@param screen? Screen
function class:PopScreen(screen) end

--- Opens a screen on top of the others.
---@param screen Screen
function class:PushScreen(screen) end

--- Hands an event to the top screen's handlers.
---@param event string
---@param message? any
function class:SendScreenEvent(event, message) end

--- Sets how dark the screen is, from 0 to 1.
---@param alpha number
---@param ... any
function class:SetFadeLevel(alpha, ...) end

--- Sends all keys and typed text to a widget, or stops doing so.
---@param take? boolean
---@param widget? Widget
function class:SetForceProcessTextInput(take, widget) end

--- Has a widget's `OnUpdate` called each frame.
---@param widget Widget
function class:StartUpdatingWidget(widget) end

--- Stops the focus from following the mouse, until that moves.
---@param refocus? boolean
function class:StopTrackingMouse(refocus) end

--- Undoes `StartUpdatingWidget`.
---@param widget Widget
function class:StopUpdatingWidget(widget) end

--- One frame: the fade, the top screen, the focus under the mouse, then each enabled widget that updates.
---@param dt number
function class:Update(dt) end

return class
