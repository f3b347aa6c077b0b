---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The map screen's picture of the world.
---@class engine.MiniMap
local class = {}

--- Inert in Postern.
---@param atlas? string
function class:AddAtlas(atlas) end

--- Inert in Postern.
---@param layer? any
function class:AddRenderLayer(layer) end

--- Inert in Postern.
---@param ... any
function class:ClearRevealedAreas(...) end

--- Inert in Postern.
---@param clear? boolean
function class:ContinuouslyClearRevealedAreas(clear) end

--- Inert in Postern.
---@param draw? boolean
function class:DrawForgottenFogOfWar(draw) end

--- Inert in Postern.
---@param enable? boolean
function class:EnableFogOfWar(enable) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetTextureHandle() end

--- Always gives `1`.
--- Inert in Postern.
---@return number
function class:GetZoom() end

--- Whether it is open.
---@return boolean
function class:IsVisible() end

--- Always gives `0, 0, 0`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return number
---@return number
---@return number
function class:MapPosToWorldPos(x, y, z) end

--- Inert in Postern.
---@param x? number
---@param y? number
function class:Offset(x, y) end

--- Inert in Postern.
---@param tile? number
---@param x? number
---@param y? number
function class:RebuildLayer(tile, x, y) end

--- Inert in Postern.
function class:ResetOffset() end

--- Inert in Postern.
---@param ... string
function class:SetEffects(...) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@param radius? number
function class:ShowArea(x, y, z, radius) end

--- Opens or closes it.
function class:ToggleVisibility() end

--- Always gives `0, 0, 0`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return number
---@return number
---@return number
function class:WorldPosToMapPos(x, y, z) end

--- Inert in Postern.
---@param delta? number
function class:Zoom(delta) end

return class
