---@meta components/projectile
-- Written by `npm run docs`, from the declarations in bindings/.

--- Flies straight at an entity, and attacks it on arrival.
---@class Projectile: Component
---@field _ondelaycancel (fun())
---@field bounced? boolean
---@field cancatch boolean # Whether a `catcher` can catch it.
---@field delayowner? EntityScript
---@field delaypos? { pos: Vector3, rot: number }[] # Where it has been while unseen.
---@field delaytask? Periodic
---@field dest Vector3
---@field dozeOffTask? Periodic
---@field has_damage_set? boolean # Makes a shot use its own `weapon`, and not that which fired it.
---@field hitdist number # How near the target's edge counts as a hit. Starts at 1.
---@field homing boolean # Whether it turns to follow the target. Starts true.
---@field launchangle? number
---@field launchoffset? Vector3
---@field oncaught? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onhit? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onmiss? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onprehit? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onthrown? (fun(inst: EntityScript, owner: EntityScript, target: EntityScript, attacker?: EntityScript))
---@field overridestartpos? Vector3
---@field owner? EntityScript # Who, or which weapon, threw it.
---@field range? number # How far it flies before it misses.
---@field speed number # Units a second. It must be set before a throw.
---@field start Vector3
---@field stimuli? string
---@field target? EntityScript # Whom it is flying at.
---@field [any] any
---@overload fun(inst: EntityScript): Projectile
local class = {}

--- Ends the flight in the hands of `catcher`, if it can be caught.
---@param catcher? EntityScript
function class:Catch(catcher) end

--- Makes it miss soon, unless it wakes first.
function class:DelayOffscreenMiss_Internal() end

--- Hides it for `seconds`, and puts off any hit until then. A shot vanishes if its thrower changes state first.
---@param seconds number
function class:DelayVisibility(seconds) end

---@return string
function class:GetDebugString() end

--- Ends the flight with the thrower's attack on `target`.
---@param target? EntityScript
function class:Hit(target) end

--- Whether it is a ricochet.
---@return boolean
function class:IsBounced() end

--- Whether it is in flight.
---@return boolean
function class:IsThrown() end

--- Ends the flight, and runs the miss callback.
---@param target? EntityScript
function class:Miss(target) end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
function class:OnUpdate() end

--- Turns it towards a point.
---@param point Vector3
function class:RotateToTarget(point) end

--- Marks it as a ricochet, which wears no weapon, unless given false.
---@param bounced? boolean
function class:SetBounced(bounced) end

--- Sets whether a `catcher` can catch it.
---@param can boolean
function class:SetCanCatch(can) end

--- Sets how near the target's edge counts as a hit.
---@param distance number
function class:SetHitDist(distance) end

--- Sets whether it turns to follow the target.
---@param homing boolean
function class:SetHoming(homing) end

--- Sets the heading at which it leaves, in place of towards the target.
---@param degrees? number
function class:SetLaunchAngle(degrees) end

--- Sets how far ahead of the attacker (x) and up (y) it starts.
---@param offset? Vector3
function class:SetLaunchOffset(offset) end

--- Sets what runs when it is caught.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnCaughtFn(fn) end

--- Sets what runs after the attack.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnHitFn(fn) end

--- Sets what runs when it misses.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnMissFn(fn) end

--- Sets what runs on arrival, before the attack.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnPreHitFn(fn) end

--- Sets what runs when it is thrown.
---@param fn? fun(inst: EntityScript, owner: EntityScript, target: EntityScript, attacker?: EntityScript)
function class:SetOnThrownFn(fn) end

--- Sets how far it flies before it misses.
---@param range? number
function class:SetRange(range) end

--- Sets its speed, even in flight.
---@param speed number
function class:SetSpeed(speed) end

--- Sets the stimuli of its attack.
---@param stimuli? string
function class:SetStimuli(stimuli) end

--- Ends the flight, with no callback.
function class:Stop() end

--- Sends it at `target`. Pushes `onthrown`, and `hostileprojectile` on the target.
---@param owner EntityScript
---@param target EntityScript
---@param attacker? EntityScript
function class:Throw(owner, target, attacker) end

return class
