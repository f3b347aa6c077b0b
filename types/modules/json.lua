---@meta json
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.json
---@field [any] any
local module = {}

--- The value at `start`, and the position after it. `null` becomes nil.
---@param text any
---@param start? number
---@return any
---@return number
function module.decode(text, start) end

--- A value as JSON. An empty table is `[]`, and `'` is escaped, which other parsers refuse.
---@param value any
---@return string
function module.encode(value) end

--- Like `encode`, and leaves `'` alone.
---@param value any
---@return string
function module.encode_compliant(value) end

--- Stands for `null` in a table that is to be encoded.
---@return any
function module.null() end

return module
