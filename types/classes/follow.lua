---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps between two distances from another entity.
---@class Follow: BehaviourNode
---@field action "APPROACH"|"BACKOFF"|"STAND"
---@field alwayseval boolean
---@field canrun boolean
---@field currenttarget? EntityScript
---@field inlimbo_invalid? boolean
---@field inst EntityScript
---@field max_dist number
---@field max_dist_fn? (fun(inst: EntityScript): number)
---@field min_dist number
---@field min_dist_fn? (fun(inst: EntityScript): number)
---@field target? EntityScript|(fun(...: any): EntityScript|nil)
---@field target_dist number
---@field target_dist_fn? (fun(inst: EntityScript): number)
---@field [any] any
---@overload fun(inst: EntityScript, target?: any, min?: any, ideal?: any, max?: any, run?: any, always?: any, limbo?: any): Follow
local class = {}

--- Asks again for the distances that are functions.
function class:EvaluateDistances() end

--- Whom it should follow now.
---@return EntityScript|nil
function class:GetTarget() end

--- Does its work for this update.
function class:Visit() end

return class
