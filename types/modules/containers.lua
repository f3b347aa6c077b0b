---@meta containers
-- Written by `npm run docs`, from the declarations in bindings/.

--- The `containers` module: the layout of each of the game's containers, which mods add to and copy from.
---@class module.containers
---@field MAXITEMSLOTS number # `20` The most slots that a container can have. A mod with a larger one raises it.
---@field params table<string, Layout>
---@field [any] any
local module = {}

---@param container LaidOut
---@param name? string
---@param layout? Layout
function module.widgetsetup(container, name, layout) end

return module
