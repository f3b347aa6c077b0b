---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The settings for streaming, which is not offered.
---@class engine.TwitchOptions
local class = {}

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:SupportedByPlatform() end

return class
