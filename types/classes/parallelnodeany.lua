---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A parallel node that succeeds as soon as any child does.
---@class ParallelNodeAny: ParallelNode
---@field [any] any
---@overload fun(children?: any): ParallelNodeAny
local class = {}

return class
