---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A widget's position, rotation and scale. Anchors and scale modes do not move it.
---@class engine.UITransform
local class = {}

--- Inert in Postern.
function class:ClearScissor() end

--- Its position relative to its parent.
---@return number
---@return number
---@return number
function class:GetLocalPosition() end

--- Its angle in degrees.
---@return number
function class:GetRotation() end

--- Its own scale.
---@return number
---@return number
---@return number
function class:GetScale() end

--- Its position on the screen.
---@return number
---@return number
---@return number
function class:GetWorldPosition() end

--- Its scale, times that of its ancestors.
---@return number
---@return number
---@return number
function class:GetWorldScale() end

--- Inert in Postern.
---@param facing? number
function class:SetFacing(facing) end

--- Inert in Postern.
---@param anchor? number
function class:SetHAnchor(anchor) end

--- Inert in Postern.
---@param scale? number
function class:SetMaxPropUpscale(scale) end

--- Moves it, relative to its parent.
---@param x? number
---@param y? number
---@param z? number
function class:SetPosition(x, y, z) end

--- Turns it to an angle in degrees.
---@param degrees number
---@param ... any
function class:SetRotation(degrees, ...) end

--- Scales it and its children.
---@param x number
---@param y? number
---@param z? number
function class:SetScale(x, y, z) end

--- Inert in Postern.
---@param mode? number
function class:SetScaleMode(mode) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param width? number
---@param height? number
function class:SetScissor(x, y, width, height) end

--- Inert in Postern.
---@param anchor? number
function class:SetVAnchor(anchor) end

--- Inert in Postern.
function class:UpdateTransform() end

return class
