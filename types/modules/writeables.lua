---@meta writeables
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.writeables
---@field [any] any
local module = {}

--- Gives a prefab its layout, unless it has one.
---@param prefab? any
---@param layout? any
function module.AddLayout(prefab, layout) end

--- The layout that a mod has given a prefab. The game's own are unsupported.
---@param prefab? any
---@return any
function module.GetLayout(prefab) end

return module
