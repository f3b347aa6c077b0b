---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's position, rotation and scale.
---@class engine.Transform
local class = {}

--- Inert in Postern.
function class:ClearPredictedFacingModel() end

--- Inert in Postern.
function class:ClearTransformationHistory() end

--- Always gives `3`.
--- Inert in Postern.
---@return number
function class:GetFacing() end

--- Its position relative to its parent.
---@return number
---@return number
---@return number
function class:GetLocalPosition() end

--- Where a client expects it to be. Nothing is predicted, so this gives nothing.
---@return number|nil
---@return number|nil
---@return number|nil
function class:GetPredictionPosition() end

--- Its heading in degrees.
---@return number
function class:GetRotation() end

--- Its scale along each axis.
---@return number
---@return number
---@return number
function class:GetScale() end

--- Its position in the world.
---@return number
---@return number
---@return number
function class:GetWorldPosition() end

--- Turns it to a saved heading.
---@param degrees number
function class:LoadRotation(degrees) end

--- Moves it by an offset.
---@param x number
---@param y number
---@param z number
function class:OffsetPosition(x, y, z) end

--- Inert in Postern.
function class:SetEightFaced() end

--- Inert in Postern.
function class:SetFourFaced() end

--- Takes the world position, rotation and scale of another entity.
---@param guid? number
function class:SetFromProxy(guid) end

--- Inert in Postern.
---@param interpolate? boolean
function class:SetInterpolateRotation(interpolate) end

--- Inert in Postern.
---@param onPlatform? boolean
function class:SetIsOnPlatform(onPlatform) end

--- Inert in Postern.
function class:SetNoFaced() end

--- Moves it, relative to its parent if it has one.
---@param x number
---@param y number
---@param z number
function class:SetPosition(x, y, z) end

--- Inert in Postern.
function class:SetPredictedEightFaced() end

--- Inert in Postern.
function class:SetPredictedFourFaced() end

--- Inert in Postern.
function class:SetPredictedNoFaced() end

--- Inert in Postern.
function class:SetPredictedSixFaced() end

--- Inert in Postern.
function class:SetPredictedTwoFaced() end

--- Turns it to a heading in degrees.
---@param degrees number
function class:SetRotation(degrees) end

--- Scales it, and its children's offsets.
---@param x number
---@param y? number
---@param z? number
function class:SetScale(x, y, z) end

--- Inert in Postern.
function class:SetSixFaced() end

--- Inert in Postern.
function class:SetTwoFaced() end

return class
