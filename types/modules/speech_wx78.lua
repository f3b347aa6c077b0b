---@meta speech_wx78
-- Written by `npm run docs`, from the declarations in bindings/.

---@type table
local module

return module
