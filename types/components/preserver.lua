---@meta components/preserver
-- Written by `npm run docs`, from the declarations in bindings/.

--- Changes how fast the items in a container spoil and cool.
---@class Preserver: Component
---@field perish_rate_multiplier? (fun(inst: EntityScript, item?: EntityScript): number|nil)|number
---@field temperature_rate_multiplier? (fun(inst: EntityScript, item?: EntityScript): number|nil)|number
---@field [any] any
---@overload fun(inst: EntityScript): Preserver
local class = {}

---@return string
function class:GetDebugString() end

--- How `item`'s spoiling is scaled.
---@param item? EntityScript
---@return number
function class:GetPerishRateMultiplier(item) end

--- How `item`'s change of temperature is scaled.
---@param item? EntityScript
---@return number
function class:GetTemperatureRateMultiplier(item) end

--- Scales how fast items spoil.
---@param rate? (fun(inst: EntityScript, item?: EntityScript): number|nil)|number
function class:SetPerishRateMultiplier(rate) end

--- Scales how fast items change temperature.
---@param rate? (fun(inst: EntityScript, item?: EntityScript): number|nil)|number
function class:SetTemperatureRateMultiplier(rate) end

return class
