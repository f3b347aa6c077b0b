---@meta speech_walter
-- Written by `npm run docs`, from the declarations in bindings/.

---@type table
local module

return module
