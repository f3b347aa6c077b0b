---@meta components/health
-- Written by `npm run docs`, from the declarations in bindings/.

--- Hit points: damage, healing, fire and death.
---@class Health: Component
---@field _ignore_maxdamagetakenperhit? boolean
---@field _onremovelunarburn? (fun(source: EntityScript))
---@field absorb number # The share of damage that is ignored.
---@field canheal boolean # Whether healing items work on it.
---@field canmurder boolean # Whether a player may kill it from the inventory.
---@field causeofdeath? EntityScript
---@field currenthealth number # It is dead at 0.
---@field deltamodifierfn? (fun(inst: EntityScript, amount: number, overtime: any, cause: any, ignoreInvincible: any, afflicter?: EntityScript, ignoreAbsorb: any): number) # Gives the amount to use instead, after absorption.
---@field destroytime? number # The seconds from death to erosion. 2 unless set.
---@field disable_penalty boolean
---@field externalabsorbmodifiers SourceModifierList # Shares of damage to ignore, added up.
---@field externalfiredamagemultipliers SourceModifierList # Further factors for fire damage.
---@field externalreductionmodifiers SourceModifierList # Amounts taken off each hit that has an afflicter.
---@field fire_damage_scale number # Scales fire damage. Starts at 1.
---@field fire_timestart number # The seconds in fire before it starts to hurt.
---@field firedamagecaptimer number
---@field firedamageinlastsecond number
---@field invincible boolean # Whether `DoDelta` leaves it alone.
---@field is_corpsing? boolean
---@field lastfiredamagetime number
---@field lastlunarburnpulsetick? number
---@field lunarburnflags? number
---@field lunarburns? table<any, number>
---@field maxdamagetakenperhit? number
---@field maxhealth number # Starts at 100.
---@field minhealth? number # Health never falls below this. Starts at 0.
---@field nofadeout boolean # Keeps the body from eroding after death.
---@field nonlethal_hunger boolean
---@field nonlethal_pct number
---@field nonlethal_temperature boolean
---@field ondelta? (fun(inst: EntityScript, oldPercent: number, newPercent: number, ...: any)) # Runs after each change.
---@field penalty number # The share of the maximum that is out of reach.
---@field playerabsorb number # A further share ignored of damage from players.
---@field redirect? (fun(inst: EntityScript, amount: number, overtime: any, cause: any, ignoreInvincible: any, afflicter?: EntityScript, ignoreAbsorb: any): any) # Sees each change first, and swallows it by giving true.
---@field regen? Regen # What `StartRegen` set.
---@field regensources? table<any, RegenSource>
---@field save_maxhealth? boolean # Whether a save records `maxhealth`.
---@field takingfiredamage boolean
---@field takingfiredamagelow? boolean
---@field takingfiredamagestarttime number
---@field takingfiredamagetime number
---@field vulnerabletoheatdamage? boolean # If false, nearby fires do it no harm.
---@field [any] any
---@overload fun(inst: EntityScript): Health
local class = {}

--- Adds or changes one of a source's regenerations. They end when an entity that is their source is removed.
---@param source any
---@param amount number
---@param period number
---@param key? string
function class:AddRegenSource(source, amount, period, key) end

--- The bits of all its sources of lunar burn together.
---@return number
function class:CalcLunarBurnFlags() end

--- Whether the body erodes after death.
---@return boolean
function class:CanFadeOut() end

--- Changes the penalty, and holds health to the new limit.
---@param delta number
function class:DeltaPenalty(delta) end

--- Adds `amount`, less any absorption, and gives what was applied. Pushes `healthdelta`.
---@param amount number
---@param overtime? any
---@param cause? any
---@param ignoreInvincible? any
---@param afflicter? EntityScript
---@param ignoreAbsorb? any
---@return number
function class:DoDelta(amount, overtime, cause, ignoreInvincible, afflicter, ignoreAbsorb) end

--- Exposes it to fire, which hurts after `fire_timestart` unless `instant`, and only so much in a second.
---@param amount number
---@param doer? EntityScript
---@param instant? any
function class:DoFireDamage(amount, doer, instant) end

--- Takes all its health, even if it is invincible.
function class:ForceKill() end

--- Pushes `healthdelta` with no change.
---@param overtime? any
function class:ForceUpdateHUD(overtime) end

---@return string
function class:GetDebugString() end

--- All the factors for fire damage together.
---@return number
function class:GetFireDamageScale() end

--- The kinds of lunar burn that it suffers, as bits.
---@return number
function class:GetLunarBurnFlags() end

--- The most health that the penalty leaves.
---@return number
function class:GetMaxWithPenalty() end

--- The share of the maximum that is out of reach.
---@return number
function class:GetPenaltyPercent() end

--- Health as a share of the maximum.
---@return number
function class:GetPercent() end

--- Health as a share of what the penalty leaves.
---@return number
function class:GetPercentWithPenalty() end

--- Whether it has no health left.
---@return boolean
function class:IsDead() end

--- Whether it has room to heal.
---@return boolean
function class:IsHurt() end

--- Whether it is invincible, or in a state tagged `temp_invincible`.
---@return boolean|nil
function class:IsInvincible() end

--- Takes all its health, unless it is invincible.
function class:Kill() end

--- Restores what `OnSave` gave.
---@param data SavedHealth
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedHealth
function class:OnSave() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
function class:OnUpdate() end

--- Does nothing, as in the game, which keeps it for old mods.
function class:RecalculatePenalty() end

--- Records a source of lunar burn. Pushes `startlunarburn` if that changes the flags.
---@param source any
---@param flags number
function class:RegisterLunarBurnSource(source, flags) end

--- Ends one of a source's regenerations, or all of them if `key` is nil.
---@param source any
---@param key? string
function class:RemoveRegenSource(source, key) end

--- Sets the share of damage that is ignored.
---@param share number
function class:SetAbsorptionAmount(share) end

--- Sets the further share that is ignored of damage from players.
---@param share number
function class:SetAbsorptionAmountFromPlayer(share) end

--- Sets health with no limit and no event.
---@param amount number
function class:SetCurrentHealth(amount) end

--- Sets whether it ignores changes, and pushes `invincibletoggle`.
---@param invincible boolean
function class:SetInvincible(invincible) end

--- Limits the damage of one hit. nil lifts the limit.
---@param most? number
function class:SetMaxDamageTakenPerHit(most) end

--- Sets the maximum, and fills up to it.
---@param amount number
function class:SetMaxHealth(amount) end

--- Sets the floor under its health.
---@param amount number
function class:SetMinHealth(amount) end

--- Puts a share of the maximum out of reach, up to `TUNING.MAXIMUM_HEALTH_PENALTY`.
---@param penalty number
function class:SetPenalty(penalty) end

--- Sets health to a share of the maximum.
---@param percent number
---@param overtime? any
---@param cause? any
function class:SetPercent(percent, overtime, cause) end

--- Sets health within its limits, with no `healthdelta`. Reaching 0 pushes `death`.
---@param value number
---@param cause? any
---@param afflicter? EntityScript
function class:SetVal(value, cause, afflicter) end

--- Heals by `amount` every `period` seconds. If `restart` is false, a running timer carries on.
---@param amount number
---@param period number
---@param restart? boolean
function class:StartRegen(amount, period, restart) end

--- Ends what `StartRegen` began.
function class:StopRegen() end

--- Gives another entity the same share of health, and the same exposure to fire.
---@param heir EntityScript
function class:TransferComponent(heir) end

--- Forgets a source of lunar burn. Pushes `stoplunarburn` once no flag is left.
---@param source any
function class:UnregisterLunarBurnSource(source) end

return class
