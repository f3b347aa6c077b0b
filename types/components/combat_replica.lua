---@meta components/combat_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Combat as both sides see it. On the server most answers come from the component.
---@class CombatReplica
---@field _attackrange Replicated
---@field _ispanic Replicated
---@field _laststartattacktime? number
---@field _target Replicated
---@field classified? EntityScript # The player's `player_classified`. Other entities have none.
---@field inst EntityScript
---@field ondetachclassified? (fun())
---@field temp_iframes_keep_aggro? boolean
---@field [any] any
---@overload fun(inst: EntityScript): CombatReplica
local class = {}

--- On a client, starts reading from `classified`, until it is removed.
---@param classified EntityScript
function class:AttachClassified(classified) end

--- Whether it could start an attack now, and true as well if the target is not valid.
---@param target? EntityScript
---@return boolean
---@return boolean|nil
function class:CanAttack(target) end

--- Whether `other` is itself, its leader, its follower, a fellow follower or, to a player, a friend's.
---@param other EntityScript
---@return boolean
function class:CanBeAlly(other) end

--- Whether `attacker`, or anyone, may attack it.
---@param attacker? EntityScript
---@return boolean
function class:CanBeAttacked(attacker) end

--- Ends the cooldown.
function class:CancelAttack() end

--- Whether an attack would put out a fire on `target`.
---@param target EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanExtinguishTarget(target, weapon) end

--- Whether a blow would land on `target` now.
---@param target? EntityScript
---@return boolean
function class:CanHitTarget(target) end

--- Whether `weapon` would set `target` alight.
---@param target EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanLightTarget(target, weapon) end

--- Whether `target` is valid, and open to attack now.
---@param target? EntityScript
---@return boolean
function class:CanTarget(target) end

--- Stops reading from `player_classified`.
function class:DetachClassified() end

--- The range for starting an attack, with the weapon's.
---@return number
function class:GetAttackRangeWithWeapon() end

--- Whom it is fighting.
---@return EntityScript|nil
function class:GetTarget() end

--- The weapon in its hands. A rider can use only a ranged one.
---@return EntityScript|nil
function class:GetWeapon() end

--- The range that its weapon adds.
---@return number
function class:GetWeaponAttackRange() end

--- Whether it is too soon for another attack.
---@return boolean
function class:InCooldown() end

--- Whether `other` is on its side, and not targeting it.
---@param other EntityScript
---@return boolean
function class:IsAlly(other) end

--- Whether `target` is its target, or the one before.
---@param target? EntityScript
---@return boolean
function class:IsRecentTarget(target) end

--- Whether `target` is something that it could attack at all.
---@param target? EntityScript
---@return boolean
function class:IsValidTarget(target) end

--- For walking up to `target`: whether it is there, whether the attack is off, and whether it must wait.
---@param arrived any
---@param target? EntityScript
---@return any
---@return boolean
---@return boolean
function class:LocomotorCanAttack(arrived, target) end

--- The seconds from one attack to the next.
---@return number
function class:MinAttackPeriod() end

--- Sends the attack range.
---@param range number
function class:SetAttackRange(range) end

--- Sends whether it may attack.
---@param can boolean
function class:SetCanAttack(can) end

--- Sends whether it is too hurt to pick a target.
---@param panic boolean
function class:SetIsPanic(panic) end

--- Sends the previous target.
---@param target? EntityScript
function class:SetLastTarget(target) end

--- Sends the seconds between attacks.
---@param period number
function class:SetMinAttackPeriod(period) end

--- Sends the target.
---@param target? EntityScript
function class:SetTarget(target) end

--- Starts the cooldown.
function class:StartAttack() end

--- Whether its leader would not want `target` attacked.
---@param target EntityScript
---@return boolean
function class:TargetHasFriendlyLeader(target) end

return class
