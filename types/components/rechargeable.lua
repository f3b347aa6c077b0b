---@meta components/rechargeable
-- Written by `npm run docs`, from the declarations in bindings/.

--- An item with a cooldown, which fills up again with time.
---@class Rechargeable: Component
---@field chargetime number # The seconds from empty to full. Starts at 30.
---@field chargetimemod SourceModifierList # Shares added to that time.
---@field current number
---@field onchargedfn? (fun(inst: EntityScript))
---@field ondischargedfn? (fun(inst: EntityScript))
---@field total number # The full charge. Starts at 180.
---@field updating boolean
---@field [any] any
---@overload fun(inst: EntityScript): Rechargeable
local class = {}

--- Empties it, to fill again in `seconds`.
---@param seconds number
function class:Discharge(seconds) end

--- The charge.
---@return number
function class:GetCharge() end

--- The seconds from empty to full, before any modifier.
---@return number
function class:GetChargeTime() end

---@return string
function class:GetDebugString() end

--- The charge as a share of the full one.
---@return number
function class:GetPercent() end

--- The seconds from empty to full.
---@return number
function class:GetRechargeTime() end

--- The seconds until it is full.
---@return number
function class:GetTimeToCharge() end

--- Whether it is full.
---@return boolean
function class:IsCharged() end

--- Restores what `OnSave` gave.
---@param data { chargetime?: number, charge?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { chargetime: number, charge: number }|nil
function class:OnSave() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Removes such a share.
---@param source any
---@param key? any
function class:RemoveChargeTimeMod(source, key) end

--- Sets the charge within its limits, and pushes `rechargechange`.
---@param amount number
---@param overtime? any
function class:SetCharge(amount, overtime) end

--- Sets the seconds from empty to full.
---@param seconds number
function class:SetChargeTime(seconds) end

--- Sets the share that a source adds to that time.
---@param source any
---@param key any
---@param share? number
function class:SetChargeTimeMod(source, key, share) end

--- Sets the full charge, and keeps its share.
---@param total number
function class:SetMaxCharge(total) end

--- Sets what runs when it becomes full.
---@param fn? fun(inst: EntityScript)
function class:SetOnChargedFn(fn) end

--- Sets what runs when it stops being full.
---@param fn? fun(inst: EntityScript)
function class:SetOnDischargedFn(fn) end

--- Sets the charge to a share of the full one.
---@param percent number
function class:SetPercent(percent) end

return class
