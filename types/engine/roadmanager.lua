---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The roads. There are none.
---@class engine.RoadManager
local class = {}

--- Inert in Postern.
---@param x? number
---@param y? number
function class:AddControlPoint(x, y) end

--- Inert in Postern.
---@param x? number
---@param y? number
function class:AddSmoothedControlPoint(x, y) end

--- Inert in Postern.
function class:BeginRoad() end

--- Inert in Postern.
function class:GenerateQuadTree() end

--- Inert in Postern.
---@param ... any
function class:GenerateVB(...) end

--- Always gives `false`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return boolean
function class:IsOnRoad(x, y, z) end

--- Inert in Postern.
---@param ... any
function class:SetStripEffect(...) end

--- Inert in Postern.
---@param ... any
function class:SetStripTextures(...) end

--- Inert in Postern.
---@param ... any
function class:SetStripUVAnimStep(...) end

--- Inert in Postern.
---@param ... any
function class:SetStripWrapMode(...) end

return class
