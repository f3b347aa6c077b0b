---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Goes to the nearest light.
---@class FindLight: BehaviourNode
---@field inst EntityScript
---@field lastchecktime number
---@field lastfollowchecktime number
---@field safe_dist any
---@field see_dist number
---@field targ? EntityScript
---@field [any] any
---@overload fun(inst: EntityScript, see?: any, safe?: any): FindLight
local class = {}

--- Looks for the nearest light.
function class:PickTarget() end

--- Does its work for this update.
function class:Visit() end

return class
