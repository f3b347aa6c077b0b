---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The fonts.
---@class engine.FontManager
local class = {}

--- Inert in Postern.
---@param font? number|string
function class:RegisterFont(font) end

return class
