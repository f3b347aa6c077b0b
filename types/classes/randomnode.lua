---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs a child chosen at random, or the next that does not fail.
---@class RandomNode: BehaviourNode
---@field idx? number
---@field [any] any
---@overload fun(children?: any): RandomNode
local class = {}

--- Makes it and its children ready to start again.
function class:Reset() end

--- Does its work for this update.
function class:Visit() end

return class
