---@meta usercommands
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.usercommands
---@field [any] any
local module = {}

--- A command that a mod has added. The game's own are unsupported.
---@param name? string
---@return Command|nil
function module.GetCommandFromName(name) end

return module
