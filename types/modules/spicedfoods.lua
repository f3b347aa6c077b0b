---@meta spicedfoods
-- Written by `npm run docs`, from the declarations in bindings/.

---@type table<string, Dish>
local module

return module
