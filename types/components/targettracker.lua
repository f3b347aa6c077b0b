---@meta components/targettracker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps hold of one living target, and counts the time for which it has.
---@class TargetTracker: Component
---@field _updating boolean # Whether it is being updated.
---@field lasttime? number # `timetracking` before the last update.
---@field onpausefn? (fun(inst: EntityScript))
---@field onresettarget? (fun(inst: EntityScript, target?: EntityScript))
---@field onresumefn? (fun(inst: EntityScript))
---@field ontimeupdatefn? (fun(inst: EntityScript, total: number, previous: number))
---@field pausetime? number # The seconds left of a pause.
---@field shouldkeeptrackingfn? (fun(inst: EntityScript, target: EntityScript): any)
---@field target? EntityScript # The entity that it tracks.
---@field targetremovedfn? (fun())
---@field timetracking? number # The seconds for which it has tracked, pauses left out.
---@field [any] any
---@overload fun(inst: EntityScript): TargetTracker
local class = {}

--- Tracks the target of `item`'s tracker, from time 0. `pausetime` pauses both.
---@param item EntityScript
---@param pausetime? number
function class:CloneTargetFrom(item, pausetime) end

---@return string
function class:GetDebugString() end

--- The seconds for which it has tracked, or nil with no target.
---@return number|nil
function class:GetTimeTracking() end

--- Whether it has a target.
---@return boolean
function class:HasTarget() end

--- Whether it is paused with no time counted, as a fresh clone is.
---@return boolean
function class:IsCloningTarget() end

--- Whether it is paused.
---@return boolean
function class:IsPaused() end

--- Whether this is its target.
---@param target? EntityScript
---@return boolean
function class:IsTracking(target) end

--- The same as `OnUpdate`.
---@param dt number
function class:LongUpdate(dt) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Resets if the target is gone, dead, asleep, in limbo or refused. Otherwise runs the pause down, or the time up.
---@param dt number
function class:OnUpdate(dt) end

--- Stops the count for `time` seconds.
---@param time? number
function class:Pause(time) end

--- Sets what runs at each `Pause`.
---@param fn? fun(inst: EntityScript)
function class:SetOnPauseFn(fn) end

--- Sets what runs when tracking stops with a reset.
---@param fn? fun(inst: EntityScript, target?: EntityScript)
function class:SetOnResetTarget(fn) end

--- Sets what runs when a pause is over.
---@param fn? fun(inst: EntityScript)
function class:SetOnResumeFn(fn) end

--- Sets what runs when the time changes. It gets the new total and the one before.
---@param fn? fun(inst: EntityScript, total: number, previous: number)
function class:SetOnTimeUpdateFn(fn) end

--- Sets a test that the target must pass at each update.
---@param fn? (fun(inst: EntityScript, target: EntityScript): any)
function class:SetShouldKeepTrackingFn(fn) end

--- Sets the time counted, and tells the time callback, with 0 as the total before.
---@param time? number
function class:SetTimeTracking(time) end

--- Stops tracking and pushes `targettracker_stoptrack`. With `reset`, the reset callback follows.
---@param reset? boolean
function class:StopTracking(reset) end

--- Starts tracking, unless it has a target. It pushes `targettracker_starttrack`.
---@param target? EntityScript
function class:TrackTarget(target) end

return class
