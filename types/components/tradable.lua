---@meta components/tradable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item be given to a `trader`.
---@class Tradable: Component
---@field goldvalue number # The gold that the Pig King pays for it. Starts at 0.
---@field rocktribute? number # Its worth to the Antlion.
---@field [any] any
---@overload fun(inst: EntityScript): Tradable
local class = {}

return class
