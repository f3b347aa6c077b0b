---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The display: one window of 1280 by 720.
---@class engine.GraphicsOptions
local class = {}

--- Inert in Postern.
function class:DisableLightMapComponent() end

--- Inert in Postern.
function class:DisableStencil() end

--- Inert in Postern.
function class:EnableLightMapComponent() end

--- Inert in Postern.
function class:EnableStencil() end

--- Always gives `0`.
--- Inert in Postern.
---@param display? number
---@return number
function class:GetCurrentDisplayModeID(display) end

--- Always gives `1280, 720`.
--- Inert in Postern.
---@param display? number
---@param mode? number
---@return number
---@return number
function class:GetDisplayMode(display, mode) end

--- Always gives `""`.
--- Inert in Postern.
---@param display? number
---@return string
function class:GetDisplayName(display) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetFullscreenDisplayID() end

--- Always gives `60`.
--- Inert in Postern.
---@return number
function class:GetFullscreenDisplayRefreshRate() end

--- Always gives `1`.
--- Inert in Postern.
---@param display? number
---@return number
function class:GetNumDisplayModes(display) end

--- Always gives `1`.
--- Inert in Postern.
---@return number
function class:GetNumDisplays() end

--- Always gives `1`.
--- Inert in Postern.
---@param display? number
---@param mode? number
---@return number
function class:GetNumRefreshRates(display, mode) end

--- Always gives `60`.
--- Inert in Postern.
---@param display? number
---@param mode? number
---@param index? number
---@return number
function class:GetRefreshRate(display, mode, index) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetSmallTexturesModeSettingValue() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsBloomEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDistortionEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsFullScreen() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsFullScreenEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsSmallTexturesMode() end

--- Inert in Postern.
---@param enabled? boolean
function class:SetBloomEnabled(enabled) end

--- Inert in Postern.
---@param ... any
function class:SetDisplayMode(...) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetDistortionEnabled(enabled) end

--- Inert in Postern.
---@param small? boolean
function class:SetSmallTexturesMode(small) end

--- Inert in Postern.
function class:ToggleFullScreen() end

return class
