---@meta map/static_layout
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.map_static_layout
---@field [any] any
local module = {}

--- Reads a set piece from a module that Tiled exported, into `layout` or a new table.
---@param module string
---@param layout? table<string, any>
---@return table<string, any>
function module.Get(module, layout) end

return module
