---@meta components/heavyobstacleusetarget
-- Written by `npm run docs`, from the declarations in bindings/.

--- Something that a carried heavy object can be used on.
---@class HeavyObstacleUseTarget: Component
---@field can_use_heavy boolean # Whether it takes one now. The tag of the same name follows it.
---@field on_use_fn? (fun(inst: EntityScript, doer?: EntityScript, load?: EntityScript): any) # Uses the object, and says whether that worked.
---@field [any] any
---@overload fun(inst: EntityScript): HeavyObstacleUseTarget
local class = {}

--- What `on_use_fn` gives, or false.
---@param doer? EntityScript
---@param load? EntityScript
---@return any
function class:UseHeavyObstacle(doer, load) end

return class
