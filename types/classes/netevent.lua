---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An event that the server pushes on an entity, there and on its clients. It is the global `net_event`.
---@class NetEvent
---@field _bool engine.NetVariable
---@field [any] any
---@overload fun(guid: number, event: string): NetEvent
local class = {}

--- Pushes the event everywhere, on the next tick.
function class:push() end

return class
