---@meta input
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheInput`: the keyboard and the mouse. No controller is ever attached.
---@class Input
---@field controllerid_cached? number
---@field enabledebugtoggle boolean
---@field entitiesundermouse? EntityScript[]
---@field hoverinst? EntityScript # The entity that the mouse points at.
---@field mouse_enabled boolean
---@field oncontrol EventProcessor
---@field ongesture EventProcessor
---@field onkey EventProcessor
---@field onkeydown EventProcessor
---@field onkeyup EventProcessor
---@field onmousebutton EventProcessor
---@field ontextinput EventProcessor
---@field position EventProcessor
---@field [any] any
---@overload fun(): Input
local class = {}

--- Has `fn(down, amount)` called for a control that no widget uses up.
---@param control number
---@param fn function
---@return Handler
function class:AddControlHandler(control, fn) end

--- Has `fn` called when a control is mapped anew.
---@param fn function
---@return Handler
function class:AddControlMappingHandler(fn) end

--- Has `fn(control, down, amount)` called for every control that no widget uses up.
---@param fn function
---@return Handler
function class:AddGeneralControlHandler(fn) end

--- Has `fn()` called for a gesture.
---@param gesture number
---@param fn function
---@return Handler
function class:AddGestureHandler(gesture, fn) end

--- Has `fn()` called when a key is pressed.
---@param key number
---@param fn function
---@return Handler
function class:AddKeyDownHandler(key, fn) end

--- Has `fn(key, down)` called for every key.
---@param fn function
---@return Handler
function class:AddKeyHandler(fn) end

--- Has `fn()` called when a key is released.
---@param key number
---@param fn function
---@return Handler
function class:AddKeyUpHandler(key, fn) end

--- Has `fn(button, down, x, y)` called for every mouse button.
---@param fn function
---@return Handler
function class:AddMouseButtonHandler(fn) end

--- Has `fn(x, y)` called when the mouse moves.
---@param fn function
---@return Handler
function class:AddMoveHandler(fn) end

--- Has `fn(text)` called for typed text.
---@param fn function
---@return Handler
function class:AddTextInputHandler(fn) end

--- Remembers the device in use.
---@return number
function class:CacheController() end

--- Forgets it.
function class:ClearCachedController() end

--- Whether a controller is in use.
---@return boolean
function class:ControllerAttached() end

--- Whether a controller is plugged in.
---@return boolean
function class:ControllerConnected() end

--- Sets whether the debug keys work.
---@param enable boolean
function class:EnableDebugToggle(enable) end

--- Turns the mouse on or off. A dedicated server has none.
---@param enable? boolean
function class:EnableMouse(enable) end

--- All that is under the mouse, nearest first.
---@return EntityScript[]
function class:GetAllEntitiesUnderMouse() end

--- How far a `CONTROL_…` is pressed, from 0 to 1.
---@param control? any
---@return number
function class:GetAnalogControlValue(control) end

--- The device in use. The keyboard is 0.
---@return number
function class:GetControllerID() end

--- The entity of the widget that the mouse points at.
---@return EntityScript|nil
function class:GetHUDEntityUnderMouse() end

--- The name of the keys that a control is mapped to.
---@param device any
---@param control number
---@param useDefault? boolean
---@param useMapper? boolean
---@return string
function class:GetLocalizedControl(device, control, useDefault, useMapper) end

--- Where the mouse is on the screen.
---@return Vector3
function class:GetScreenPosition() end

--- What the mouse points at in the world.
---@return EntityScript|nil
function class:GetWorldEntityUnderMouse() end

--- The point on the ground under the mouse.
---@return Vector3
function class:GetWorldPosition() end

--- The point under the mouse at a height.
---@param height? number
---@return number
---@return number
function class:GetWorldXZWithHeight(height) end

--- Whether a `CONTROL_…` is held.
---@param control? any
---@return boolean
function class:IsControlPressed(control) end

--- Whether the debug keys work.
---@return boolean
function class:IsDebugToggleEnabled() end

--- Whether a `KEY_…` is held.
---@param key? any
---@return boolean
function class:IsKeyDown(key) end

--- Whether a `MOUSEBUTTON_…` is held.
---@param button? any
---@return boolean
function class:IsMouseDown(button) end

--- Whether a key pastes, given the others that are held.
---@param key? number
---@return boolean
function class:IsPasteKey(key) end

--- Offers a control to the active screen and, if that leaves it, to the handlers.
---@param control number
---@param down? boolean
---@param amount? number
function class:OnControl(control, down, amount) end

--- Tells the handlers of a gesture.
---@param gesture? number
function class:OnGesture(gesture) end

--- Tells the active screen and the handlers of a mouse button.
---@param button? number
---@param down? boolean
---@param x? number
---@param y? number
function class:OnMouseButton(button, down, x, y) end

--- Tells the front end that the mouse has moved.
---@param x? number
---@param y? number
function class:OnMouseMove(x, y) end

--- Tells the handlers of a key.
---@param key number
---@param down? boolean
function class:OnRawKey(key, down) end

--- Tells the handlers of typed text.
---@param text? string
function class:OnText(text) end

--- Finds what the mouse points at, and pushes `mouseover` and `mouseout` in the world.
function class:OnUpdate() end

--- Never, on a PC.
---@return boolean
function class:PlatformUsesVirtualKeyboard() end

--- Remembers it anew, and tells whether it changed.
---@return boolean
function class:TryRecacheController() end

--- Asks the engine what is under the mouse.
function class:UpdateEntitiesUnderMouse() end

--- Tells the handlers that the mouse has moved.
---@param x? number
---@param y? number
function class:UpdatePosition(x, y) end

return class
