---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A value that the server sends to its clients. A change pushes the dirty event on the next tick.
---@class engine.NetVariable
local class = {}

--- Sets the value everywhere. It is dirty if it changed, or if `set_local` came before.
---@param value any
function class:set(value) end

--- Sets the value here only, with no event.
---@param value any
function class:set_local(value) end

--- The value.
---@return any
function class:value() end

return class
