---@meta componentactions
-- Written by `npm run docs`, from the declarations in bindings/.

--- A file that defines globals and returns nothing.
---@type nil
local module

return module
