---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Handles an event, in one state or in all. A state's handler returns true to keep the event from the graph's.
---@class EventHandler
---@field defline string
---@field fn (fun(inst: Actor, ...: any): any)
---@field name string # The event, in lower case.
---@field [any] any
---@overload fun(name: string, fn: (fun(inst: Actor, ...: any): any)): EventHandler
local class = {}

return class
