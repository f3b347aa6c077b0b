---@meta components/hunger
-- Written by `npm run docs`, from the declarations in bindings/.

--- A stomach that empties each second, and then costs health.
---@class Hunger: Component
---@field burning boolean # False while paused.
---@field burnrate number
---@field burnratemodifiers SourceModifierList # Factors for the rate of loss.
---@field current number # It starves at 0.
---@field hungerrate number # The points lost in a second.
---@field hurtrate number # The health lost in a second of starving.
---@field max number # Starts at 100.
---@field overridestarvefn? (fun(inst: EntityScript, dt: number))
---@field redirect? (fun(inst: EntityScript, delta: number, overtime: any)) # Takes every change, in place of the stomach.
---@field updatetask? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): Hunger
local class = {}

--- Applies `dt` seconds of loss or, unless `harmless`, of starving.
---@param dt number
---@param harmless? any
function class:DoDec(dt, harmless) end

--- Adds points, unless it is invincible or teleporting.
---@param delta number
---@param overtime? any
---@param ignoreInvincible? any
function class:DoDelta(delta, overtime, ignoreInvincible) end

---@return string
function class:GetDebugString() end

--- How full it is, from 0 to 1.
---@return number
function class:GetPercent() end

--- Whether the loss is paused.
---@return boolean
function class:IsPaused() end

--- Whether the stomach is empty.
---@return boolean
function class:IsStarving() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data { hunger?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { hunger: number }|nil
function class:OnSave() end

--- Stops the loss.
function class:Pause() end

--- Starts the loss again.
function class:Resume() end

--- Sets the points within their limits. Pushes `hungerdelta`, and `startstarving` or `stopstarving`.
---@param points number
---@param overtime? any
function class:SetCurrent(points, overtime) end

--- Sets the health lost in a second of starving.
---@param rate number
function class:SetKillRate(rate) end

--- Sets the maximum, and fills up to it.
---@param amount number
function class:SetMax(amount) end

--- Sets what starving does, in place of costing health.
---@param fn? fun(inst: EntityScript, dt: number)
function class:SetOverrideStarveFn(fn) end

--- Fills it to a share of the maximum.
---@param percent number
---@param overtime? any
function class:SetPercent(percent, overtime) end

--- Sets the points lost in a second.
---@param rate number
function class:SetRate(rate) end

--- Makes another entity just as full.
---@param heir EntityScript
function class:TransferComponent(heir) end

return class
