---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A sequence that starts again, up to `maxreps` times.
---@class LoopNode: BehaviourNode
---@field idx number # The child that it has got to.
---@field maxreps? number
---@field rep number
---@field [any] any
---@overload fun(children?: any, maxreps?: any): LoopNode
local class = {}

--- What it is doing, for debugging.
---@return string
function class:DBString() end

--- Makes it and its children ready to start again.
function class:Reset() end

--- Does its work for this update.
function class:Visit() end

return class
