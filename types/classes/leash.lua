---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Goes back towards a place once it is too far from it.
---@class Leash: BehaviourNode
---@field homepos? Vector3|(fun(...: any): Vector3|nil)
---@field inst EntityScript
---@field maxdist any
---@field returndist any
---@field running any
---@field [any] any
---@overload fun(inst: EntityScript, home?: any, range?: any, returnTo?: any, running?: any): Leash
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

--- The square of how near it must come.
---@return number
function class:GetReturnDistSq() end

--- Whether it is near enough to be left alone.
---@return boolean
function class:IsInsideLeash() end

--- Whether it has further to go.
---@return boolean
function class:IsOutsideReturnDist() end

--- Does its work for this update.
function class:Visit() end

return class
