---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fails even if its child succeeds.
---@class FailIfSuccessDecorator: DecoratorNode
---@field [any] any
---@overload fun(child?: any): FailIfSuccessDecorator
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
