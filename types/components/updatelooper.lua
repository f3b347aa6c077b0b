---@meta components/updatelooper
-- Written by `npm run docs`, from the declarations in bindings/.

--- Calls any number of functions on each update of its entity.
---@class UpdateLooper: Component
---@field longupdatefns (fun(inst: EntityScript, dt: number))[]
---@field OnLongUpdatesToRemove? (fun(inst: EntityScript, dt: number))[]
---@field onupdatefns (fun(inst: EntityScript, dt: number))[]
---@field OnUpdatesToRemove? (fun(inst: EntityScript, dt: number))[]
---@field onwallupdatefns (fun(inst: EntityScript, dt: number))[]
---@field OnWallUpdatesToRemove? (fun(inst: EntityScript, dt: number))[]
---@field [any] any
---@overload fun(inst: EntityScript): UpdateLooper
local class = {}

--- Calls `fn(inst, dt)` on each long update. The last one added runs first.
---@param fn fun(inst: EntityScript, dt: number)
function class:AddLongUpdateFn(fn) end

--- Calls `fn(inst, dt)` each tick. The last one added runs first.
---@param fn fun(inst: EntityScript, dt: number)
function class:AddOnUpdateFn(fn) end

--- Calls `fn(inst, dt)` each frame, unless the server is paused.
---@param fn fun(inst: EntityScript, dt: number)
function class:AddOnWallUpdateFn(fn) end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Runs each frame after `StartWallUpdatingComponent`.
---@param dt number
function class:OnWallUpdate(dt) end

--- Undoes `AddLongUpdateFn`.
---@param fn? fun(inst: EntityScript, dt: number)
function class:RemoveLongUpdateFn(fn) end

--- Undoes `AddOnUpdateFn`, from the next tick.
---@param fn? fun(inst: EntityScript, dt: number)
function class:RemoveOnUpdateFn(fn) end

--- Undoes `AddOnWallUpdateFn`, from the next frame.
---@param fn? fun(inst: EntityScript, dt: number)
function class:RemoveOnWallUpdateFn(fn) end

return class
