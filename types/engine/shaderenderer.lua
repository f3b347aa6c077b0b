---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The shade under canopies.
---@class engine.ShadeRenderer
local class = {}

--- A handle for a kind of shade.
--- Inert in Postern.
---@return number
function class:CreateShadeType() end

--- Inert in Postern.
---@param enable? boolean
function class:Enable(enable) end

--- Inert in Postern.
---@param kind? number
---@param shade? number
function class:RemoveShade(kind, shade) end

--- Inert in Postern.
---@param kind? number
---@param degrees? number
function class:SetShadeMaxRotation(kind, degrees) end

--- Inert in Postern.
---@param kind? number
---@param distance? number
function class:SetShadeMaxTranslation(kind, distance) end

--- Inert in Postern.
---@param kind? number
---@param speed? number
function class:SetShadeRotationSpeed(kind, speed) end

--- Inert in Postern.
---@param kind? number
---@param strength? number
function class:SetShadeStrength(kind, strength) end

--- Inert in Postern.
---@param kind? number
---@param texture? string
function class:SetShadeTexture(kind, texture) end

--- Inert in Postern.
---@param kind? number
---@param speed? number
function class:SetShadeTranslationSpeed(kind, speed) end

--- A handle for a patch of shade.
--- Inert in Postern.
---@param kind? number
---@param ... number
---@return number
function class:SpawnShade(kind, ...) end

--- Inert in Postern.
---@param dt? number
function class:Update(dt) end

return class
