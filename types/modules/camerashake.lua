---@meta camerashake
-- Written by `npm run docs`, from the declarations in bindings/.

--- Defines the global `CameraShake`.
---@type nil
local module

return module
