---@meta components/perishable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Spoils over time, passing through the tags `fresh`, `stale` and `spoiled`.
---@class Perishable: Component
---@field frozenfiremult boolean # Whether something frozen is melting by a fire.
---@field ignorewentness? boolean
---@field localPerishMultiplyer number
---@field onperishreplacement? string # The prefab that it turns into.
---@field onreplacedfn? (fun(inst: EntityScript, replacement: EntityScript))
---@field perishfn? (fun(inst: EntityScript))
---@field perishremainingtime? number # The seconds that it has left.
---@field perishtime? number # The seconds that a fresh one lasts.
---@field start_dt? number # The seconds that the next update stands for, where that is not a whole period.
---@field updatetask? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): Perishable
local class = {}

--- Gives it more time, up to that of a fresh one, if its time is running.
---@param seconds number
function class:AddTime(seconds) end

--- Averages its stack's time with that of `count` more items.
---@param count number
---@param theirTime number
function class:Dilute(count, theirTime) end

---@return string
function class:GetDebugString() end

--- How its own rate of spoiling is scaled.
---@return number
function class:GetLocalMultiplier() end

--- The share of its time that is left.
---@return number
function class:GetPercent() end

--- Whether at least half of its time is left.
---@return boolean
function class:IsFresh() end

--- Whether its time is running.
---@return boolean
function class:IsPerishing() end

--- Whether no more than a fifth of its time is left.
---@return boolean
function class:IsSpoiled() end

--- Whether it is between fresh and spoiled.
---@return boolean
function class:IsStale() end

--- Catches up with `dt` seconds at once.
---@param dt? number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data? { paused?: boolean, time?: number }
function class:OnLoad(data) end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { paused?: boolean, time?: number }
function class:OnSave() end

--- Ends it now: pushes `perished`, and puts `onperishreplacement` in its place.
function class:Perish() end

--- Takes away a share of its whole time.
---@param share number
function class:ReducePercent(share) end

--- Scales how fast it spoils.
---@param multiplier number
function class:SetLocalMultiplier(multiplier) end

--- Sets the seconds that it lasts, and keeps it as fresh as it is.
---@param seconds? number
function class:SetNewMaxPerishTime(seconds) end

--- Sets what to call when its time is up.
---@param fn? fun(inst: EntityScript)
function class:SetOnPerishFn(fn) end

--- Sets the share of its time that is left, and pushes `perishchange`.
---@param share number
function class:SetPercent(share) end

--- Sets the seconds that it lasts, and makes it fresh.
---@param seconds? number
function class:SetPerishTime(seconds) end

--- Starts its time running. It is checked about every ten seconds, at an offset of its own.
function class:StartPerishing() end

--- Stops its time.
function class:StopPerishing() end

return class
