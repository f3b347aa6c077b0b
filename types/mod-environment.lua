---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Adds an action to `ACTIONS` and gives it. Takes an id, a text and a function, or one `Action`.
---@param id any
---@param text? any
---@param fn? any
---@return Action
function AddAction(id, text, fn) end

--- Calls `fn` with each brain of the class in `brains/<brain>`, as it starts.
---@param brain string
---@param fn? function
function AddBrainPostInit(brain, fn) end

--- Like `AddRecipe2`, and lists it under CHARACTER if it needs a tag or a skill.
---@param name? any
---@param ingredients? any
---@param tech? any
---@param config? table<string, any>
---@param filters? string[]
---@return Recipe
function AddCharacterRecipe(name, ingredients, tech, config, filters) end

--- Calls `fn` after the constructor of the class that a module returns, with the same arguments.
---@param module string
---@param fn? function
function AddClassPostConstruct(module, fn) end

--- Adds an RPC to clients. The handler gets the values.
---@param namespace string
---@param name string
---@param fn? any
function AddClientModRPCHandler(namespace, name, fn) end

--- Has `fn` offer actions for entities with a component. `kind` is SCENE, USEITEM, POINT, EQUIPPED, INVENTORY or ISVALID.
---@param kind string
---@param component string
---@param fn? any
function AddComponentAction(kind, component, fn) end

--- Calls `fn` with each new component of one name, and its entity.
---@param component string
---@param fn? fun(component: any, inst: EntityScript)
---@overload fun(component: "activatable", fn: fun(self: Activatable, inst: EntityScript))
---@overload fun(component: "age", fn: fun(self: Age, inst: EntityScript))
---@overload fun(component: "aoetargeting", fn: fun(self: AOETargeting, inst: EntityScript))
---@overload fun(component: "armor", fn: fun(self: Armor, inst: EntityScript))
---@overload fun(component: "bait", fn: fun(self: Bait, inst: EntityScript))
---@overload fun(component: "beard", fn: fun(self: Beard, inst: EntityScript))
---@overload fun(component: "bloomer", fn: fun(self: Bloomer, inst: EntityScript))
---@overload fun(component: "builder", fn: fun(self: Builder, inst: EntityScript))
---@overload fun(component: "burnable", fn: fun(self: Burnable, inst: EntityScript))
---@overload fun(component: "colouradder", fn: fun(self: ColourAdder, inst: EntityScript))
---@overload fun(component: "colourtweener", fn: fun(self: ColourTweener, inst: EntityScript))
---@overload fun(component: "combat", fn: fun(self: Combat, inst: EntityScript))
---@overload fun(component: "complexprojectile", fn: fun(self: ComplexProjectile, inst: EntityScript))
---@overload fun(component: "container", fn: fun(self: Container, inst: EntityScript))
---@overload fun(component: "cookable", fn: fun(self: Cookable, inst: EntityScript))
---@overload fun(component: "cooker", fn: fun(self: Cooker, inst: EntityScript))
---@overload fun(component: "damagetypebonus", fn: fun(self: DamageTypeBonus, inst: EntityScript))
---@overload fun(component: "damagetyperesist", fn: fun(self: DamageTypeResist, inst: EntityScript))
---@overload fun(component: "deathloothandler", fn: fun(self: DeathLootHandler, inst: EntityScript))
---@overload fun(component: "debuff", fn: fun(self: Debuff, inst: EntityScript))
---@overload fun(component: "debuffable", fn: fun(self: Debuffable, inst: EntityScript))
---@overload fun(component: "deployable", fn: fun(self: Deployable, inst: EntityScript))
---@overload fun(component: "disappears", fn: fun(self: Disappears, inst: EntityScript))
---@overload fun(component: "drownable", fn: fun(self: Drownable, inst: EntityScript))
---@overload fun(component: "dumbbelllifter", fn: fun(self: DumbbellLifter, inst: EntityScript))
---@overload fun(component: "eater", fn: fun(self: Eater, inst: EntityScript))
---@overload fun(component: "edible", fn: fun(self: Edible, inst: EntityScript))
---@overload fun(component: "efficientuser", fn: fun(self: EfficientUser, inst: EntityScript))
---@overload fun(component: "embarker", fn: fun(self: Embarker, inst: EntityScript))
---@overload fun(component: "entitytracker", fn: fun(self: EntityTracker, inst: EntityScript))
---@overload fun(component: "equippable", fn: fun(self: Equippable, inst: EntityScript))
---@overload fun(component: "expertsailor", fn: fun(self: ExpertSailor, inst: EntityScript))
---@overload fun(component: "finiteuses", fn: fun(self: FiniteUses, inst: EntityScript))
---@overload fun(component: "firefx", fn: fun(self: FireFX, inst: EntityScript))
---@overload fun(component: "floater", fn: fun(self: Floater, inst: EntityScript))
---@overload fun(component: "focalpoint", fn: fun(self: FocalPoint, inst: EntityScript))
---@overload fun(component: "follower", fn: fun(self: Follower, inst: EntityScript))
---@overload fun(component: "foodaffinity", fn: fun(self: FoodAffinity, inst: EntityScript))
---@overload fun(component: "freezable", fn: fun(self: Freezable, inst: EntityScript))
---@overload fun(component: "fuel", fn: fun(self: Fuel, inst: EntityScript))
---@overload fun(component: "fueled", fn: fun(self: Fueled, inst: EntityScript))
---@overload fun(component: "fumarolelocaltemperature", fn: fun(self: FumaroleLocalTemperature, inst: EntityScript))
---@overload fun(component: "grogginess", fn: fun(self: Grogginess, inst: EntityScript))
---@overload fun(component: "growable", fn: fun(self: Growable, inst: EntityScript))
---@overload fun(component: "hauntable", fn: fun(self: Hauntable, inst: EntityScript))
---@overload fun(component: "health", fn: fun(self: Health, inst: EntityScript))
---@overload fun(component: "heater", fn: fun(self: Heater, inst: EntityScript))
---@overload fun(component: "heavyobstaclephysics", fn: fun(self: HeavyObstaclePhysics, inst: EntityScript))
---@overload fun(component: "heavyobstacleusetarget", fn: fun(self: HeavyObstacleUseTarget, inst: EntityScript))
---@overload fun(component: "homeseeker", fn: fun(self: HomeSeeker, inst: EntityScript))
---@overload fun(component: "hunger", fn: fun(self: Hunger, inst: EntityScript))
---@overload fun(component: "inspectable", fn: fun(self: Inspectable, inst: EntityScript))
---@overload fun(component: "insulator", fn: fun(self: Insulator, inst: EntityScript))
---@overload fun(component: "inventory", fn: fun(self: Inventory, inst: EntityScript))
---@overload fun(component: "inventoryitem", fn: fun(self: InventoryItem, inst: EntityScript))
---@overload fun(component: "inventoryitemmoisture", fn: fun(self: InventoryItemMoisture, inst: EntityScript))
---@overload fun(component: "knownlocations", fn: fun(self: KnownLocations, inst: EntityScript))
---@overload fun(component: "lavaarenamobtracker", fn: fun(self: LavaArenaMobTracker, inst: EntityScript))
---@overload fun(component: "leader", fn: fun(self: Leader, inst: EntityScript))
---@overload fun(component: "locomotor", fn: fun(self: LocoMotor, inst: EntityScript))
---@overload fun(component: "lootdropper", fn: fun(self: LootDropper, inst: EntityScript))
---@overload fun(component: "machine", fn: fun(self: Machine, inst: EntityScript))
---@overload fun(component: "mightiness", fn: fun(self: Mightiness, inst: EntityScript))
---@overload fun(component: "mightydumbbell", fn: fun(self: MightyDumbbell, inst: EntityScript))
---@overload fun(component: "mightygym", fn: fun(self: MightyGym, inst: EntityScript))
---@overload fun(component: "moisture", fn: fun(self: Moisture, inst: EntityScript))
---@overload fun(component: "named", fn: fun(self: Named, inst: EntityScript))
---@overload fun(component: "periodicspawner", fn: fun(self: PeriodicSpawner, inst: EntityScript))
---@overload fun(component: "perishable", fn: fun(self: Perishable, inst: EntityScript))
---@overload fun(component: "petleash", fn: fun(self: PetLeash, inst: EntityScript))
---@overload fun(component: "pickable", fn: fun(self: Pickable, inst: EntityScript))
---@overload fun(component: "pinnable", fn: fun(self: Pinnable, inst: EntityScript))
---@overload fun(component: "placer", fn: fun(self: Placer, inst: EntityScript))
---@overload fun(component: "planardamage", fn: fun(self: PlanarDamage, inst: EntityScript))
---@overload fun(component: "planardefense", fn: fun(self: PlanarDefense, inst: EntityScript))
---@overload fun(component: "playeractionpicker", fn: fun(self: PlayerActionPicker, inst: EntityScript))
---@overload fun(component: "playercontroller", fn: fun(self: PlayerController, inst: EntityScript))
---@overload fun(component: "playerprox", fn: fun(self: PlayerProx, inst: EntityScript))
---@overload fun(component: "playervision", fn: fun(self: PlayerVision, inst: EntityScript))
---@overload fun(component: "preserver", fn: fun(self: Preserver, inst: EntityScript))
---@overload fun(component: "projectile", fn: fun(self: Projectile, inst: EntityScript))
---@overload fun(component: "propagator", fn: fun(self: Propagator, inst: EntityScript))
---@overload fun(component: "prototyper", fn: fun(self: Prototyper, inst: EntityScript))
---@overload fun(component: "questowner", fn: fun(self: QuestOwner, inst: EntityScript))
---@overload fun(component: "rechargeable", fn: fun(self: Rechargeable, inst: EntityScript))
---@overload fun(component: "reticule", fn: fun(self: Reticule, inst: EntityScript))
---@overload fun(component: "rider", fn: fun(self: Rider, inst: EntityScript))
---@overload fun(component: "sanity", fn: fun(self: Sanity, inst: EntityScript))
---@overload fun(component: "sanityaura", fn: fun(self: SanityAura, inst: EntityScript))
---@overload fun(component: "shatterfx", fn: fun(self: ShatterFX, inst: EntityScript))
---@overload fun(component: "skilltreeupdater", fn: fun(self: SkillTreeUpdater, inst: EntityScript))
---@overload fun(component: "skinner", fn: fun(self: Skinner, inst: EntityScript))
---@overload fun(component: "sleeper", fn: fun(self: Sleeper, inst: EntityScript))
---@overload fun(component: "spellcaster", fn: fun(self: SpellCaster, inst: EntityScript))
---@overload fun(component: "stackable", fn: fun(self: Stackable, inst: EntityScript))
---@overload fun(component: "stewer", fn: fun(self: Stewer, inst: EntityScript))
---@overload fun(component: "strongman", fn: fun(self: Strongman, inst: EntityScript))
---@overload fun(component: "symbolswapdata", fn: fun(self: SymbolSwapData, inst: EntityScript))
---@overload fun(component: "talker", fn: fun(self: Talker, inst: EntityScript))
---@overload fun(component: "targettracker", fn: fun(self: TargetTracker, inst: EntityScript))
---@overload fun(component: "temperature", fn: fun(self: Temperature, inst: EntityScript))
---@overload fun(component: "temperatureoverrider", fn: fun(self: TemperatureOverrider, inst: EntityScript))
---@overload fun(component: "timer", fn: fun(self: Timer, inst: EntityScript))
---@overload fun(component: "tool", fn: fun(self: Tool, inst: EntityScript))
---@overload fun(component: "tradable", fn: fun(self: Tradable, inst: EntityScript))
---@overload fun(component: "trader", fn: fun(self: Trader, inst: EntityScript))
---@overload fun(component: "uianim", fn: fun(self: Tweens, inst: EntityScript))
---@overload fun(component: "unwrappable", fn: fun(self: Unwrappable, inst: EntityScript))
---@overload fun(component: "updatelooper", fn: fun(self: UpdateLooper, inst: EntityScript))
---@overload fun(component: "waterproofer", fn: fun(self: WaterProofer, inst: EntityScript))
---@overload fun(component: "weapon", fn: fun(self: Weapon, inst: EntityScript))
---@overload fun(component: "workable", fn: fun(self: Workable, inst: EntityScript))
---@overload fun(component: "workmultiplier", fn: fun(self: WorkMultiplier, inst: EntityScript))
---@overload fun(component: "worldsettings", fn: fun(self: WorldSettings, inst: EntityScript))
---@overload fun(component: "worldstate", fn: fun(self: WorldState, inst: EntityScript))
function AddComponentPostInit(component, fn) end

--- Adds a dish to those that the prefab `cooker` can make.
---@param cooker string
---@param dish table<string, any>
function AddCookerRecipe(cooker, dish) end

--- Accepts a group of world settings, which is never used.
---@param category any
---@param name string
function AddCustomizeGroup(category, name) end

--- Accepts a world setting, which is never used.
---@param category any
---@param group any
---@param name string
---@param setting? any
function AddCustomizeItem(category, group, name, setting) end

--- Says what a prefab gives when it is taken apart.
---@param name? any
---@param ingredients? any
---@return Recipe
function AddDeconstructRecipe(name, ingredients) end

--- Does nothing but warn, as in the game.
function AddGameMode() end

--- Calls `fn` once all mods have loaded, before there is a world.
---@param fn? fun()
function AddGamePostInit(fn) end

--- Like `AddClassPostConstruct`, for a class that its module keeps in a global.
---@param module string
---@param classname string
---@param fn? function
function AddGlobalClassPostConstruct(module, classname, fn) end

--- Lets prefabs go in a cooking pot, with the food values in `tags`. It can add their cooked and dried forms too.
---@param names? any
---@param tags? any
---@param cooked? any
---@param dried? any
function AddIngredientValues(names, tags, cooked, dried) end

--- Accepts a preset, which is never used.
---@param kind any
---@param level table<string, any>
function AddLevel(kind, level) end

--- Keeps `fn` for when one level is generated.
---@param level string
---@param fn? fun(level: any)
function AddLevelPreInit(level, fn) end

--- Keeps `fn` for when any level is generated.
---@param fn? fun(level: any)
function AddLevelPreInitAny(fn) end

--- Adds a tip for the loading screen to one of the tables of `STRINGS.UI`.
---@param tips? any
---@param id? any
---@param text? any
---@param controls? any
function AddLoadingTip(tips, id, text, controls) end

--- Accepts a kind of world, which is never used.
---@param location table<string, any>
function AddLocation(location) end

--- Adds an atlas of minimap icons.
---@param atlas? string
function AddMinimapAtlas(atlas) end

--- Offers a prefab as a character. `gender` is MALE, FEMALE, ROBOT, NEUTRAL or PLURAL.
---@param name string
---@param gender? string
---@param skinModes? any
function AddModCharacter(name, gender, skinModes) end

--- Adds an RPC to the server. The handler gets the sending player, then the values.
---@param namespace string
---@param name string
---@param fn? any
function AddModRPCHandler(namespace, name, fn) end

--- Calls `fn` when shaders are set up, which never happens without a screen.
---@param fn? fun()
function AddModShadersInit(fn) end

--- Calls `fn` when shaders are put in order, which never happens without a screen.
---@param fn? fun()
function AddModShadersSortAndEnable(fn) end

--- Calls `fn` with each new player.
---@param fn fun(player: EntityScript)
function AddPlayerPostInit(fn) end

--- Adds a popup to `POPUPS` and gives it. Takes an id, or a `PopupManagerWidget`.
---@param id any
---@return table<string, any>
function AddPopup(id) end

--- Calls `fn` with each new entity of one prefab.
---@param prefab string
---@param fn? fun(inst: EntityScript)
function AddPrefabPostInit(prefab, fn) end

--- Calls `fn` with each new entity of any prefab.
---@param fn? fun(inst: EntityScript)
function AddPrefabPostInitAny(fn) end

--- Says how the crafting menu shows a station.
---@param prefab? any
---@param definition? any
function AddPrototyperDef(prefab, definition) end

--- The older form of `AddRecipe2`, with the arguments of `Recipe`.
---@param ... any
---@return Recipe
function AddRecipe(...) end

--- Adds a recipe, and lists it under `filters`, and under MODS or, if it cannot be learned, CRAFTING_STATION.
---@param name? any
---@param ingredients? any
---@param tech? any
---@param config? table<string, any>
---@param filters? string[]
---@return Recipe
function AddRecipe2(name, ingredients, tech, config, filters) end

--- Adds a group to the crafting menu, at `index` or last. One with no name, atlas or image is left out.
---@param filter? Filter
---@param index? number
function AddRecipeFilter(filter, index) end

--- Calls `fn` with one recipe, if it exists by now.
---@param recipe string
---@param fn fun(recipe: any)
function AddRecipePostInit(recipe, fn) end

--- Calls `fn` with every recipe, those defined later too.
---@param fn fun(recipe: any)
function AddRecipePostInitAny(fn) end

--- Makes a tab for `AddRecipe`. The menu no longer shows tabs.
---@param str any
---@param sort? any
---@param atlas? any
---@param icon? any
---@param ownerTag? any
---@param station? any
---@return table<string, any>
function AddRecipeTab(str, sort, atlas, icon, ownerTag, station) end

--- Lists a recipe last in a group of the crafting menu, unless it is there.
---@param name? any
---@param filterName? any
function AddRecipeToFilter(name, filterName) end

--- Says that a component has a replica, in `components/<name>_replica`.
---@param name string
function AddReplicableComponent(name) end

--- Accepts a room, which is never used.
---@param name string
---@param room? any
function AddRoom(name, room) end

--- Keeps `fn` for when one room is generated.
---@param room string
---@param fn? fun(room: any)
function AddRoomPreInit(room, fn) end

--- Adds an RPC to shards. The handler gets the sending shard's id, then the values.
---@param namespace string
---@param name string
---@param fn? any
function AddShardModRPCHandler(namespace, name, fn) end

--- Calls `fn` once the world exists.
---@param fn? fun()
function AddSimPostInit(fn) end

--- Accepts a place to start in, which is never used.
---@param name string
---@param start? any
function AddStartLocation(name, start) end

--- Adds an `ActionHandler` to a stategraph.
---@param stategraph string
---@param handler any
function AddStategraphActionHandler(stategraph, handler) end

--- Adds an `EventHandler` to a stategraph.
---@param stategraph string
---@param handler any
function AddStategraphEvent(stategraph, handler) end

--- Calls `fn` with a stategraph when it is defined.
---@param stategraph string
---@param fn? fun(stategraph: any)
function AddStategraphPostInit(stategraph, fn) end

--- Adds a `State` to a stategraph, in place of any of the same name.
---@param stategraph string
---@param state any
function AddStategraphState(stategraph, state) end

--- Accepts a task, which is a group of rooms, which is never used.
---@param name string
---@param task? any
function AddTask(name, task) end

--- Keeps `fn` for when one task is generated.
---@param task string
---@param fn? fun(task: any)
function AddTaskPreInit(task, fn) end

--- Accepts a set of tasks, which is never used.
---@param name string
---@param taskset? any
function AddTaskSet(name, taskset) end

--- Keeps `fn` for when one set of tasks is used.
---@param taskset string
---@param fn? fun(taskset: any)
function AddTaskSetPreInit(taskset, fn) end

--- Keeps `fn` for when any set of tasks is used.
---@param fn? fun(taskset: any)
function AddTaskSetPreInitAny(fn) end

--- Adds a slash command.
---@param name string
---@param command table<string, any>
function AddUserCommand(name, command) end

--- Keeps a vote in the mod's `vote_commands`.
---@param name string
---@param options? any
---@param result? any
---@param timeout? number
function AddVoteCommand(name, options, result, timeout) end

---@type ModAsset[]|nil
Assets = nil

---@type table
cookerrecipes = nil

---@type table
env = nil

--- Keeps clothes from covering one symbol of a mod's character.
---@param character string
---@param symbol? any
function ExcludeClothingSymbolForModCharacter(character, symbol) end

--- What names an RPC to clients, for `SendModRPCToClient`.
---@param namespace string
---@param name string
---@return ModRpc|nil
function GetClientModRPC(namespace, name) end

--- The handler of an RPC to clients.
---@param namespace string
---@param name string
---@return function|nil
function GetClientModRPCHandler(namespace, name) end

--- The value of one of this mod's options: the user's choice, or else its default.
---@param option? any
---@param local_? any
---@return any
function GetModConfigData(option, local_) end

--- What names an RPC to the server, for `SendModRPCToServer`.
---@param namespace string
---@param name string
---@return ModRpc|nil
function GetModRPC(namespace, name) end

--- The handler of an RPC to the server.
---@param namespace string
---@param name string
---@return function|nil
function GetModRPCHandler(namespace, name) end

--- What names an RPC to shards, for `SendModRPCToShard`.
---@param namespace string
---@param name string
---@return ModRpc|nil
function GetShardModRPC(namespace, name) end

--- The handler of an RPC to shards.
---@param namespace string
---@param name string
---@return function|nil
function GetShardModRPCHandler(namespace, name) end

--- The game's global table.
---@type _G
GLOBAL = _G

--- Reads a `.po` file as the language `code`. It is applied to `STRINGS` once all mods have loaded.
---@param path string
---@param code string
function LoadPOFile(path, code) end

--- Runs a file of the mod in the mod's environment. The path is from the mod's folder, and may leave out `.lua`.
---@param path string
function modimport(path) end

---@type ModInfo
modinfo = nil

---@type string
modname = nil

---@type string
MODROOT = nil

---@type table<string, table>
postinitdata = nil

---@type table<string, table>
postinitfns = nil

---@type string[]|nil
PrefabFiles = nil

--- The prefabs that its `PrefabFiles` defined, by name.
---@type table<string, ModPrefab>
Prefabs = nil

--- The oldest name of `AddRecipe`.
---@param ... any
---@return Recipe
function Recipe(...) end

--- Says which atlas has an inventory image.
---@param atlas? string
---@param image? string
function RegisterInventoryItemAtlas(atlas, image) end

--- Says which atlas has a scrapbook icon.
---@param atlas? string
---@param image? string
function RegisterScrapbookIconAtlas(atlas, image) end

--- Says which atlas has the background of a character's skill tree.
---@param atlas any
---@param character string
function RegisterSkilltreeBGForCharacter(atlas, character) end

--- Says which atlas has the icon of a skill.
---@param atlas? any
---@param image? any
function RegisterSkilltreeIconsAtlas(atlas, image) end

---@class env.ReleaseID
---@field R01_ANR_PART1 string # `"R01_ANR_PART1"`
---@field R02_ANR_WARTSANDALL string # `"R02_ANR_WARTSANDALL"`
---@field R03_ANR_ARTSANDCRAFTS string # `"R03_ANR_ARTSANDCRAFTS"`
---@field R04_ANR_CUTEFUZZYANIMALS string # `"R04_ANR_CUTEFUZZYANIMALS"`
---@field R05_ANR_HERDMENTALITY string # `"R05_ANR_HERDMENTALITY"`
---@field R06_ANR_AGAINSTTHEGRAIN string # `"R06_ANR_AGAINSTTHEGRAIN"`
---@field R07_ANR_HEARTOFTHERUINS string # `"R07_ANR_HEARTOFTHERUINS"`
---@field R08_ROT_TURNOFTIDES string # `"R08_ROT_TURNOFTIDES"`
---@field R09_ROT_HOOKLINEANDINKER string # `"R09_ROT_HOOKLINEANDINKER"`
---@field R09_ROT_SALTYDOG string # `"R09_ROT_SALTYDOG"`
---@field R11_ROT_SHESELLSSEASHELLS string # `"R11_ROT_SHESELLSSEASHELLS"`
---@field R12_ROT_TROUBLEDWATERS string # `"R12_ROT_TROUBLEDWATERS"`
---@field R13_ROT_FORGOTTENKNOWLEDGE string # `"R13_ROT_FORGOTTENKNOWLEDGE"`
---@field R14_FARMING_REAPWHATYOUSOW string # `"R14_FARMING_REAPWHATYOUSOW"`
---@field R15_QOL_WORLDSETTINGS string # `"R15_QOL_WORLDSETTINGS"`
---@field R16_ROT_MOONSTORMS string # `"R16_ROT_MOONSTORMS"`
---@field R17_WATERLOGGED string # `"R17_WATERLOGGED"`
---@field R18_QOL_SERVERPAUSING string # `"R18_QOL_SERVERPAUSING"`
---@field R19_REFRESH_WOLFGANG string # `"R19_REFRESH_WOLFGANG"`
---@field R20_QOL_CRAFTING4LIFE string # `"R20_QOL_CRAFTING4LIFE"`
---@field R21_REFRESH_WX78 string # `"R21_REFRESH_WX78"`
---@field R22_PIRATEMONKEYS string # `"R22_PIRATEMONKEYS"`
---@field R23_REFRESH_WICKERBOTTOM string # `"R23_REFRESH_WICKERBOTTOM"`
---@field R24_STS_ALITTLEDRAMA string # `"R24_STS_ALITTLEDRAMA"`
---@field R25_REFRESH_WAXWELL string # `"R25_REFRESH_WAXWELL"`
---@field R26_LOBBY_NETWORKQOL string # `"R26_LOBBY_NETWORKQOL"`
---@field R27_REFRESH_WILSON string # `"R27_REFRESH_WILSON"`
---@field R28_LUNAR_RIFT string # `"R28_LUNAR_RIFT"`
---@field R29_SHADOW_RIFT string # `"R29_SHADOW_RIFT"`
---@field R30_ST_WOODWOLFWORM string # `"R30_ST_WOODWOLFWORM"`
---@field R31_LUNAR_MUTANTS string # `"R31_LUNAR_MUTANTS"`
---@field R32_ST_WATHGRITHRWILLOW string # `"R32_ST_WATHGRITHRWILLOW"`
---@field R33_QOL_SPRINGCLEANING string # `"R33_QOL_SPRINGCLEANING"`
---@field R34_OCEANQOL_WINONAWURT string # `"R34_OCEANQOL_WINONAWURT"`
---@field R35_SANITYTROUBLES string # `"R35_SANITYTROUBLES"`
---@field R36_ST_WENDWALTWORT string # `"R36_ST_WENDWALTWORT"`
---@field R37_LUNAR_CAGE string # `"R37_LUNAR_CAGE"`
---@field R38_ELECTROCUTE string # `"R38_ELECTROCUTE"`
---@field R39_WHIRL_VAULT string # `"R39_WHIRL_VAULT"`
---@field R40_PEARLMAS string # `"R40_PEARLMAS"`
---@field [any] any
ReleaseID = {}

--- Has the engine load the mod's `PreloadAssets` early, which has no effect without a screen.
function ReloadPreloadAssets() end

--- Has one sound play in place of another.
---@param name string
---@param replacement? string
function RemapSoundEvent(name, replacement) end

--- Takes one of the game's characters off the list.
---@param name string
function RemoveDefaultCharacter(name) end

--- Takes a tip off the loading screen.
---@param tips? any
---@param id? any
function RemoveLoadingTip(tips, id) end

--- Takes a recipe out of a group of the crafting menu.
---@param name? any
---@param filterName? any
function RemoveRecipeFromFilter(name, filterName) end

--- Undoes `RemapSoundEvent`.
---@param name string
function RemoveRemapSoundEvent(name) end

--- Sends an RPC to clients, which handle it on the next tick. The first value is a user's id, a list of them, or nil for all.
---@param rpc? ModRpc
---@param ... any
function SendModRPCToClient(rpc, ...) end

--- Has the server handle an RPC, on the next tick.
---@param rpc? ModRpc
---@param ... any
function SendModRPCToServer(rpc, ...) end

--- Sends an RPC to shards, which handle it on the next tick. The first value is a shard's id, a list of them, or nil for all.
---@param rpc? ModRpc
---@param ... any
function SendModRPCToShard(rpc, ...) end

--- Sets the icon of a kind of tip.
---@param category any
---@param atlas? any
---@param icon? any
function SetLoadingTipCategoryIcon(category, atlas, icon) end

--- Sets how often each kind of tip is shown.
---@param weights table
---@param changes table
function SetLoadingTipCategoryWeights(weights, changes) end

--- Claims the input for one of this mod's widgets, or gives up that claim. Without a HUD it does nothing.
---@param id any
---@param claims? boolean
function SetModHUDFocus(id, claims) end
