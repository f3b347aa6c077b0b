---@meta components/moisture
-- Written by `npm run docs`, from the declarations in bindings/.

--- How wet a player or a creature is.
---@class Moisture: Component
---@field _onremoveforcedrysource (fun(source: EntityScript))
---@field baseDryingRate number
---@field externalbonuses SourceModifierList
---@field forcedrysources? table<EntityScript, boolean>
---@field inherentWaterproofness? number
---@field maxDryingRate number
---@field maxmoisture number # Starts at 100.
---@field maxMoistureRate number
---@field maxPlayerTempDrying number
---@field minDryingRate number
---@field minMoistureRate number
---@field minPlayerTempDrying number
---@field moisture number # How wet it is.
---@field numSegs number
---@field optimalDryingTemp number
---@field optimalPlayerTempDrying number
---@field rate number # The change in the last update, in points a second.
---@field ratescale number # One of `RATE_SCALE`.
---@field waterproofinventory? boolean
---@field waterproofnessmodifiers SourceModifierList
---@field wet boolean # Whether it is past two fifths of its meter.
---@field [any] any
---@overload fun(inst: EntityScript): Moisture
local class = {}

--- How fast it would soak if it were raining.
---@return number
function class:_GetMoistureRateAssumingRain() end

--- Adds `source`'s own rate of soaking.
---@param source any
---@param rate number
---@param key? any
function class:AddRateBonus(source, rate, key) end

--- Says the line for the first fifth of the meter that it has passed, going from `before` to `after`.
---@param before number
---@param after number
function class:AnnounceMoisture(before, after) end

--- Changes its moisture and pushes `moisturedelta`. It complains of getting wetter, unless `quiet`.
---@param delta number
---@param quiet? any
function class:DoDelta(delta, quiet) end

--- Keeps it dry on behalf of `source`, or stops. It stays dry while any source does.
---@param force? any
---@param source? EntityScript
function class:ForceDry(force, source) end

---@return string
function class:GetDebugString() end

--- How fast heaters, warm air and dripping dry it. Nothing does while it is `soaking`.
---@param soaking? number
---@return number
function class:GetDryingRate(soaking) end

--- How fast its equipment soaks it. Past the equipment's limit, that only makes up for `drying`.
---@param drying? number
---@return number
function class:GetEquippedMoistureRate(drying) end

--- The most moisture that it can have.
---@return number
function class:GetMaxMoisture() end

--- How wet it is.
---@return number
function class:GetMoisture() end

--- Its moisture, as a share of the most.
---@return number
function class:GetMoisturePercent() end

--- How fast rain or a bath soaks it.
---@return number
function class:GetMoistureRate() end

--- The change in the last update, in points a second.
---@return number
function class:GetRate() end

--- The sum of the rates from `AddRateBonus`.
---@return number
function class:GetRateBonus() end

--- The arrow that its meter shows, one of `RATE_SCALE`.
---@return number
function class:GetRateScale() end

--- The number of fifths of its meter that it has passed, and how far it is into the next.
---@return number
---@return number
function class:GetSegs() end

--- How fast the bed that it sleeps in dries it, if there is one that does.
---@return number|nil
function class:GetSleepingBagDryingRate() end

--- Whether what it carries stays dry.
---@return boolean
function class:GetWaterproofInventory() end

--- The share of rain that it and its equipment keep off.
---@return number
function class:GetWaterproofness() end

--- Whether something keeps it dry.
---@return boolean
function class:IsForceDry() end

--- Whether it sits in a hot spring.
---@return boolean
function class:IsInBathingPool() end

--- Whether it is past two fifths of its meter.
---@return boolean
function class:IsWet() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data? { moisture?: number }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { moisture: number }
function class:OnSave() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Undoes `AddRateBonus`.
---@param source any
---@param key? any
function class:RemoveRateBonus(source, key) end

--- Sets the share of rain that it keeps off by itself.
---@param share? number
function class:SetInherentWaterproofness(share) end

--- Sets its moisture, with no complaint.
---@param level number
function class:SetMoistureLevel(level) end

--- Sets its moisture, as a share of the most.
---@param share number
function class:SetPercent(share) end

--- Sets whether what it carries stays dry.
---@param waterproof boolean
function class:SetWaterproofInventory(waterproof) end

--- Gives its state to the entity that replaces this one.
---@param successor EntityScript
function class:TransferComponent(successor) end

return class
