---@meta components/weapon
-- Written by `npm run docs`, from the declarations in bindings/.

--- An item that strikes or shoots.
---@class Weapon: Component
---@field attackrange? number # Added to its wielder's attack range.
---@field attackwear? number # The uses that a blow costs. 1 unless set.
---@field attackwearmultipliers SourceModifierList # Factors for that cost.
---@field damage (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript): number)|number # A number, or a function that gives one for each blow. Starts at 10.
---@field electric_damage_mult? number
---@field electric_wet_damage_mult? number
---@field hitrange? number # Added to its wielder's hit range.
---@field onattack? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onprojectilelaunch? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onprojectilelaunched? (fun(inst: EntityScript, attacker: EntityScript, target: EntityScript, projectile?: EntityScript))
---@field overridestimulifn? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript): string|nil)
---@field projectile? string # The prefab that it shoots.
---@field projectile_offset? number
---@field stimuli? string
---@field tough? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Weapon
local class = {}

--- Whether it hurts tough targets.
---@return boolean
function class:CanDoToughFight() end

--- Whether it shoots.
---@return boolean
function class:CanRangedAttack() end

--- Lets it hurt tough targets, unless given false.
---@param tough? boolean
function class:EnableToughFight(tough) end

--- The damage of a blow on `target`, and its special damage.
---@param attacker? EntityScript
---@param target? EntityScript
---@return number
---@return table<string, number>|nil
function class:GetDamage(attacker, target) end

--- Spawns its projectile, and sends it at `target`.
---@param attacker EntityScript
---@param target EntityScript
function class:LaunchProjectile(attacker, target) end

--- Runs the attack callback, and wears the weapon.
---@param attacker? EntityScript
---@param target? EntityScript
---@param projectile? EntityScript
function class:OnAttack(attacker, target, projectile) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Another name for `SetOnAttack`.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetAttackCallback(fn) end

--- Sets the damage, or a function that gives it.
---@param damage (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript): number)|number
function class:SetDamage(damage) end

--- Makes its blows electric, with its own factor and the extra for a wet target, if given.
---@param dry? number
---@param wet? number
function class:SetElectric(dry, wet) end

--- Sets what runs after each blow.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnAttack(fn) end

--- Sets what runs before each shot.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnProjectileLaunch(fn) end

--- Sets what runs after each shot.
---@param fn? fun(inst: EntityScript, attacker: EntityScript, target: EntityScript, projectile?: EntityScript)
function class:SetOnProjectileLaunched(fn) end

--- Sets what gives the stimuli of each blow.
---@param fn? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript): string|nil)
function class:SetOverrideStimuliFn(fn) end

--- Sets the prefab that it shoots.
---@param prefab? string
function class:SetProjectile(prefab) end

--- Sets how far towards the target a shot starts.
---@param distance? number
function class:SetProjectileOffset(distance) end

--- Sets what it adds to the attack range, and to the hit range, which is the same unless given.
---@param attack? number
---@param hit? number
function class:SetRange(attack, hit) end

return class
