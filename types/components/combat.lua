---@meta components/combat
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fighting: targets, ranges, damage dealt and damage taken.
---@class Combat: Component
---@field allycheckcallback (fun(target: EntityScript))
---@field AOEarc? number
---@field areahitcheck? (fun(victim: EntityScript, inst: EntityScript): any)
---@field areahitdamagepercent? number
---@field areahitdisabled? boolean
---@field areahitrange? number
---@field attackrange number # How near it must be to start an attack. Starts at 3.
---@field battlecryenabled boolean
---@field battlecryinterval? number
---@field blanktask? Periodic
---@field bonusdamagefn? (fun(inst: EntityScript, victim: EntityScript, damage: number, weapon?: EntityScript): number|nil) # Gives damage to add to one of its own blows, after the victim's armour.
---@field canattack boolean # Whether it may attack.
---@field cansuggesttargetfn? (fun(inst: EntityScript, target: EntityScript): any)
---@field conditionexternaldamagetakenmultipliers? (fun(inst: EntityScript, attacker?: EntityScript, weapon?: EntityScript): number|nil)[]
---@field customdamagemultfn? (fun(inst: EntityScript, target: EntityScript, weapon?: EntityScript, multiplier?: number, mount?: EntityScript): number|nil) # Gives a factor for one blow.
---@field customspdamagemultfn? (fun(inst: EntityScript, target: EntityScript, weapon?: EntityScript, multiplier?: number, mount?: EntityScript): number|nil)
---@field damagebonus? number # Added to its damage, after all factors.
---@field damagemultiplier? number # Scales its damage.
---@field defaultdamage? number # The damage of a blow with no weapon.
---@field externaldamagemultipliers SourceModifierList # Further factors for its damage.
---@field externaldamagetakenmultipliers SourceModifierList # Factors for the damage that it takes.
---@field forbiddenaggrotags? string[]
---@field forcefacing boolean # Whether it turns to its target as an attack starts.
---@field hiteffectsymbol string # The symbol on which hits are drawn.
---@field hitrange number # How near it must still be for the blow to land. Starts at 3.
---@field hurtsound? string
---@field ignoredamagereflect? boolean
---@field ignorehitrange? boolean # Lets it hit at any distance.
---@field keeptargetfn? (fun(inst: EntityScript, target: EntityScript): any)
---@field keeptargettimeout number
---@field lastattacker? EntityScript # Who last attacked it.
---@field lastattacktype? string
---@field lastdoattacktime? number
---@field laststartattacktime? number
---@field laststimuli? string
---@field lasttargetGUID? number
---@field lastwasattackedbytargettime number
---@field lastwasattackedtime number
---@field losetargetcallback (fun())
---@field min_attack_period number # The seconds from one attack to the next. Starts at 4.
---@field nextbattlecrytime? number
---@field noimpactsound? boolean
---@field onhitfn? (fun(inst: EntityScript, attacker?: EntityScript, damage?: number, special?: table<string, number>))
---@field onhitotherfn? (fun(inst: EntityScript, victim: EntityScript, damage?: number, ...: any)) # Runs when one of its own blows lands.
---@field onkilledbyother? (fun(inst: EntityScript, attacker?: EntityScript)) # Runs when a blow kills it.
---@field panic_thresh? number # Below this share of health it picks no target.
---@field playerdamagepercent? number # Scales its unarmed damage to players.
---@field playerstunlock? number # One of `PLAYERSTUNLOCK`.
---@field pvp_damagemod? number # Scales a player's damage to players.
---@field redirectdamagefn? (fun(inst: EntityScript, attacker?: EntityScript, ...: any): EntityScript|nil) # Gives another entity to take a blow in its place.
---@field redirected_from? EntityScript
---@field retargetperiod? number
---@field retargettask? Periodic
---@field shouldaggrofn? (fun(inst: EntityScript, target: EntityScript): any)
---@field shouldavoidaggro? table<EntityScript, number>
---@field shouldavoidaggrofn? (fun(inst: EntityScript, target: EntityScript): any) # Asked of a would-be attacker and itself. Giving false keeps the attacker off.
---@field shouldrecoilfn? (fun(inst: EntityScript, attacker?: EntityScript, weapon?: EntityScript, damage?: number): boolean|nil, number|nil)
---@field target? EntityScript # Whom it is fighting.
---@field targetfn? (fun(inst: EntityScript): EntityScript|nil, boolean|nil)
---@field temppos? Vector3
---@field temprange? number
---@field tough? boolean
---@field transfertargetcallback (fun(target: EntityScript, heir?: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Combat
local class = {}

--- Adds a function that gives a factor for each blow that it takes.
---@param fn (fun(inst: EntityScript, attacker?: EntityScript, weapon?: EntityScript): number|nil)
function class:AddConditionExternalDamageTakenMultiplier(fn) end

--- Keeps it from targeting entities with `tag`.
---@param tag string
function class:AddNoAggroTag(tag) end

--- `damage` times what each such function gives.
---@param damage number
---@param attacker? EntityScript
---@param weapon? EntityScript
---@return number
function class:ApplyConditionExternalDamageTakenMultiplier(damage, attacker, weapon) end

--- Says its battle cry, or taunts if it cannot talk, unless it did so lately.
function class:BattleCry() end

--- Keeps it from attacking for `seconds`.
---@param seconds number
function class:BlankOutAttacks(seconds) end

--- The square of the distance, between centres, from which it can start on `target`.
---@param target? EntityScript
---@return number
function class:CalcAttackRangeSq(target) end

--- The damage of a blow on `target`, and its special damage. An unarmed rider strikes with the mount.
---@param target EntityScript
---@param weapon? EntityScript
---@param multiplier? number
---@return number
---@return table<string, number>|nil
function class:CalcDamage(target, weapon, multiplier) end

--- The square of the distance, between centres, at which a blow lands on `target`.
---@param target? EntityScript
---@return number
function class:CalcHitRangeSq(target) end

--- What `target` and its gear would throw back for a blow. Each part is added to `reflections`.
---@param target EntityScript
---@param damage number
---@param weapon? EntityScript
---@param stimuli? string
---@param reflections Reflection[]
---@param special? table<string, number>
---@return number
---@return table<string, number>|nil
function class:CalcReflectedDamage(target, damage, weapon, stimuli, reflections, special) end

--- Whether it could start an attack now, and true as well if the target is not valid.
---@param target? EntityScript
---@return boolean
---@return boolean|nil
function class:CanAttack(target) end

--- Whether `other` is on its side.
---@param other EntityScript
---@return boolean
function class:CanBeAlly(other) end

--- Whether `attacker`, or anyone, may attack it.
---@param attacker? EntityScript
---@return boolean
function class:CanBeAttacked(attacker) end

--- The same as `ResetCooldown`.
function class:CancelAttack() end

--- Whether an attack would put out a fire on `target`.
---@param target EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanExtinguishTarget(target, weapon) end

--- Whether a blow would land on `target` now.
---@param target? EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanHitTarget(target, weapon) end

--- Whether `weapon` would set `target` alight.
---@param target EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanLightTarget(target, weapon) end

--- Whether `target` is valid, and open to attack now.
---@param target? EntityScript
---@return boolean
function class:CanTarget(target) end

--- Forgets the range and position given for one blow.
function class:ClearAttackTemps() end

--- Hits the valid targets within `range` of `centre`, or `centre` alone. It gives how many.
---@param centre EntityScript
---@param range? number
---@param weapon? EntityScript
---@param test? (fun(victim: EntityScript, inst: EntityScript): any)
---@param stimuli? string
---@param sparedTags? string[]
---@param centreOnly? any
---@return number
function class:DoAreaAttack(centre, range, weapon, test, stimuli, sparedTags, centreOnly) end

--- Strikes, throws or shoots at `target`, or at its own. `range` and `from` hold for this blow only.
---@param target? EntityScript
---@param weapon? EntityScript
---@param projectile? EntityScript
---@param stimuli? string
---@param multiplier? number
---@param range? number
---@param from? Vector3
function class:DoAttack(target, weapon, projectile, stimuli, multiplier, range, from) end

--- Lets go of the target, and pushes `droppedtarget` unless another follows.
---@param anotherFollows? any
function class:DropTarget(anotherFollows) end

--- Turns area damage off with false, and on with anything else.
---@param enable? boolean
function class:EnableAreaDamage(enable) end

--- Takes `target` with no checks, and pushes `newcombattarget`.
---@param target? EntityScript
function class:EngageTarget(target) end

--- Attacks its target if it can, and the air if not.
---@return boolean|nil
function class:ForceAttack() end

--- Takes a blow through armour and resistances. Pushes `attacked` and gives true, or pushes `blocked`.
---@param attacker? EntityScript
---@param damage? number
---@param weapon? EntityScript
---@param stimuli? string
---@param spdamage? table<string, number>
---@return boolean
function class:GetAttacked(attacker, damage, weapon, stimuli, spdamage) end

--- The range for starting an attack, with the weapon's.
---@return number
function class:GetAttackRange() end

--- What it says on starting a fight. Nothing, unless a prefab replaces this.
---@param target? EntityScript
---@return string|nil
function class:GetBattleCryString(target) end

--- The seconds until it may attack again.
---@return number
function class:GetCooldown() end

--- Tells the `damagereflect` of `target`, or of its mount, about a blow.
---@param target EntityScript
---@param damage? number
---@param weapon? EntityScript
---@param stimuli? string
function class:GetDamageReflect(target, damage, weapon, stimuli) end

---@return string
function class:GetDebugString() end

--- What it says on giving up. Nothing, unless a prefab replaces this.
---@param target? EntityScript
---@return string|nil
function class:GetGiveUpString(target) end

--- The range for landing a blow, with the weapon's.
---@return number
function class:GetHitRange() end

--- The sound of `weapon` striking `target`.
---@param target? EntityScript
---@param weapon? EntityScript
---@return string|nil
function class:GetImpactSound(target, weapon) end

--- When it was last attacked.
---@return number
function class:GetLastAttackedTime() end

--- The weapon in its hands. A rider can use only a ranged one.
---@return EntityScript|nil
function class:GetWeapon() end

--- Says its line, pushes `giveuptarget`, and drops the target.
function class:GiveUp() end

--- Whether it has a target.
---@return boolean
function class:HasTarget() end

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

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Leaves `seconds` of cooldown.
---@param seconds number
function class:OverrideCooldown(seconds) end

--- Removes such a function.
---@param fn (fun(inst: EntityScript, attacker?: EntityScript, weapon?: EntityScript): number|nil)
function class:RemoveConditionExternalDamageTakenMultiplier(fn) end

--- Takes back `AddNoAggroTag`.
---@param tag string
function class:RemoveNoAggroTag(tag) end

--- Takes back one `SetShouldAvoidAggro`.
---@param target EntityScript
function class:RemoveShouldAvoidAggro(target) end

--- Puts off the next battle cry until 5 to 8 seconds after `time`, or now.
---@param time? number
function class:ResetBattleCryCooldown(time) end

--- Ends the cooldown.
function class:ResetCooldown() end

--- Starts the cooldown from now.
function class:RestartCooldown() end

--- Makes each attack also deal a share of its damage, or all, within `range` of the target.
---@param range? number
---@param share? number
---@param test? (fun(victim: EntityScript, inst: EntityScript): any)
function class:SetAreaDamage(range, share, test) end

--- Sets the seconds from one attack to the next.
---@param period number
function class:SetAttackPeriod(period) end

--- Sets the test that a suggested target must pass.
---@param fn? (fun(inst: EntityScript, target: EntityScript): any)
function class:SetCanSuggestTargetFn(fn) end

--- Sets the damage of a blow with no weapon.
---@param damage number
function class:SetDefaultDamage(damage) end

--- Sets the sound that it makes when hit.
---@param sound? string
function class:SetHurtSound(sound) end

--- Sets the test, run each second, that the target must go on passing.
---@param fn? (fun(inst: EntityScript, target: EntityScript): any)
function class:SetKeepTargetFunction(fn) end

--- Remembers `target` as the one before.
---@param target? EntityScript
function class:SetLastTarget(target) end

--- Sets all the tags that it will not target.
---@param tags? string[]
function class:SetNoAggroTags(tags) end

--- Sets what runs when a blow lands on it.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, damage?: number, special?: table<string, number>)
function class:SetOnHit(fn) end

--- Sets how readily its blows stun a player, as one of `PLAYERSTUNLOCK`.
---@param stunlock? number
function class:SetPlayerStunlock(stunlock) end

--- Sets the range for starting an attack, and that for landing it, which is the same unless given.
---@param attack number
---@param hit? number
function class:SetRange(attack, hit) end

--- Sets whether only tough fighters and weapons can hurt it.
---@param tough boolean
function class:SetRequiresToughCombat(tough) end

--- Has `fn` look for a target every `period` seconds. A true second result replaces the current one.
---@param period? number
---@param fn? (fun(inst: EntityScript): EntityScript|nil, boolean|nil)
function class:SetRetargetFunction(period, fn) end

--- Sets the test that a new target must pass.
---@param fn? (fun(inst: EntityScript, target: EntityScript): any)
function class:SetShouldAggroFn(fn) end

--- Keeps it from targeting `target`, until as many calls of `RemoveShouldAvoidAggro`.
---@param target EntityScript
function class:SetShouldAvoidAggro(target) end

--- Sets what answers `ShouldRecoil`. nil from it leaves the usual rule.
---@param fn? (fun(inst: EntityScript, attacker?: EntityScript, weapon?: EntityScript, damage?: number): boolean|nil, number|nil)
function class:SetShouldRecoilFn(fn) end

--- Switches to `target` if it is valid and welcome. nil drops the current one.
---@param target? EntityScript
function class:SetTarget(target) end

--- Suggests `target` to the nearest living fighters that pass `test`, until `most` have listened.
---@param target? EntityScript
---@param range number
---@param test? (fun(inst: EntityScript, target: EntityScript): any)
---@param most number
---@param tags? string[]
function class:ShareTarget(target, range, test, most, tags) end

--- Whether it is willing to fight `target`. Of those that cannot die, only hostiles and players' sides qualify.
---@param target? EntityScript
---@param ignoreTags? any
---@return boolean
function class:ShouldAggro(target, ignoreTags) end

--- Whether a blow bounces off, and the damage that gets through.
---@param attacker? EntityScript
---@param weapon? EntityScript
---@param damage? number
---@return boolean
---@return number|nil
function class:ShouldRecoil(attacker, weapon, damage) end

--- Faces its target, and begins the cooldown.
function class:StartAttack() end

--- Listens for what would make it drop `target`.
---@param target? EntityScript
function class:StartTrackingTarget(target) end

--- Takes back `StartTrackingTarget`.
---@param target? EntityScript
function class:StopTrackingTarget(target) end

--- Offers a target, which it considers only if it has none.
---@param target? EntityScript
---@return boolean|nil
function class:SuggestTarget(target) end

--- Whether its leader would not want `target` attacked.
---@param target EntityScript
---@return boolean
function class:TargetHasFriendlyLeader(target) end

--- Whether `target` is its target.
---@param target? EntityScript
---@return boolean
function class:TargetIs(target) end

--- Pushes `doattack` if it can attack. It gives whether an attack is now under way.
---@param target? EntityScript
---@return boolean
function class:TryAttack(target) end

--- Runs the retarget function now.
function class:TryRetarget() end

--- Drops a target that is no longer valid. Gives true if it was kept.
---@return boolean|nil
function class:ValidateTarget() end

return class
