---@meta components/playerprox
-- Written by `npm run docs`, from the declarations in bindings/.

--- Calls back when players come near and when they go away.
---@class PlayerProx: Component
---@field _lastplayer? EntityScript # The player last seen near in `AnyPlayer` mode, who is the one to go.
---@field _ontargetleft (fun())
---@field alivemode? boolean # One of `AliveModes`: true for the living only, false for the dead only, nil for both.
---@field closeplayers table<EntityScript, boolean> # The set of players that are near, in `AllPlayers` mode.
---@field far number # From this distance on, a player has gone. Starts at 3.
---@field isclose boolean # Whether a player has come and not yet gone.
---@field losttargetfn? (fun())
---@field near number # Nearer than this, a player has come. Starts at 2.
---@field onfar? (fun(inst: EntityScript, player?: EntityScript))
---@field onnear? (fun(inst: EntityScript, player?: EntityScript))
---@field originaltargetmode? (fun(inst: EntityScript, prox: PlayerProx)) # The mode as it was set, before any lock changed it.
---@field period number # The seconds between checks. Starts at 10 frames.
---@field target? EntityScript # The player that it watches, in the modes that watch one.
---@field targetmode (fun(inst: EntityScript, prox: PlayerProx)) # The one of `TargetModes` that runs.
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript, mode?: fun(inst: EntityScript, prox: PlayerProx), target?: EntityScript): PlayerProx
local class = {}

---@class PlayerProx.AliveModes
---@field AliveOnly boolean # `true`
---@field DeadOnly boolean # `false`
---@field [any] any
class.AliveModes = {}

--- Checks now.
function class:ForceUpdate() end

---@return string
function class:GetDebugString() end

--- Whether a player has come and not yet gone.
---@return boolean
function class:IsPlayerClose() end

--- Checks a last time, then stops.
function class:OnEntitySleep() end

--- Schedules, then checks.
function class:OnEntityWake() end

--- The same as `Stop`.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Starts the checks afresh, the first a period from now.
---@param period? number
function class:Schedule(period) end

--- Sets the distances at which a player has come, and has gone.
---@param near? number
---@param far? number
function class:SetDist(near, far) end

--- Sets what runs when the watched player is removed.
---@param fn? fun()
function class:SetLostTargetFn(fn) end

--- Sets what runs when a player goes away.
---@param fn? fun(inst: EntityScript, player?: EntityScript)
function class:SetOnPlayerFar(fn) end

--- Sets what runs when a player comes near.
---@param fn? fun(inst: EntityScript, player?: EntityScript)
function class:SetOnPlayerNear(fn) end

--- Sets which players count, as one of `AliveModes`. A watched player counts either way.
---@param alivemode? boolean
function class:SetPlayerAliveMode(alivemode) end

--- Sets the player to watch.
---@param target? EntityScript
function class:SetTarget(target) end

--- Changes to one of `TargetModes`, and schedules. `SpecificPlayer` needs a target.
---@param mode fun(inst: EntityScript, prox: PlayerProx)
---@param target? EntityScript
---@param override? boolean
function class:SetTargetMode(mode, target, override) end

--- Ends the checks.
function class:Stop() end

---@class PlayerProx.TargetModes
---@field [any] any
class.TargetModes = {}

---@param ... any
---@return any
function class.TargetModes.AllPlayers(...) end

---@param ... any
---@return any
function class.TargetModes.AnyPlayer(...) end

---@param ... any
---@return any
function class.TargetModes.LockAndKeepPlayer(...) end

---@param ... any
---@return any
function class.TargetModes.LockOnPlayer(...) end

---@param ... any
---@return any
function class.TargetModes.SpecificPlayer(...) end

return class
