---@meta widgets/screen
-- Written by `npm run docs`, from the declarations in bindings/.

--- The root of a page of widgets, for the stack of `TheFrontEnd`.
---@class Screen: Widget
---@field default_focus? Widget # Gets the focus when the screen first becomes active.
---@field handlers table<string, table<(fun(...: any)), boolean>>
---@field last_focus? Widget
---@field [any] any
---@overload fun(...: any): Screen
local class = {}

--- Has `fn` called for an event of `TheFrontEnd:SendScreenEvent`.
---@param event string
---@param fn fun(...: any)
---@return (fun(...: any))
function class:AddEventHandler(event, fn) end

--- For a subclass to override.
---@return string
function class:GetHelpText() end

--- Calls an event's handlers.
---@param event string
---@param ... any
function class:HandleEvent(event, ...) end

--- Restores the focus, as it comes to the top.
function class:OnBecomeActive() end

--- Remembers where the focus is, as another screen covers it.
function class:OnBecomeInactive() end

--- For a subclass to override.
function class:OnCreate() end

--- Kills it, when it is popped.
function class:OnDestroy() end

--- Runs each frame while it is on top.
---@param dt? number
---@return any
function class:OnUpdate(dt) end

--- Undoes `AddEventHandler`.
---@param event string
---@param fn fun(...: any)
function class:RemoveEventHandler(event, fn) end

--- Focuses `default_focus`, and tells whether there is one.
---@return boolean|nil
function class:SetDefaultFocus() end

return class
