---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A widget's picture.
---@class engine.ImageWidget
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:EnableEffectParams(enable) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableEffectParams2(enable) end

--- The size that it was given, or 64 by 64.
---@return number
---@return number
function class:GetSize() end

--- Inert in Postern.
---@param min? number
---@param max? number
function class:SetAlphaRange(min, max) end

--- Inert in Postern.
---@param mode? number
function class:SetBlendMode(mode) end

--- Inert in Postern.
---@param shader? string
function class:SetEffect(shader) end

--- Inert in Postern.
---@param ... number
function class:SetEffectParams(...) end

--- Inert in Postern.
---@param ... number
function class:SetEffectParams2(...) end

--- Inert in Postern.
---@param anchor? number
function class:SetHAnchor(anchor) end

--- Inert in Postern.
---@param radius? number
function class:SetRadiusForRayTraces(radius) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetSize(width, height) end

--- Inert in Postern.
---@param atlas? number|string
---@param image? number|string
---@param fallback? number|string
function class:SetTexture(atlas, image, fallback) end

--- Inert in Postern.
---@param handle? number
function class:SetTextureHandle(handle) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetTint(r, g, b, a) end

--- Inert in Postern.
---@param mode? number
function class:SetUVMode(mode) end

--- Inert in Postern.
---@param x? number
---@param y? number
function class:SetUVScale(x, y) end

--- Inert in Postern.
---@param anchor? number
function class:SetVAnchor(anchor) end

return class
