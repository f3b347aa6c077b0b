---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One function that listens to an `EventProcessor`.
---@class Handler
---@field event any
---@field fn (fun(...: any))
---@field processor EventProcessor
---@field [any] any
---@overload fun(event: any, fn: function, processor: EventProcessor): Handler
local class = {}

--- Stops listening.
function class:Remove() end

return class
