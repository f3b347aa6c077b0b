---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A widget's video, which is always over.
---@class engine.VideoWidget
local class = {}

--- Always gives `64, 64`.
--- Inert in Postern.
---@return number
---@return number
function class:GetSize() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsDone() end

--- Inert in Postern.
---@param path? string
function class:Load(path) end

--- Inert in Postern.
function class:Pause() end

--- Inert in Postern.
function class:Play() end

--- Inert in Postern.
---@param anchor? number
function class:SetHAnchor(anchor) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetSize(width, height) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetTint(r, g, b, a) end

--- Inert in Postern.
---@param anchor? number
function class:SetVAnchor(anchor) end

--- Inert in Postern.
function class:Stop() end

return class
