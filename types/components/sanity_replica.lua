---@meta components/sanity_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Sanity as both sides see it. A client knows the numbers only of its own player.
---@class SanityReplica
---@field _isinsanitymode Replicated
---@field _issane Replicated
---@field _oldisinsanitymode boolean
---@field _oldissane boolean
---@field classified? EntityScript # The player's `player_classified`. Other entities have none.
---@field inst EntityScript
---@field ondetachclassified? (fun())
---@field [any] any
---@overload fun(inst: EntityScript): SanityReplica
local class = {}

--- On a client, starts reading from `classified`, until it is removed.
---@param classified EntityScript
function class:AttachClassified(classified) end

--- Stops reading from `player_classified`.
function class:DetachClassified() end

--- The points, or 100 where they are unknown.
---@return number
function class:GetCurrent() end

--- The share of the maximum that is out of reach.
---@return number
function class:GetPenaltyPercent() end

--- The share of the maximum that it seems to have.
---@return number
function class:GetPercent() end

--- The share of the maximum, from the rounded numbers that were sent.
---@return number
function class:GetPercentNetworked() end

--- The share that it seems to have of what the penalty leaves.
---@return number
function class:GetPercentWithPenalty() end

--- The rate as one of `RATE_SCALE`.
---@return number
function class:GetRateScale() end

--- `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`.
---@return number
function class:GetSanityMode() end

--- An older name for `IsInsane`.
---@return boolean
function class:IsCrazy() end

--- Whether it is enlightened.
---@return boolean
function class:IsEnlightened() end

--- Whether ghost players drain it.
---@return boolean
function class:IsGhostDrain() end

--- Whether it is insane.
---@return boolean
function class:IsInsane() end

--- Whether low sanity is the danger.
---@return boolean
function class:IsInsanityMode() end

--- Whether high sanity is the danger.
---@return boolean
function class:IsLunacyMode() end

--- Whether it is neither insane nor enlightened.
---@return boolean
function class:IsSane() end

--- The maximum, or 100 where it is unknown.
---@return number
function class:Max() end

--- The most points that the penalty leaves.
---@return number
function class:MaxWithPenalty() end

--- Sends the points.
---@param current number
function class:SetCurrent(current) end

--- Sends whether ghost players drain it.
---@param factor number
function class:SetGhostDrainMult(factor) end

--- Sends whether it is sane.
---@param sane boolean
function class:SetIsSane(sane) end

--- Sends the maximum.
---@param max number
function class:SetMax(max) end

--- Sends the penalty.
---@param penalty number
function class:SetPenalty(penalty) end

--- Sends the rate, as one of `RATE_SCALE`.
---@param scale number
function class:SetRateScale(scale) end

--- Sends the mode.
---@param mode number
function class:SetSanityMode(mode) end

return class
