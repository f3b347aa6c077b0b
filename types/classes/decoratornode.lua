---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The base of nodes that change their child's result.
---@class DecoratorNode: BehaviourNode
---@field [any] any
---@overload fun(name?: any, child?: any): DecoratorNode
local class = {}

return class
