---@meta components/locomotor
-- Written by `npm run docs`, from the declarations in bindings/.

--- Moves its entity, through its stategraph, and does an action on arrival. The land is open, so every path is straight.
---@class LocoMotor: Component
---@field _externalspeedmultipliers table<EntityScript, SpeedSource>
---@field allow_platform_hopping? boolean
---@field arrive_dist number # How near its destination it stops.
---@field arrive_step_dist number
---@field atdestfn? (fun(inst: EntityScript))
---@field bufferedaction? BufferedAction # The action to do on arrival.
---@field dest? Dest
---@field directdrive? boolean # Whether it moves with no stategraph to start it.
---@field enablegroundspeedmultiplier boolean
---@field externalspeedmultiplier number # The product of all the multipliers from `SetExternalSpeedMultiplier`.
---@field faster_on_tiles table<number, boolean>
---@field fasteroncreep? boolean
---@field fasteronroad? boolean
---@field fastmultiplier number
---@field groundspeedmultiplier number
---@field hop_distance number
---@field hopping boolean
---@field inst EntityScript # The entity that has this component.
---@field is_prediction_enabled boolean
---@field ismastersim boolean
---@field isrunning boolean
---@field isupdating? boolean
---@field lastpos { x?: number, y?: number } # The tile where it last looked at the ground.
---@field movestarttime number
---@field movestoptime? number
---@field pathcaps? table<string, boolean> # What it can cross, such as `allowocean`.
---@field pusheventwithdirection? boolean
---@field runspeed number # In units a second.
---@field slowmultiplier number
---@field softstop? boolean
---@field tempgroundspeedmultiplier? number
---@field tempgroundspeedmulttime? number
---@field tempgroundtile? number
---@field throttle number
---@field triggerscreep boolean
---@field walkspeed number # In units a second.
---@field wantstomoveforward? boolean
---@field wantstorun? boolean
---@field wasoncreep boolean
---@field [any] any
---@overload fun(inst: EntityScript): LocoMotor
local class = {}

--- Turns one of `pathcaps` on or off.
---@param enabled boolean
---@param name string
function class:AdjustPathCaps(enabled, name) end

--- Whether it can cross land.
---@return boolean
function class:CanPathfindOnLand() end

--- Whether it can cross water.
---@return boolean
function class:CanPathfindOnWater() end

--- Forgets its destination, and fails the action that waited on it.
function class:Clear() end

--- Sets whether the ground affects its speed at all.
---@param enable boolean
function class:EnableGroundSpeedMultiplier(enable) end

--- The product of the external multipliers.
---@return number
function class:ExternalSpeedMultiplier() end

--- Turns it towards a point.
---@param x number
---@param y number
---@param z number
function class:FaceMovePoint(x, y, z) end

--- Whether webbing speeds it up.
---@return boolean|nil
function class:FasterOnCreep() end

--- Whether roads speed it up.
---@return boolean|nil
function class:FasterOnRoad() end

---@return string
function class:GetDebugString() end

--- One of the multipliers of `source`, or with no key their product.
---@param source? EntityScript
---@param key? any
---@return number
function class:GetExternalSpeedMultiplier(source, key) end

--- Its running speed, with all multipliers.
---@return number
function class:GetRunSpeed() end

--- All its multipliers together: external ones, equipment, the ground and the throttle.
---@return number
function class:GetSpeedMultiplier() end

--- For how many seconds it has been moving.
---@return number
function class:GetTimeMoving() end

--- Its walking speed, with all multipliers.
---@return number
function class:GetWalkSpeed() end

--- Goes to within reach of an entity, and there does the action, if any.
---@param target EntityScript
---@param act? BufferedAction
---@param run? boolean
function class:GoToEntity(target, act, run) end

--- Goes to a point, or with none to the action's, and there does the action, if any.
---@param point? Vector3
---@param act? BufferedAction
---@param run? boolean
---@param follow? EntityScript
function class:GoToPoint(point, act, run, follow) end

--- Whether it is going somewhere.
---@return boolean
function class:HasDestination() end

--- Whether it can cross only water.
---@return boolean
function class:IsAquatic() end

--- Whether a kind of ground speeds it up.
---@param tile? number
---@return boolean
function class:IsFasterOnGroundTile(tile) end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
---@param arrivalOnly? boolean
function class:OnUpdate(dt, arrivalOnly) end

--- Like `PushAction`, on a client that predicts its player's movement.
---@param act? BufferedAction
---@param run? boolean
function class:PreviewAction(act, run) end

--- Goes to where an action must be done, and does it there.
---@param act? BufferedAction
---@param run? boolean
function class:PushAction(act, run) end

--- Overrides the ground's multiplier for a tick. The lowest of a tick wins.
---@param multiplier number
---@param tile? number
function class:PushTempGroundSpeedMultiplier(multiplier, tile) end

--- The product of every multiplier in `sources`.
---@param sources table<EntityScript, SpeedSource>
---@return number
function class:RecalculateExternalSpeedMultiplier(sources) end

--- Undoes one of the multipliers of `source`, or with no key all of them.
---@param source? EntityScript
---@param key? any
function class:RemoveExternalSpeedMultiplier(source, key) end

--- Runs the way that it faces.
---@param direct? boolean
function class:RunForward(direct) end

--- Asks its stategraph to run on a heading, at a share of its speed.
---@param direction number
---@param throttle? number
function class:RunInDirection(direction, throttle) end

--- Its running speed before any multiplier. A client reads a player's from the server.
---@return number
function class:RunSpeed() end

--- Sets whether it may jump on and off boats.
---@param allow boolean
function class:SetAllowPlatformHopping(allow) end

--- Sets the action to do on arrival. The one before it fails.
---@param action? BufferedAction
function class:SetBufferedAction(action) end

--- Multiplies its speed, until that is undone or `source` is removed. A nil key does nothing.
---@param source EntityScript
---@param key? any
---@param multiplier? number
function class:SetExternalSpeedMultiplier(source, key, multiplier) end

--- Sets whether webbing speeds it up.
---@param faster boolean
function class:SetFasterOnCreep(faster) end

--- Sets whether a kind of ground speeds it up.
---@param tile number
---@param faster boolean
function class:SetFasterOnGroundTile(tile, faster) end

--- Drives its body forward.
---@param speed number
function class:SetMotorSpeed(speed) end

--- Turns it to a heading, in degrees.
---@param direction number
function class:SetMoveDir(direction) end

--- Calls `fn` on arrival.
---@param fn? fun(inst: EntityScript)
function class:SetReachDestinationCallback(fn) end

--- Chooses between running and walking.
---@param run boolean
function class:SetShouldRun(run) end

--- Sets its multiplier on webbing.
---@param multiplier? number
function class:SetSlowMultiplier(multiplier) end

--- Sets whether webbing notices it.
---@param triggers boolean
function class:SetTriggersCreep(triggers) end

--- Has its `OnUpdate` run, now or on waking.
function class:StartUpdatingInternal() end

--- Stops, gives up its destination and pushes `locomote`.
---@param eventData? any
function class:Stop(eventData) end

--- Stops its body, and keeps its destination.
function class:StopMoving() end

--- Stops its `OnUpdate`.
function class:StopUpdatingInternal() end

--- The multiplier from `PushTempGroundSpeedMultiplier`, while it lasts.
---@return number|nil
function class:TempGroundSpeedMultiplier() end

--- Takes its multiplier from the ground where it stands.
function class:UpdateGroundSpeedMultiplier() end

--- Walks the way that it faces.
---@param direct? boolean
function class:WalkForward(direct) end

--- Asks its stategraph to walk, or run, on a heading.
---@param direction number
---@param run? boolean
function class:WalkInDirection(direction, run) end

--- Whether its stategraph should be moving.
---@return boolean
function class:WantsToMoveForward() end

--- Whether its stategraph should run rather than walk.
---@return boolean
function class:WantsToRun() end

return class
