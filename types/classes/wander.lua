---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Walks and rests by turns, and heads home when it has strayed.
---@class Wander: BehaviourNode
---@field checkpointFn any
---@field far_from_home boolean
---@field getdirectionFn? (fun(inst: EntityScript): number|nil)
---@field homepos? Vector3|(fun(...: any): Vector3|nil)
---@field ignore_walls? boolean
---@field inst EntityScript
---@field leashwhengoinghome? boolean
---@field maxdist any
---@field offest_attempts number
---@field setdirectionFn? (fun(inst: EntityScript, angle: number))
---@field should_run any
---@field times table
---@field waittime number
---@field walking? boolean
---@field wander_dist any
---@field [any] any
---@overload fun(inst: EntityScript, home?: any, range?: any, times?: table<string, any>, get?: any, set?: any, check?: any, data?: table<string, any>): Wander
local class = {}

--- The square of its distance from there.
---@return number|nil
function class:GetDistFromHomeSq() end

--- The place that it keeps near.
---@return Vector3|nil
function class:GetHomePos() end

--- The square of how far it may stray.
---@return number
function class:GetMaxDistSq() end

--- Stops for a rest.
function class:HoldPosition() end

--- Whether it has strayed too far.
---@return boolean
function class:IsFarFromHome() end

--- Sets off, towards home if it has strayed.
function class:PickNewDirection() end

--- Does its work for this update.
function class:Visit() end

--- Keeps on as it is for so many seconds.
---@param seconds number
function class:Wait(seconds) end

return class
