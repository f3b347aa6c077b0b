---@meta widgets/templates
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.widgets_templates
---@field [any] any
local module = {}

--- A colour over the whole screen, by default three-quarters black.
---@param alpha? number
---@param colour? number[]
---@return Image
function module.BackgroundTint(alpha, colour) end

return module
