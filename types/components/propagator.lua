---@meta components/propagator
-- Written by `npm run docs`, from the declarations in bindings/.

--- Passes heat to its neighbours while it burns, and catches fire from theirs.
---@class Propagator: Component
---@field acceptsheat boolean # Whether neighbours heat it.
---@field currentheat number
---@field damagerange number
---@field damages boolean # Whether it hurts those within `damagerange`.
---@field decayrate number # The heat lost in a second.
---@field delay? Periodic
---@field flashpoint number # The heat at which it catches. Starts at 100.
---@field heat_this_update number
---@field heatoutput number # The heat, and the damage, that it gives in a second.
---@field max_heat_this_update number
---@field onflashpoint? (fun(inst: EntityScript))
---@field pauseheating? boolean
---@field propagaterange number # How far its heat reaches.
---@field pvp_damagemod number
---@field source? EntityScript
---@field spreading boolean
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): Propagator
local class = {}

--- Heats it, up to this update's cap.
---@param amount number
---@param source? EntityScript
function class:AddHeat(amount, source) end

--- Draws the most heat that it can take before the next update.
function class:CalculateHeatCap() end

--- Whether the turf lets fire spread.
---@return boolean
function class:CanSpreadHeat() end

--- Makes it take no heat for `seconds`.
---@param seconds number
function class:Delay(seconds) end

--- Heats it past the flashpoint at once.
function class:Flash() end

---@return string
function class:GetDebugString() end

--- The share of heat that the turf lets it take.
---@return number
function class:GetHeatResistance() end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Sets what runs when its heat passes the flashpoint.
---@param fn? fun(inst: EntityScript)
function class:SetOnFlashPoint(fn) end

--- Starts heating its neighbours.
---@param source? EntityScript
function class:StartSpreading(source) end

--- Starts updating twice a second.
function class:StartUpdating() end

--- Stops that. `reset` leaves it with a random part of `share` of the flashpoint, or none.
---@param reset? any
---@param share? number
function class:StopSpreading(reset, share) end

--- Stops updating.
function class:StopUpdating() end

return class
