---@meta components/focalpoint
-- Written by `npm run docs`, from the declarations in bindings/.

--- Draws the camera from the local player towards the most important target in range.
---@class FocalPoint: Component
---@field _onsourceremoved (fun(source: EntityScript))
---@field current_focus? Focus # The focus that has the camera.
---@field targets table<any, table<any, Focus>> # The focuses, by source and then by id.
---@field [any] any
---@overload fun(inst: EntityScript): FocalPoint
local class = {}

--- Chooses the focus of the highest priority in range, the nearest among equals, and lets it move the camera.
---@param dt number
function class:CameraUpdate(dt) end

---@return string
function class:GetDebugString() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Does nothing but print that it is out of date.
---@param target? EntityScript
---@param minrange? number
---@param maxrange? number
---@param priority? number
function class:PushTempFocus(target, minrange, maxrange, priority) end

--- Removes every focus, then resets.
---@param noSnap? boolean
function class:RemoveAllFocusSources(noSnap) end

--- Lets go of the current focus, restores the camera's defaults, and snaps it unless `noSnap`.
---@param noSnap? boolean
function class:Reset(noSnap) end

--- Adds a focus, or changes the one with this source and id. The target is the source unless given.
---@param source any
---@param id? any
---@param target? EntityScript
---@param minrange? number
---@param maxrange? number
---@param priority? number
---@param updater? FocusUpdater
function class:StartFocusSource(source, id, target, minrange, maxrange, priority, updater) end

--- Removes one of a source's focuses, or all of them.
---@param source any
---@param id? any
function class:StopFocusSource(source, id) end

---@param ... any
---@return any
function class.StopWatchingWorldState(...) end

---@param ... any
---@return any
function class.WatchWorldState(...) end

return class
