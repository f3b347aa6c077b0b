---@meta components/complexprojectile
-- Written by `npm run docs`, from the declarations in bindings/.

--- Flies in an arc to a point on the ground.
---@class ComplexProjectile: Component
---@field attacker? EntityScript # Who launched it.
---@field gravity number # Starts at -9.81.
---@field horizontalSpeed number # The speed at launch, along the arc. Starts at 4.
---@field ismeleeweapon? boolean # Makes an ordinary attack swing it, and not throw it.
---@field launchoffset? Vector3
---@field onhitfn? (fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript))
---@field onlaunchfn? (fun(inst: EntityScript, attacker?: EntityScript, target: Vector3))
---@field onupdatefn? (fun(inst: EntityScript): any)
---@field owningweapon? EntityScript
---@field targetoffset? Vector3
---@field usehigharc boolean # Whether it takes the higher of the two arcs. Starts true.
---@field velocity Vector3 # In its own frame: x is forwards.
---@field [any] any
---@overload fun(inst: EntityScript): ComplexProjectile
local class = {}

--- The least speed that carries it `distance`.
---@param distance number
---@return number
function class:CalculateMinimumSpeedForDistance(distance) end

--- Sets `velocity` for a flight between two points at `speed`.
---@param from Vector3
---@param to Vector3
---@param speed number
function class:CalculateTrajectory(from, to, speed) end

--- Stops it where it is.
function class:Cancel() end

---@return string
function class:GetDebugString() end

--- Stops it, and runs the hit callback.
---@param target? EntityScript
function class:Hit(target) end

--- Sends it towards `target`, whose y it overwrites. It is tagged `activeprojectile` until it lands.
---@param target Vector3
---@param attacker? EntityScript
---@param weapon? EntityScript
function class:Launch(target, attacker, weapon) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Sets the vertical acceleration, which is negative.
---@param gravity number
function class:SetGravity(gravity) end

--- Sets the speed at launch.
---@param speed number
function class:SetHorizontalSpeed(speed) end

--- Sets the least speed that carries it `distance`.
---@param distance number
---@param fallback? number
function class:SetHorizontalSpeedForDistance(distance, fallback) end

--- Sets how far ahead (x) and up (y) a thrown one starts.
---@param offset? Vector3
function class:SetLaunchOffset(offset) end

--- Sets what runs when it lands.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target?: EntityScript)
function class:SetOnHit(fn) end

--- Sets what runs at launch.
---@param fn? fun(inst: EntityScript, attacker?: EntityScript, target: Vector3)
function class:SetOnLaunch(fn) end

--- Sets what runs each tick in flight. True from it skips that tick's own motion.
---@param fn? (fun(inst: EntityScript): any)
function class:SetOnUpdate(fn) end

--- Sets the height (y) that it aims at.
---@param offset? Vector3
function class:SetTargetOffset(offset) end

return class
