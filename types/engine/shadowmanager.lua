---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The texture of all shadows.
---@class engine.ShadowManager
local class = {}

--- Inert in Postern.
---@param texture? string
function class:SetTexture(texture) end

return class
