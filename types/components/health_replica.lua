---@meta components/health_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Health as both sides see it. A client knows the numbers only of its own player.
---@class HealthReplica
---@field classified? EntityScript # The player's `player_classified`. Other entities have none.
---@field inst EntityScript
---@field ondetachclassified? (fun())
---@field [any] any
---@overload fun(inst: EntityScript): HealthReplica
local class = {}

--- On a client, starts reading from `classified`, until it is removed.
---@param classified EntityScript
function class:AttachClassified(classified) end

--- Whether healing items work on it.
---@return boolean
function class:CanHeal() end

--- Whether a player may kill it from the inventory.
---@return boolean
function class:CanMurder() end

--- Stops reading from `player_classified`.
function class:DetachClassified() end

--- The amount of health, or 100 where it is unknown.
---@return number
function class:GetCurrent() end

--- The kinds of lunar burn that it suffers, as bits.
---@return number
function class:GetLunarBurnFlags() end

--- The share of the maximum that is out of reach.
---@return number
function class:GetPenaltyPercent() end

--- Health as a share of the maximum.
---@return number
function class:GetPercent() end

--- Whether it has no health left.
---@return boolean
function class:IsDead() end

--- Whether it has room to heal.
---@return boolean
function class:IsHurt() end

--- Whether it is in fire.
---@return boolean
function class:IsTakingFireDamage() end

--- Whether it is in a fire that hurts.
---@return boolean
function class:IsTakingFireDamageFull() end

--- Whether the fire does no harm yet.
---@return boolean
function class:IsTakingFireDamageLow() end

--- The maximum, or 100 where it is unknown.
---@return number
function class:Max() end

--- The most health that the penalty leaves.
---@return number
function class:MaxWithPenalty() end

--- Clears the tag `cannotheal`, or sets it.
---@param can boolean
function class:SetCanHeal(can) end

--- Clears the tag `cannotmurder`, or sets it.
---@param can boolean
function class:SetCanMurder(can) end

--- Sends the amount of health.
---@param current number
function class:SetCurrent(current) end

--- Sets the tag `isdead`.
---@param dead boolean
function class:SetIsDead(dead) end

--- Sends whether it is in fire.
---@param taking boolean
function class:SetIsTakingFireDamage(taking) end

--- Sends whether the fire does no harm yet.
---@param low boolean
function class:SetIsTakingFireDamageLow(low) end

--- Sends the kinds of lunar burn.
---@param flags number
function class:SetLunarBurnFlags(flags) end

--- Sends the maximum.
---@param max number
function class:SetMax(max) end

--- Sends the penalty.
---@param penalty number
function class:SetPenalty(penalty) end

return class
