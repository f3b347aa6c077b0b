---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One shake of the camera: a path among eight directions, which fades as it goes.
---@class CameraShake
---@field currentTime number
---@field duration number # The seconds in which it fades to nothing.
---@field mode any # One of `CAMERASHAKE`. Every mode shakes alike. It is nil once the shake is over.
---@field scale number # How far it reaches at first.
---@field speed number # The seconds from one direction to the next.
---@field [any] any
---@overload fun(mode?: any, duration?: number, speed?: number, scale?: number): CameraShake
local class = {}

--- Ends it.
function class:StopShaking() end

--- Moves on by `dt`, and gives the offset, with x to the right and y upwards. Once over, it gives nothing.
---@param dt number
---@return Vector3|nil
function class:Update(dt) end

return class
