---@meta components/embarker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Holds how a creature jumps onto boats. No boat is built in, so the jump itself is unsupported.
---@class Embarker: Component
---@field embark_speed number
---@field embarkable? EntityScript # The boat that it is jumping to.
---@field embarker_min_dist number
---@field [any] any
---@overload fun(inst: EntityScript): Embarker
local class = {}

--- Gives up its jump.
function class:Cancel() end

--- Whether it is jumping somewhere.
---@return boolean
function class:HasDestination() end

return class
