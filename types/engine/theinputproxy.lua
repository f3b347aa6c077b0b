---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheInputProxy`: the devices, which are a keyboard and a mouse.
---@class engine.TheInputProxy
local class = {}

--- Inert in Postern.
---@param ... any
function class:AddVibration(...) end

--- Inert in Postern.
function class:ApplyControlMapping() end

--- Inert in Postern.
function class:CancelMapping() end

--- Inert in Postern.
function class:CloseVirtualKeyboard() end

--- Inert in Postern.
---@param ... any
function class:CopyControlMapping(...) end

--- Inert in Postern.
---@param device? number
---@param enable? boolean
function class:EnableInputDevice(device, enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableVibration(enable) end

--- Inert in Postern.
function class:FlushInput() end

--- Always gives `1`.
--- Inert in Postern.
---@return number
function class:GetInputDeviceCount() end

--- Always gives `0`.
--- Inert in Postern.
---@param device? number
---@return number
function class:GetInputDeviceType(device) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetLastActiveControllerIndex() end

--- Always gives `1, 1, 27`.
--- Inert in Postern.
---@param ... any
---@return number
---@return number
---@return number
function class:GetLocalizedControl(...) end

--- Where the mouse is.
---@return number
---@return number
function class:GetOSCursorPos() end

--- Always gives `false`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:HasMappingChanged(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsAnyControllerActive() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsAnyControllerConnected() end

--- Always gives `false`.
--- Inert in Postern.
---@param device? number
---@return boolean
function class:IsControllerLoggedIn(device) end

--- Always gives `false`.
--- Inert in Postern.
---@param device? number
---@return boolean
function class:IsInputDeviceConnected(device) end

--- Always gives `false`.
--- Inert in Postern.
---@param device? number
---@return boolean
function class:IsInputDeviceEnabled(device) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsMainUserChanged() end

--- Inert in Postern.
---@param ... any
function class:LoadControls(...) end

--- Inert in Postern.
function class:LoadCurrentControlMapping() end

--- Inert in Postern.
---@param ... any
function class:LoadDefaultControlMapping(...) end

--- Inert in Postern.
---@param ... any
function class:MapControl(...) end

--- Always gives `false`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:OpenVirtualKeyboard(...) end

--- Inert in Postern.
---@param id? any
function class:RemoveVibration(id) end

--- Always gives `"", false`.
--- Inert in Postern.
---@param device? number
---@return string
---@return boolean
function class:SaveControls(device) end

--- Inert in Postern.
---@param visible? boolean
function class:SetCursorVisible(visible) end

--- Moves the mouse, and tells nobody.
---@param x? number
---@param y? number
function class:SetOSCursorPos(x, y) end

--- Inert in Postern.
function class:StartMappingControls() end

--- Inert in Postern.
function class:StopMappingControls() end

--- Inert in Postern.
function class:StopVibration() end

--- Inert in Postern.
---@param ... any
function class:UnMapControl(...) end

return class
