---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's shadow.
---@class engine.DynamicShadow
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:Enable(enable) end

--- Inert in Postern.
---@param width number
---@param height number
function class:SetSize(width, height) end

return class
