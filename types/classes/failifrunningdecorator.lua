---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fails if its child is still running.
---@class FailIfRunningDecorator: DecoratorNode
---@field [any] any
---@overload fun(child?: any): FailIfRunningDecorator
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
