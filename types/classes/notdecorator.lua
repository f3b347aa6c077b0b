---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Swaps its child's success and failure.
---@class NotDecorator: DecoratorNode
---@field [any] any
---@overload fun(child?: any): NotDecorator
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
