---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The ground's textures.
---@class engine.MapLayerManager
local class = {}

--- A handle for a layer of ground.
--- Inert in Postern.
---@param ... any
---@return number
function class:CreateRenderLayer(...) end

--- Inert in Postern.
---@param layer? any
function class:ReleaseRenderLayer(layer) end

--- Inert in Postern.
---@param layer? any
---@param ... number
function class:SetMinimapColor(layer, ...) end

--- Inert in Postern.
---@param layer? any
---@param ... number
function class:SetPrimaryColor(layer, ...) end

--- Inert in Postern.
---@param layer? any
---@param style? any
function class:SetSampleStyle(layer, style) end

--- Inert in Postern.
---@param layer? any
---@param ... number
function class:SetSecondaryColor(layer, ...) end

--- Inert in Postern.
---@param layer? any
---@param ... number
function class:SetSecondaryColorDusk(layer, ...) end

return class
