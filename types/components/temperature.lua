---@meta components/temperature
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's own temperature, which follows the air and any heaters. Extremes hurt.
---@class Temperature: Component
---@field bellytask? { Cancel: (fun()) }
---@field bellytemperaturedelta? number
---@field bellytime? number
---@field current number # In degrees. Starts at 35.
---@field delta number # The total pull in the last update, in degrees.
---@field externalheaterpower number # The sum of the shares of warmth that reached it in the last update.
---@field hurtrate number # The health that freezing costs each second.
---@field ignoreheatertags string[]
---@field inherentinsulation number # Slows cooling in cold air.
---@field inherentsummerinsulation number # Slows warming in warm air.
---@field maxmoisturepenalty number
---@field maxtemp number
---@field mintemp number
---@field overheathurtrate? number
---@field overheattemp number # The temperature above which it overheats.
---@field rate number # The change in the last update, in degrees a second.
---@field settemp? number # The temperature that it is pinned at, if any.
---@field sheltered boolean
---@field sheltered_level number
---@field shelterinsulation number
---@field temperature_modifiers? table<any, number>
---@field totalmodifiers number
---@field usespawnlight? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Temperature
local class = {}

--- Changes its temperature at once, by less the better it is insulated.
---@param degrees number
function class:DoDelta(degrees) end

--- Its temperature.
---@return number
function class:GetCurrent() end

---@return string
function class:GetDebugString() end

--- Its insulation against cold and against heat, from equipment, a beard, shelter and the time of day.
---@return number
---@return number
function class:GetInsulation() end

--- The most that it can reach.
---@return number
function class:GetMax() end

--- The degrees by which being wet lowers the air's pull, as a negative number.
---@return number
function class:GetMoisturePenalty() end

--- Sets the tags of the heaters that it does not feel. It never feels those in limbo.
---@param ... string
function class:IgnoreTags(...) end

--- Whether it is below 0.
---@return boolean
function class:IsFreezing() end

--- Whether it is above `overheattemp`.
---@return boolean
function class:IsOverheating() end

--- Restores what `OnSave` gave.
---@param data TemperatureData
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return TemperatureData
function class:OnSave() end

--- Moves the temperature on by `dt` seconds. Only `false` for `hurt` spares its health.
---@param dt number
---@param hurt? any
function class:OnUpdate(dt, hurt) end

--- Takes away a named pull.
---@param name any
function class:RemoveModifier(name) end

--- Sets the health that freezing costs each second.
---@param rate number
function class:SetFreezingHurtRate(rate) end

--- Adds a named pull of `degrees`, in place of any of that name.
---@param name any
---@param degrees? number
function class:SetModifier(name, degrees) end

--- Sets the health that overheating costs each second. Unset, it is the same as for freezing.
---@param rate? number
function class:SetOverheatHurtRate(rate) end

--- Pins its temperature, or with nil lets it go.
---@param degrees? number
function class:SetTemp(degrees) end

--- Sets its temperature, limits or not, and pushes `temperaturedelta`.
---@param degrees number
function class:SetTemperature(degrees) end

--- Adds a pull of `degrees` for a while, as hot or cold food does.
---@param degrees? number
---@param seconds number
function class:SetTemperatureInBelly(degrees, seconds) end

--- Gives its state to the entity that replaces this one.
---@param successor EntityScript
function class:TransferComponent(successor) end

return class
