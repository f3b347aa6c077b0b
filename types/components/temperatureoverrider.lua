---@meta components/temperatureoverrider
-- Written by `npm run docs`, from the declarations in bindings/.

--- A round zone with a temperature of its own. Add it on clients too: only the server's changes count.
---@class TemperatureOverrider: Component
---@field _activeradius engine.NetVariable # The radius in force, which is 0 while disabled. It pushes `_activeradiusdirty`.
---@field _temperature engine.NetVariable # The zone's temperature. Starts at 25.
---@field enabled boolean # Whether it is on. Starts false, on the server only.
---@field ismastersim boolean # Whether this is the server.
---@field radius number # The zone's radius while enabled. Starts at 16, on the server only.
---@field [any] any
---@overload fun(inst: EntityScript): TemperatureOverrider
local class = {}

--- Turns the zone off.
function class:Disable() end

--- Turns the zone on.
function class:Enable() end

--- The radius in force, which is 0 while disabled.
---@return number
function class:GetActiveRadius() end

--- The zone's temperature.
---@return number
function class:GetTemperature() end

--- Ends the zone.
function class:OnRemoveEntity() end

--- It is an error to remove this component.
function class:OnRemoveFromEntity() end

--- Changes the radius in force. The zone begins on leaving 0, and ends on reaching it.
---@param radius number
---@param old? number
function class:SetActiveRadius_Internal(radius, old) end

--- Sets the radius, at once if it is enabled.
---@param radius number
function class:SetRadius(radius) end

--- Sets the zone's temperature.
---@param temperature number
function class:SetTemperature(temperature) end

return class
