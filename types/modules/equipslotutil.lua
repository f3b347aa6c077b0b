---@meta equipslotutil
-- Written by `npm run docs`, from the declarations in bindings/.

--- Converts between equipment slots and their network ids.
---@class module.equipslotutil
---@field [any] any
local module = {}

---@param ... any
---@return any
function module.Count(...) end

---@param ... any
---@return any
function module.FromID(...) end

---@param ... any
---@return any
function module.ToID(...) end

return module
