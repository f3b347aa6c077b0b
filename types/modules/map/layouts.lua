---@meta map/layouts
-- Written by `npm run docs`, from the declarations in bindings/.

--- Takes a mod's set pieces. The game's own are unsupported.
---@class module.map_layouts
---@field Layouts table
---@field [any] any
local module = {}

return module
