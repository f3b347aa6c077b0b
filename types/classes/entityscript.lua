---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A thing in the world: the `inst` of the game's scripts. Its methods are in `entity/`, by job.
---@class EntityScript
---@field _braindisabled? boolean
---@field _brainstopped? table<any, boolean> # The set of reasons for which the brain is stopped.
---@field AccountManager? engine.AccountManager
---@field actioncomponents number[]
---@field actionreplica? ActionReplica # On a networked entity, what tells clients of its components' actions.
---@field alt_skin_ids any
---@field always_wet_prefix? boolean
---@field AnimState engine.AnimState
---@field brain? table
---@field brainfn? (fun(): table|nil) # Makes its brain, each time it wakes.
---@field bufferedaction? BufferedAction # The action that it is performing.
---@field children? table<EntityScript, boolean> # The set of entities that move with it, and are removed with it.
---@field ClientSleepable? engine.ClientSleepable
---@field components Components # Its components, by name.
---@field darkThresh? number
---@field DebugRender? engine.DebugRender
---@field debugstringfn? (fun(inst: EntityScript): string) # Gives a line for `GetDebugString`.
---@field deploy_extra_spacing? number
---@field deploy_smart_radius? number
---@field displayadjectivefn? (fun(inst: EntityScript): string|nil)
---@field displaynamefn? (fun(inst: EntityScript): string|nil) # Gives its name, ahead of every other source.
---@field DynamicShadow? engine.DynamicShadow
---@field emitter? EntityScript # The entity itself, once it has been given to `EmitterManager`.
---@field entity engine.Entity # The engine's half of the entity.
---@field EnvelopeManager? engine.EnvelopeManager
---@field event_listeners? table<string, table<EntityScript, function[]>> # The callbacks for its own events, by event and listener.
---@field event_listening? table<string, table<EntityScript, function[]>> # The callbacks that it has registered, by event and source.
---@field Follower? engine.Follower
---@field FontManager? engine.FontManager
---@field forcedoutoflimbo? boolean
---@field GraphicsOptions? engine.GraphicsOptions
---@field ground_target_blocker_radius? number
---@field GroundCreep? engine.GroundCreep
---@field GroundCreepEntity? engine.GroundCreepEntity
---@field GUID number # Its number, and its key in `Ents`.
---@field Image? engine.Image
---@field ImageWidget? engine.ImageWidget
---@field inherentactions? table<Action, boolean>
---@field inherentsceneaction? Action
---@field inherentscenealtaction? Action
---@field inLight? boolean
---@field inlimbo boolean
---@field inventoryimageremapping? table<string, table<number, Icon>> # Its other pictures, by flag and then by the hash of the picture that they replace.
---@field isplayer? boolean # True of a player.
---@field Label? engine.Label
---@field Light? engine.Light
---@field lightThresh? number
---@field LightWatcher? engine.LightWatcher
---@field lower_components_shadow table<string, boolean>
---@field Map? engine.Map
---@field MapExplorer? engine.MapExplorer
---@field MapLayerManager? engine.MapLayerManager
---@field MiniMap? engine.MiniMap
---@field MiniMapEntity? engine.MiniMapEntity
---@field modactioncomponents? table<string, number[]> # For each mod, the ids of the components that it gave actions.
---@field name? string # The name that players see.
---@field nameoverride? string # The key in `STRINGS.NAMES` to use in place of its own name.
---@field Network? engine.Network
---@field no_wet_prefix? boolean
---@field OnAddPlatformFollower? (fun(inst: EntityScript, follower: EntityScript))
---@field OnBuiltFn? (fun(inst: EntityScript, builder: EntityScript)) # Runs when a player has built it, after its components' `OnBuilt`.
---@field OnEntityReplicated? (fun(inst: EntityScript)) # Runs on a client once the server's state has arrived.
---@field OnEntitySleep? (fun(inst: EntityScript)) # Runs when it falls asleep, before its components hear.
---@field OnEntityWake? (fun(inst: EntityScript)) # Runs when it wakes, before its components hear.
---@field OnLoad? (fun(inst: EntityScript, data?: table<string, any>, newents?: table<EntityScript|number, { entity: EntityScript, data?: table }>)) # Runs after its components have loaded.
---@field OnLoadPostPass? (fun(inst: EntityScript, newents: table<EntityScript|number, { entity: EntityScript, data?: table }>, data?: table<string, any>)) # Runs once every saved entity exists.
---@field OnLongUpdate? (fun(inst: EntityScript, dt: number)) # Runs at a `LongUpdate`, before its components do.
---@field OnPreLoad? (fun(inst: EntityScript, data?: table<string, any>, newents?: table<EntityScript|number, { entity: EntityScript, data?: table }>)) # Runs before its components load. `data` is nil if nothing was saved.
---@field OnRemoveEntity? (fun(inst: EntityScript)) # Runs last of all when it is removed.
---@field OnRemovePlatformFollower? (fun(inst: EntityScript, follower: EntityScript))
---@field OnSave? (fun(inst: EntityScript, data: table<string, any>): any) # Adds to `data`, after its components have. It may return a list of the GUIDs that the data refers to.
---@field override_skinname? string
---@field parent? EntityScript
---@field ParticleEmitter? engine.ParticleEmitter
---@field Pathfinder? engine.Pathfinder
---@field pendingtasks? table<Periodic, boolean> # The set of its timed tasks that have not ended.
---@field persists boolean # Whether it is saved. Starts true.
---@field Physics? engine.Physics
---@field physicsradiusoverride? number
---@field PhysicsWaker? engine.PhysicsWaker
---@field platform? EntityScript # The platform that it stands on.
---@field platformfollowers? table<EntityScript, boolean>
---@field player_classified? PlayerClassified # On a player: what the server tells its own client.
---@field PostProcessor? engine.PostProcessor
---@field prefab? string # The name of the prefab that made it.
---@field prefabs? table<string, string> # If set, the prefab that each name given to `SpawnChild` stands for.
---@field prevcontainer? Container # The container that this item was last taken from.
---@field prevslot? number # The slot that this item was last taken from.
---@field replica Replicas # The halves of its components that clients have too, by name.
---@field RoadManager? engine.RoadManager
---@field ServerNonSleepable? engine.ServerNonSleepable
---@field sg? StateGraphInstance # Its running stategraph.
---@field ShadowManager? engine.ShadowManager
---@field ShardClient? engine.ShardClient
---@field ShardNetwork? engine.ShardNetwork
---@field skin_build_name? string
---@field skin_id any
---@field skinname? string
---@field sleepstatepending? boolean # True until the engine first says whether it is awake.
---@field SoundEmitter engine.SoundEmitter
---@field spawntime number # The game time at which it was made.
---@field temp_save_platform_pos? boolean
---@field terraform_extra_spacing? number
---@field TextEditWidget? engine.TextEditWidget
---@field TextWidget? engine.TextWidget
---@field Transform engine.Transform
---@field TwitchOptions? engine.TwitchOptions
---@field UITransform? engine.UITransform
---@field updatecomponents? table<table, string>
---@field updatestaticcomponents? table<table, string>
---@field userid? string # A player's user id.
---@field VFXEffect? engine.VFXEffect
---@field VideoWidget? engine.VideoWidget
---@field wallupdatecomponents? table<table, string>
---@field WaveComponent? engine.WaveComponent
---@field wet_prefix? string
---@field worldstatewatching? table<string, function[]>
---@field [any] any
---@overload fun(entity: engine.Entity): EntityScript
local class = {}

---@return string
function class:__tostring() end

--- Drops the brain, on falling asleep or leaving the scene.
function class:_DisableBrain_Internal() end

--- Makes a new brain, on waking or returning to the scene.
function class:_EnableBrain_Internal() end

--- Makes `child` move with it, and be removed with it.
---@param child EntityScript
function class:AddChild(child) end

--- Adds the component that `components/<name>` defines, and gives it. One that is already there is kept.
---@param name string
---@return any
---@overload fun(self: EntityScript, name: "activatable"): Activatable
---@overload fun(self: EntityScript, name: "age"): Age
---@overload fun(self: EntityScript, name: "aoetargeting"): AOETargeting
---@overload fun(self: EntityScript, name: "armor"): Armor
---@overload fun(self: EntityScript, name: "bait"): Bait
---@overload fun(self: EntityScript, name: "beard"): Beard
---@overload fun(self: EntityScript, name: "bloomer"): Bloomer
---@overload fun(self: EntityScript, name: "builder"): Builder
---@overload fun(self: EntityScript, name: "burnable"): Burnable
---@overload fun(self: EntityScript, name: "colouradder"): ColourAdder
---@overload fun(self: EntityScript, name: "colourtweener"): ColourTweener
---@overload fun(self: EntityScript, name: "combat"): Combat
---@overload fun(self: EntityScript, name: "complexprojectile"): ComplexProjectile
---@overload fun(self: EntityScript, name: "container"): Container
---@overload fun(self: EntityScript, name: "cookable"): Cookable
---@overload fun(self: EntityScript, name: "cooker"): Cooker
---@overload fun(self: EntityScript, name: "damagetypebonus"): DamageTypeBonus
---@overload fun(self: EntityScript, name: "damagetyperesist"): DamageTypeResist
---@overload fun(self: EntityScript, name: "deathloothandler"): DeathLootHandler
---@overload fun(self: EntityScript, name: "debuff"): Debuff
---@overload fun(self: EntityScript, name: "debuffable"): Debuffable
---@overload fun(self: EntityScript, name: "deployable"): Deployable
---@overload fun(self: EntityScript, name: "disappears"): Disappears
---@overload fun(self: EntityScript, name: "drownable"): Drownable
---@overload fun(self: EntityScript, name: "dumbbelllifter"): DumbbellLifter
---@overload fun(self: EntityScript, name: "eater"): Eater
---@overload fun(self: EntityScript, name: "edible"): Edible
---@overload fun(self: EntityScript, name: "efficientuser"): EfficientUser
---@overload fun(self: EntityScript, name: "embarker"): Embarker
---@overload fun(self: EntityScript, name: "entitytracker"): EntityTracker
---@overload fun(self: EntityScript, name: "equippable"): Equippable
---@overload fun(self: EntityScript, name: "expertsailor"): ExpertSailor
---@overload fun(self: EntityScript, name: "finiteuses"): FiniteUses
---@overload fun(self: EntityScript, name: "firefx"): FireFX
---@overload fun(self: EntityScript, name: "floater"): Floater
---@overload fun(self: EntityScript, name: "focalpoint"): FocalPoint
---@overload fun(self: EntityScript, name: "follower"): Follower
---@overload fun(self: EntityScript, name: "foodaffinity"): FoodAffinity
---@overload fun(self: EntityScript, name: "freezable"): Freezable
---@overload fun(self: EntityScript, name: "fuel"): Fuel
---@overload fun(self: EntityScript, name: "fueled"): Fueled
---@overload fun(self: EntityScript, name: "fumarolelocaltemperature"): FumaroleLocalTemperature
---@overload fun(self: EntityScript, name: "grogginess"): Grogginess
---@overload fun(self: EntityScript, name: "growable"): Growable
---@overload fun(self: EntityScript, name: "hauntable"): Hauntable
---@overload fun(self: EntityScript, name: "health"): Health
---@overload fun(self: EntityScript, name: "heater"): Heater
---@overload fun(self: EntityScript, name: "heavyobstaclephysics"): HeavyObstaclePhysics
---@overload fun(self: EntityScript, name: "heavyobstacleusetarget"): HeavyObstacleUseTarget
---@overload fun(self: EntityScript, name: "homeseeker"): HomeSeeker
---@overload fun(self: EntityScript, name: "hunger"): Hunger
---@overload fun(self: EntityScript, name: "inspectable"): Inspectable
---@overload fun(self: EntityScript, name: "insulator"): Insulator
---@overload fun(self: EntityScript, name: "inventory"): Inventory
---@overload fun(self: EntityScript, name: "inventoryitem"): InventoryItem
---@overload fun(self: EntityScript, name: "inventoryitemmoisture"): InventoryItemMoisture
---@overload fun(self: EntityScript, name: "knownlocations"): KnownLocations
---@overload fun(self: EntityScript, name: "lavaarenamobtracker"): LavaArenaMobTracker
---@overload fun(self: EntityScript, name: "leader"): Leader
---@overload fun(self: EntityScript, name: "locomotor"): LocoMotor
---@overload fun(self: EntityScript, name: "lootdropper"): LootDropper
---@overload fun(self: EntityScript, name: "machine"): Machine
---@overload fun(self: EntityScript, name: "mightiness"): Mightiness
---@overload fun(self: EntityScript, name: "mightydumbbell"): MightyDumbbell
---@overload fun(self: EntityScript, name: "mightygym"): MightyGym
---@overload fun(self: EntityScript, name: "moisture"): Moisture
---@overload fun(self: EntityScript, name: "named"): Named
---@overload fun(self: EntityScript, name: "periodicspawner"): PeriodicSpawner
---@overload fun(self: EntityScript, name: "perishable"): Perishable
---@overload fun(self: EntityScript, name: "petleash"): PetLeash
---@overload fun(self: EntityScript, name: "pickable"): Pickable
---@overload fun(self: EntityScript, name: "pinnable"): Pinnable
---@overload fun(self: EntityScript, name: "placer"): Placer
---@overload fun(self: EntityScript, name: "planardamage"): PlanarDamage
---@overload fun(self: EntityScript, name: "planardefense"): PlanarDefense
---@overload fun(self: EntityScript, name: "playeractionpicker"): PlayerActionPicker
---@overload fun(self: EntityScript, name: "playercontroller"): PlayerController
---@overload fun(self: EntityScript, name: "playerprox"): PlayerProx
---@overload fun(self: EntityScript, name: "playervision"): PlayerVision
---@overload fun(self: EntityScript, name: "preserver"): Preserver
---@overload fun(self: EntityScript, name: "projectile"): Projectile
---@overload fun(self: EntityScript, name: "propagator"): Propagator
---@overload fun(self: EntityScript, name: "prototyper"): Prototyper
---@overload fun(self: EntityScript, name: "questowner"): QuestOwner
---@overload fun(self: EntityScript, name: "rechargeable"): Rechargeable
---@overload fun(self: EntityScript, name: "reticule"): Reticule
---@overload fun(self: EntityScript, name: "rider"): Rider
---@overload fun(self: EntityScript, name: "sanity"): Sanity
---@overload fun(self: EntityScript, name: "sanityaura"): SanityAura
---@overload fun(self: EntityScript, name: "shatterfx"): ShatterFX
---@overload fun(self: EntityScript, name: "skilltreeupdater"): SkillTreeUpdater
---@overload fun(self: EntityScript, name: "skinner"): Skinner
---@overload fun(self: EntityScript, name: "sleeper"): Sleeper
---@overload fun(self: EntityScript, name: "spellcaster"): SpellCaster
---@overload fun(self: EntityScript, name: "stackable"): Stackable
---@overload fun(self: EntityScript, name: "stewer"): Stewer
---@overload fun(self: EntityScript, name: "strongman"): Strongman
---@overload fun(self: EntityScript, name: "symbolswapdata"): SymbolSwapData
---@overload fun(self: EntityScript, name: "talker"): Talker
---@overload fun(self: EntityScript, name: "targettracker"): TargetTracker
---@overload fun(self: EntityScript, name: "temperature"): Temperature
---@overload fun(self: EntityScript, name: "temperatureoverrider"): TemperatureOverrider
---@overload fun(self: EntityScript, name: "timer"): Timer
---@overload fun(self: EntityScript, name: "tool"): Tool
---@overload fun(self: EntityScript, name: "tradable"): Tradable
---@overload fun(self: EntityScript, name: "trader"): Trader
---@overload fun(self: EntityScript, name: "uianim"): Tweens
---@overload fun(self: EntityScript, name: "unwrappable"): Unwrappable
---@overload fun(self: EntityScript, name: "updatelooper"): UpdateLooper
---@overload fun(self: EntityScript, name: "waterproofer"): WaterProofer
---@overload fun(self: EntityScript, name: "weapon"): Weapon
---@overload fun(self: EntityScript, name: "workable"): Workable
---@overload fun(self: EntityScript, name: "workmultiplier"): WorkMultiplier
---@overload fun(self: EntityScript, name: "worldsettings"): WorldSettings
---@overload fun(self: EntityScript, name: "worldstate"): WorldState
function class:AddComponent(name) end

--- Gives it a debuff, unless it is dead or immune and `force` is not set, and says whether it did.
---@param name string
---@param prefab string
---@param data? any
---@param force? boolean
---@param before? fun()
---@param giver? EntityScript
---@return boolean
function class:AddDebuff(name, prefab, data, force, before, giver) end

--- Lets it do an action with no tool.
---@param action Action
function class:AddInherentAction(action) end

--- Gives it the tag if `wanted`, and takes the tag away if not.
---@param tag string
---@param wanted? boolean
function class:AddOrRemoveTag(tag, wanted) end

--- Puts `follower` aboard this platform.
---@param follower EntityScript
function class:AddPlatformFollower(follower) end

--- Gives it a tag.
---@param tag string
function class:AddTag(tag) end

--- Cancels all its timed tasks.
function class:CancelAllPendingTasks() end

--- True if it can do an action: by nature, as a tool, or with the tool that it holds.
---@param action Action
---@return boolean|nil
function class:CanDoAction(action) end

--- Whether `other` is valid, and is no one else's child.
---@param other EntityScript
---@return boolean
function class:CanInteractWith(other) end

--- Fails and drops the current action.
function class:ClearBufferedAction() end

--- Drops its stategraph, without leaving the current state.
function class:ClearStateGraph() end

--- Has each component add its actions of one kind to the list among the arguments.
---@param kind string
---@param ... any
function class:CollectActions(kind, ...) end

--- Whether it can be given debuffs.
---@return boolean
function class:DebuffsEnabled() end

--- Calls `fn(inst, ...)` every `period` seconds, and first after `delay` if that is given.
---@param period number
---@param fn (fun(inst: EntityScript, ...: any): any)
---@param delay? number
---@param ... any
---@return Periodic
function class:DoPeriodicTask(period, fn, delay, ...) end

--- Like `DoPeriodicTask`, on the clock that runs while the game is paused.
---@param period number
---@param fn (fun(inst: EntityScript, ...: any): any)
---@param delay? number
---@param ... any
---@return Periodic
function class:DoStaticPeriodicTask(period, fn, delay, ...) end

--- Like `DoTaskInTime`, on the clock that runs while the game is paused.
---@param delay number
---@param fn (fun(inst: EntityScript, ...: any): any)
---@param ... any
---@return Periodic
function class:DoStaticTaskInTime(delay, fn, ...) end

--- Calls `fn(inst, ...)` once, after `delay` seconds, and at the next tick at the soonest.
---@param delay number
---@param fn (fun(inst: EntityScript, ...: any): any)
---@param ... any
---@return Periodic
function class:DoTaskInTime(delay, fn, ...) end

--- Drops its loot, or keeps it for the corpse that it is becoming.
function class:DropDeathLoot() end

--- Turns its back on a point, unless its state is `busy` and `force` is not set.
---@param point Coordinates
---@param force? boolean
function class:FaceAwayFromPoint(point, force) end

--- Turns it to a point, unless its state is `busy`.
---@param x Vector3|number
---@param y? number
---@param z? number
function class:FacePoint(x, y, z) end

--- Turns it to a point, even while it is busy.
---@param x Vector3|number
---@param y? number
---@param z? number
function class:ForceFacePoint(x, y, z) end

--- Sets whether the engine treats it as in the scene even while it is in limbo.
---@param forced? boolean
function class:ForceOutOfLimbo(forced) end

--- A word for its freshness or its trait, if one applies.
---@return string|nil
function class:GetAdjective() end

--- Its name, with a word such as "wet" or "withered" where one applies.
---@return string|nil
function class:GetAdjectivedName() end

--- The rotation at which it would face a point, given as three numbers or a vector.
---@param x? Vector3|number
---@param y? number
---@param z? number
---@return number
function class:GetAngleToPoint(x, y, z) end

--- Its name, with no adjective.
---@return string|nil
function class:GetBasicDisplayName() end

--- A boat that its body touches.
---@return EntityScript|nil
function class:GetBoatIntersectingPhysics() end

--- A description of its brain, for debugging.
---@return string
function class:GetBrainString() end

--- The current action, or else the one that it is walking to.
---@return BufferedAction|nil
function class:GetBufferedAction() end

--- The picture that now replaces the one with that hash, if any does.
---@param original number
---@return Icon|nil
function class:GetClientSideInventoryImageOverride(original) end

--- The name that it has the component under, or `"component"`.
---@param component table
---@return string
function class:GetComponentName(component) end

--- The platform that it, or its parent, stands on.
---@return EntityScript|nil
function class:GetCurrentPlatform() end

--- The tile that it stands on, and that tile's definition.
---@return number
---@return any
function class:GetCurrentTileType() end

--- The loot that its corpse holds.
---@return any
function class:GetDeathLoot() end

--- What `SetDeathLootLevel` recorded, or 0.
---@return number
function class:GetDeathLootLevel() end

--- The entity of the debuff of that name.
---@param name string
---@return EntityScript|nil
function class:GetDebuff(name) end

--- A description of it and its components, over several lines.
---@return string
function class:GetDebugString() end

--- Its name as a player sees it.
---@return string|nil
function class:GetDisplayName() end

--- The square of the distance to the nearest player, or infinity.
---@param alive? boolean
---@return number
function class:GetDistanceSqToClosestPlayer(alive) end

--- The square of the distance to another entity. It is an error if either has been removed.
---@param other EntityScript
---@return number
function class:GetDistanceSqToInst(other) end

--- The square of the distance to a point, given as three numbers or a vector.
---@param x Vector3|number
---@param y? number
---@param z? number
---@return number
function class:GetDistanceSqToPoint(x, y, z) end

--- Whether it is wet, from its own moisture or else from the weather.
---@return boolean
function class:GetIsWet() end

--- The nearest player, and the square of the distance.
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function class:GetNearestPlayer(alive) end

--- What it and its components want saved, and the GUIDs that this refers to. Nothing, if there is neither.
---@return table<string, any>|nil
---@return number[]|nil
function class:GetPersistData() end

--- How much room it takes, or `fallback` if it has no physics.
---@param fallback number
---@return number
function class:GetPhysicsRadius(fallback) end

--- The set of entities aboard, or nil if there never were any.
---@return table<EntityScript, boolean>|nil
function class:GetPlatformFollowers() end

--- Where it is in the world.
---@return Vector3
function class:GetPosition() end

--- The point `distance` from `target`, on this entity's side of it.
---@param target? EntityScript
---@param distance number
---@return Vector3|nil
function class:GetPositionAdjacentTo(target, distance) end

--- The way that it faces.
---@return number
function class:GetRotation() end

--- The record that `SpawnSaveRecord` remakes it from, and the GUIDs that the record refers to.
---@return SaveRecord
---@return number[]|nil
function class:GetSaveRecord() end

--- The build of its skin, if it has one.
---@return string|nil
function class:GetSkinBuild() end

--- The name of its skin, if it has one.
---@return string|nil
function class:GetSkinName() end

--- A record of a wait of `time` seconds that starts now.
---@param time number
---@return TaskInfo
function class:GetTaskInfo(time) end

--- The seconds since it was made.
---@return number
function class:GetTimeAlive() end

--- How wet it is, from 0 to 1.
---@return number
function class:GetWetMultiplier() end

--- Whether a component's actions are on offer.
---@param name string
---@return boolean
function class:HasActionComponent(name) end

--- The same as `HasTags`.
---@param ... any
---@return boolean
function class:HasAllTags(...) end

--- The same as `HasOneOfTags`.
---@param ... any
---@return boolean
function class:HasAnyTag(...) end

--- Whether it has any such picture.
---@return boolean
function class:HasClientSideInventoryImageOverrides() end

--- Whether it has the debuff of that name.
---@param name string
---@return boolean
function class:HasDebuff(name) end

--- Whether it has any of the tags, given one by one or as a list.
---@param ... any
---@return boolean
function class:HasOneOfTags(...) end

--- Whether it has the tag.
---@param tag string
---@return boolean
function class:HasTag(tag) end

--- Whether it has all the tags, given one by one or as a list.
---@param ... any
---@return boolean
function class:HasTags(...) end

--- Makes it invisible.
function class:Hide() end

--- The same as `ClearBufferedAction`.
function class:InterruptBufferedAction() end

--- Whether acid rain is eating at it.
---@return boolean
function class:IsAcidSizzling() end

--- Whether a tool's action can be done to it.
---@param action Action
---@param right? boolean
---@return boolean
function class:IsActionValid(action, right) end

--- Whether the engine has put it to sleep.
---@return boolean
function class:IsAsleep() end

--- Whether `other` is in an arc ahead and within `reach`, or on any side within `circle`.
---@param other EntityScript
---@param arc number
---@param reach? number
---@param circle? number
---@return boolean
function class:IsEntityInFrontConeSlice(other, arc, reach, circle) end

--- Whether it is lit. Between the dark and light thresholds, the last answer stands.
---@return boolean
function class:IsInLight() end

--- Whether it is out of the scene, as an item in a pocket is.
---@return boolean
function class:IsInLimbo() end

--- Whether the light on it is at least `threshold`.
---@param threshold number
---@return boolean
function class:IsLightGreaterThan(threshold) end

--- Whether `other` is given and is less than `distance` away.
---@param other? EntityScript
---@param distance number
---@return boolean
function class:IsNear(other, distance) end

--- Whether a player is within `range`. `alive` picks the living or the dead.
---@param range number
---@param alive? boolean
---@return boolean
function class:IsNearPlayer(range, alive) end

--- Whether it is on the ocean. On a boat it is not, unless `allowBoats` is set.
---@param allowBoats? boolean
---@return boolean
function class:IsOnOcean(allowBoats) end

--- Whether something could stand where it is, and whether that is on the land's overhang.
---@param allowWater? boolean
---@param excludeBoats? boolean
---@return boolean
---@return boolean|nil
function class:IsOnPassablePoint(allowWater, excludeBoats) end

--- Whether it is on land. A boat does not count.
---@return boolean
function class:IsOnValidGround() end

--- The same as `IsOnOcean`.
---@param allowBoats? boolean
---@return boolean
function class:IsOnWater(allowBoats) end

--- False once it has been removed.
---@return boolean
function class:IsValid() end

--- Ends all its threads. Timed tasks go on.
function class:KillTasks() end

--- Calls `fn(source, data)` at each `event` of `source`, which is this entity unless given.
---@param event string
---@param fn (fun(source: EntityScript, data: any): any)
---@param source? EntityScript
function class:ListenForEvent(event, fn, source) end

--- Lets the components that saved something, then the entity, find the entities that they refer to.
---@param newents table<EntityScript|number, { entity: EntityScript, data?: table<string, any> }>
---@param data? table<string, any>
function class:LoadPostPass(newents, data) end

--- Lets it and its components catch up with `dt` seconds at once. The clock does not move.
---@param dt number
function class:LongUpdate(dt) end

--- Tells its components, then `OnBuiltFn`, who has built it.
---@param builder EntityScript
function class:OnBuilt(builder) end

--- Tells its components that it has served for an action.
---@param action any
---@param doer? EntityScript
---@param target? EntityScript
function class:OnUsedAsItem(action, doer, target) end

--- Carries out the current action, and gives true if it worked.
---@return boolean|nil
function class:PerformBufferedAction() end

--- On a client, asks the server for the action being previewed, once.
function class:PerformPreviewBufferedAction() end

--- Makes a hidden replica, for a component that will be added later.
---@param name string
function class:PrereplicateComponent(name) end

--- On a client, starts to act out an action before the server has agreed.
---@param action BufferedAction
function class:PreviewBufferedAction(action) end

--- Starts an action, in place of the current one: at once if it is instant, or else through the stategraph.
---@param action BufferedAction
function class:PushBufferedAction(action) end

--- Calls the event's listeners now, and queues it for the stategraph.
---@param event string
---@param data? any
function class:PushEvent(event, data) end

--- What both ways of pushing an event come down to.
---@param event string
---@param data any
---@param immediate boolean
function class:PushEvent_Internal(event, data, immediate) end

--- Like `PushEvent`, but the stategraph handles it at once.
---@param event string
---@param data? any
function class:PushEventImmediate(event, data) end

--- Pushes an event after `delay` seconds.
---@param delay number
---@param event string
---@param data? any
---@return Periodic
function class:PushEventInTime(delay, event, data) end

--- Moves it to land or water within `radius` if it is over the void, and says whether it is somewhere sound.
---@param radius? number
---@return boolean
function class:PutBackOnGround(radius) end

--- Notes that a component's actions are on offer. `AddComponent` calls it.
---@param name string
function class:RegisterComponentActions(name) end

--- Destroys it and its children, with their tasks, threads, listeners and updates. It pushes `onremove`.
function class:Remove() end

--- Drops all that it listens for, and all that listens to it.
function class:RemoveAllEventCallbacks() end

--- Lets a child go, without removing it.
---@param child EntityScript
function class:RemoveChild(child) end

--- Takes a component off, if it is there, and stops its updates.
---@param name string
function class:RemoveComponent(name) end

--- Ends the debuff of that name.
---@param name string
function class:RemoveDebuff(name) end

--- Undoes `ListenForEvent`, however many times it was called with these arguments.
---@param event string
---@param fn (fun(source: EntityScript, data: any): any)
---@param source? EntityScript
function class:RemoveEventCallback(event, fn, source) end

--- Puts it in limbo: hidden, tagged `INLIMBO`, with its brain, stategraph and physics stopped.
function class:RemoveFromScene() end

--- Undoes `AddInherentAction`.
---@param action Action
function class:RemoveInherentAction(action) end

--- Takes `follower` off this platform, if it is aboard.
---@param follower EntityScript
function class:RemovePlatformFollower(follower) end

--- Takes a tag away.
---@param tag string
function class:RemoveTag(tag) end

--- Makes the replica of a component, if it is of a kind that has one.
---@param name string
function class:ReplicateComponent(name) end

--- On a client, makes the replicas that the server's tags call for.
function class:ReplicateEntity() end

--- Withdraws a reason to stop the brain, and starts it if that was the last.
---@param reason? any
function class:RestartBrain(reason) end

--- Like `DoTaskInTime`, and also gives a record for `TimeRemainingInTask`.
---@param delay number
---@param fn (fun(inst: EntityScript, ...: any): any)
---@param ... any
---@return Periodic
---@return TaskInfo
function class:ResumeTask(delay, fn, ...) end

--- Brings it back from limbo. Its light comes on, whether or not it was on before.
function class:ReturnToScene() end

--- Sets what makes its brain. It has one only while it is awake and in the scene.
---@param brainfn? (fun(): table|nil)
function class:SetBrain(brainfn) end

--- Shows `image` in place of `original` while `flag` is raised.
---@param flag string
---@param original string
---@param image string
---@param atlas? string
function class:SetClientSideInventoryImageOverride(flag, original, image, atlas) end

--- Raises or lowers a flag, for every item.
---@param flag string
---@param value? boolean
function class:SetClientSideInventoryImageOverrideFlag(flag, value) end

--- Records how much of its loot has been dropped.
---@param level number
function class:SetDeathLootLevel(level) end

--- Keeps things from being deployed within `spacing` of it.
---@param spacing? number
function class:SetDeployExtraSpacing(spacing) end

--- Sets the room that it takes when things are deployed beside it.
---@param radius? number
function class:SetDeploySmartRadius(radius) end

--- Keeps the ground within `radius` of it from being aimed at.
---@param radius? number
function class:SetGroundTargetBlockerRadius(radius) end

--- Sets the action that a click on it offers.
---@param action? Action
function class:SetInherentSceneAction(action) end

--- Sets the action that a right click on it offers.
---@param action? Action
function class:SetInherentSceneAltAction(action) end

--- Restores what `GetPersistData` gave: `OnPreLoad`, then the components, then `OnLoad`.
---@param data? table<string, any>
---@param newents? table<EntityScript|number, { entity: EntityScript, data?: table<string, any> }>
function class:SetPersistData(data, newents) end

--- Sets the radius that `GetPhysicsRadius` gives. nil goes back to the real one.
---@param radius? number
function class:SetPhysicsRadiusOverride(radius) end

--- Sets `prefab`, and `name` too if it has none.
---@param prefab string
function class:SetPrefabName(prefab) end

--- Has it go by another prefab's name.
---@param prefab? string
function class:SetPrefabNameOverride(prefab) end

--- Runs the stategraph of `stategraphs/<name>`, from its default state.
---@param name string
---@return StateGraphInstance|nil
function class:SetStateGraph(name) end

--- Keeps the ground within `spacing` of it from being dug up.
---@param spacing? number
function class:SetTerraformExtraSpacing(spacing) end

--- Makes it visible.
function class:Show() end

--- Spawns a prefab as its child.
---@param name string
---@return EntityScript
function class:SpawnChild(name) end

--- Whether it looks enough like `other` to share a stack.
---@param other EntityScript
---@return boolean
function class:StackableSkinHack(other) end

--- Starts a thread, in which `fn` may `Sleep` and `Yield`.
---@param fn function
---@return Task
function class:StartThread(fn) end

--- Has the component's `OnUpdate` called each tick. An entity that was idle misses one tick first.
---@param component table
---@param whilePaused? boolean
function class:StartUpdatingComponent(component, whilePaused) end

--- Has the component's `OnWallUpdate` called each frame, paused or not.
---@param component table
function class:StartWallUpdatingComponent(component) end

--- Drops all its watchers, and those of its components.
function class:StopAllWatchingWorldStates() end

--- Stops the brain until `RestartBrain` is called with the same reason.
---@param reason? any
function class:StopBrain(reason) end

--- Stops the component's updates at once.
---@param component table
function class:StopUpdatingComponent(component) end

--- Takes a stopped component off the lists, once the pass is over.
---@param component table
function class:StopUpdatingComponent_Deferred(component) end

--- Stops the component's wall updates.
---@param component table
function class:StopWallUpdatingComponent(component) end

--- Undoes `WatchWorldState`.
---@param variable string
---@param fn function
function class:StopWatchingWorldState(variable, fn) end

--- The seconds left of such a wait, and never less than 1.
---@param info TaskInfo
---@return number
function class:TimeRemainingInTask(info) end

--- Hands a classified entity to a replica, and says whether there was one.
---@param classified EntityScript
---@param name string
---@return boolean
function class:TryAttachClassifiedToReplicaComponent(classified, name) end

--- Withdraws a component's actions.
---@param name string
function class:UnregisterComponentActions(name) end

--- Hides a replica, on the server and its clients. It is kept in case the component comes back.
---@param name string
function class:UnreplicateComponent(name) end

--- Gives `replica` back if the entity has the component now, and nil if not.
---@param name string
---@param replica? table
---@return table|nil
function class:ValidateReplicaComponent(name, replica) end

--- Calls `fn(inst, value)` when a variable changes. Names such as `startday` and `stoprain` give no value.
---@param variable string
---@param fn (fun(inst: EntityScript, value: any): any)
function class:WatchWorldState(variable, fn) end

return class
