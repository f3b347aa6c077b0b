---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Something that happens a set time into a state.
---@class TimeEvent
---@field defline string
---@field fn (fun(inst: Actor, ...: any): any)
---@field time number
---@field [any] any
---@overload fun(time: number, fn: (fun(inst: Actor, ...: any): any)): TimeEvent
local class = {}

return class
