---@meta map/tasks
-- Written by `npm run docs`, from the declarations in bindings/.

---@type any
local module

return module
