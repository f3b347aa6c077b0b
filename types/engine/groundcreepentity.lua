---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A source of webbing.
---@class engine.GroundCreepEntity
local class = {}

--- Inert in Postern.
---@param radius number
function class:SetRadius(radius) end

return class
