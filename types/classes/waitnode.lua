---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs for a time, and succeeds.
---@class WaitNode: BehaviourNode
---@field wait_time any
---@field wake_time number
---@field [any] any
---@overload fun(seconds?: any): WaitNode
local class = {}

--- What it is doing, for debugging.
---@return string
function class:DBString() end

--- Does its work for this update.
function class:Visit() end

return class
