---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Senses light and dark. Everything is always fully lit.
---@class engine.LightWatcher
local class = {}

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetLightAngle() end

--- Always gives `1`.
--- Inert in Postern.
---@return number
function class:GetLightValue() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetTimeInDark() end

--- Seconds since it was last in the dark.
---@return number
function class:GetTimeInLight() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsInLight() end

--- Inert in Postern.
---@param threshold? number
function class:SetDarkThresh(threshold) end

--- Inert in Postern.
---@param threshold? number
function class:SetLightThresh(threshold) end

--- Inert in Postern.
---@param threshold? number
function class:SetMinLightThresh(threshold) end

return class
