---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A light. It keeps its settings, and lights nothing.
---@class engine.Light
local class = {}

--- Turns it on or off.
---@param enable? any
function class:Enable(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableClientModulation(enable) end

--- How far it reaches, which is taken to be its radius.
---@return number
function class:GetCalculatedRadius() end

--- Its colour.
---@return number
---@return number
---@return number
function class:GetColour() end

--- Whether it goes out when its entity leaves the scene.
---@return boolean
function class:GetDisableOnSceneRemoval() end

--- Its falloff.
---@return number
function class:GetFalloff() end

--- Its intensity.
---@return number
function class:GetIntensity() end

--- Its radius.
---@return number
function class:GetRadius() end

--- Whether it is on.
---@return boolean
function class:IsEnabled() end

--- Inert in Postern.
---@param r number
---@param g number
---@param b number
function class:SetColour(r, g, b) end

--- Inert in Postern.
---@param disable? boolean
function class:SetDisableOnSceneRemoval(disable) end

--- Inert in Postern.
---@param falloff number
function class:SetFalloff(falloff) end

--- Inert in Postern.
---@param intensity number
function class:SetIntensity(intensity) end

--- Inert in Postern.
---@param radius number
function class:SetRadius(radius) end

return class
