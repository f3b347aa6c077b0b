---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `true`
---@type boolean
__STRICT = nil

---@type engine.AccountManager
AccountManager = nil

---@type Action
Action = nil

---@class G.ACTION_FILTER_PRIORITIES
---@field default number # `-99`
---@field floaterheld number # `15`
---@field ghost number # `99`
---@field heavylifting number # `10`
---@field mounted number # `20`
---@field paused number # `999`
---@field [any] any
ACTION_FILTER_PRIORITIES = {}

---@type string[]
ACTION_IDS = nil

--- The ids of each mod's actions, by code.
---@type table<string, string[]>
ACTION_MOD_IDS = nil

---@type ActionHandler
ActionHandler = nil

---@type ActionNode
ActionNode = nil

--- Every action, by id.
---@class G.ACTIONS
---@field ABANDON Action
---@field ABANDON_QUEST Action
---@field ABANDON_SHIP Action
---@field ACTIVATE Action
---@field ACTIVATE_CONTAINER Action
---@field ADD_CARD_TO_DECK Action
---@field ADDCOMPOSTABLE Action
---@field ADDFUEL Action
---@field ADDWETFUEL Action
---@field ADVANCE_TREE_GROWTH Action
---@field APPLYCONSTRUCTION Action
---@field APPLYELIXIR Action
---@field APPLYMODULE Action
---@field APPLYMODULE_FAIL Action
---@field APPLYPRESERVATIVE Action
---@field APPRAISE Action
---@field ASSESSPLANTHAPPINESS Action
---@field ATTACK Action
---@field ATTACKPLANT Action
---@field ATTUNE Action
---@field BAIT Action
---@field BATHBOMB Action
---@field BEDAZZLE Action
---@field BEGIN_QUEST Action
---@field BLINK Action
---@field BLINK_MAP Action
---@field BOARDPLATFORM Action
---@field BOAT_CANNON_LOAD_AMMO Action
---@field BOAT_CANNON_SHOOT Action
---@field BOAT_CANNON_START_AIMING Action
---@field BOAT_CANNON_STOP_AIMING Action
---@field BOAT_MAGNET_ACTIVATE Action
---@field BOAT_MAGNET_BEACON_TURN_OFF Action
---@field BOAT_MAGNET_BEACON_TURN_ON Action
---@field BOAT_MAGNET_DEACTIVATE Action
---@field BOTTLE Action
---@field BREAK Action
---@field BRUSH Action
---@field BUILD Action
---@field BUNDLE Action
---@field BUNDLESTORE Action
---@field CARNIVAL_HOST_SUMMON Action
---@field CARNIVALGAME_FEED Action
---@field CARVEPUMPKIN Action
---@field CAST_NET Action
---@field CAST_POCKETWATCH Action
---@field CAST_SPELLBOOK Action
---@field CASTAOE Action
---@field CASTSPELL Action
---@field CASTSUMMON Action
---@field CASTUNSUMMON Action
---@field CATCH Action
---@field CATPLAYAIR Action
---@field CATPLAYGROUND Action
---@field CHANGE_TACKLE Action
---@field CHANGEIN Action
---@field CHARGE_FROM Action
---@field CHECKTRAP Action
---@field CHOP Action
---@field CLOSESPELLBOOK Action
---@field COMBINESTACK Action
---@field COMMENT Action
---@field COMMUNEWITHSUMMONED Action
---@field COMPARE_WEIGHABLE Action
---@field CONSTRUCT Action
---@field CONTAINER_INSTALL_ITEM Action
---@field COOK Action
---@field CREATE Action
---@field CYCLE Action
---@field DASH Action
---@field DECORATESNOWMAN Action
---@field DECORATEVASE Action
---@field DEPLOY Action
---@field DEPLOY_FLOATING Action
---@field DEPLOY_TILEARRIVE Action
---@field DIG Action
---@field DIRECTCOURIER_MAP Action
---@field DISMANTLE Action
---@field DISMANTLE_POCKETWATCH Action
---@field DISMOUNT Action
---@field DISMOUNT_PLANK Action
---@field DIVEGRAB Action
---@field DRAW Action
---@field DRAW_FROM_DECK Action
---@field DROP Action
---@field DRY Action
---@field EAT Action
---@field EMPTY_CONTAINER Action
---@field ENDELECTRICLINK Action
---@field ENTER_GYM Action
---@field EQUIP Action
---@field ERASE_PAPER Action
---@field EXTEND_PLANK Action
---@field EXTINGUISH Action
---@field FAN Action
---@field FEED Action
---@field FEEDPLAYER Action
---@field FERTILIZE Action
---@field FILL Action
---@field FILL_OCEAN Action
---@field FISH Action
---@field FISH_OCEAN Action
---@field FLIP_DECK Action
---@field GIVE Action
---@field GIVE_TACKLESKETCH Action
---@field GIVEALLTOPLAYER Action
---@field GIVETOPLAYER Action
---@field GOHOME Action
---@field GRAVEDIG Action
---@field HAIRBALL Action
---@field HALLOWEENMOONMUTATE Action
---@field HAMMER Action
---@field HARVEST Action
---@field HAUNT Action
---@field HEAL Action
---@field HERD_FOLLOWERS Action
---@field HIDEANSEEK_FIND Action
---@field HITCH Action
---@field HITCHUP Action
---@field INCINERATE Action
---@field INSTALL Action
---@field INTERACT_WITH Action
---@field INVESTIGATE Action
---@field JOIN Action
---@field JOUST Action
---@field JUMPIN Action
---@field JUMPIN_MAP Action
---@field LAYEGG Action
---@field LEAVE_GYM Action
---@field LIFT_DUMBBELL Action
---@field LIFT_GYM_FAIL Action
---@field LIFT_GYM_SUCCEED Action
---@field LIFT_GYM_SUCCEED_PERFECT Action
---@field LIGHT Action
---@field LOOKAT Action
---@field LOWER_ANCHOR Action
---@field LOWER_SAIL Action
---@field LOWER_SAIL_BOOST Action
---@field LOWER_SAIL_FAIL Action
---@field MAKEBALLOON Action
---@field MAKEMOLEHILL Action
---@field MANUALEXTINGUISH Action
---@field MARK Action
---@field MIGRATE Action
---@field MINE Action
---@field MODSLINGSHOT Action
---@field MOLEPEEK Action
---@field MOUNT Action
---@field MOUNT_PLANK Action
---@field MURDER Action
---@field MUTATE Action
---@field MUTATE_SPIDER Action
---@field NABBAG Action
---@field NET Action
---@field NUZZLE Action
---@field OCEAN_FISHING_CAST Action
---@field OCEAN_FISHING_CATCH Action
---@field OCEAN_FISHING_POND Action
---@field OCEAN_FISHING_REEL Action
---@field OCEAN_FISHING_STOP Action
---@field OCEAN_TOSS Action
---@field OCEAN_TRAWLER_FIX Action
---@field OCEAN_TRAWLER_LOWER Action
---@field OCEAN_TRAWLER_RAISE Action
---@field OPEN_CRAFTING Action
---@field PEEKBUNDLE Action
---@field PERFORM Action
---@field PET Action
---@field PICK Action
---@field PICKUP Action
---@field PLANT Action
---@field PLANTREGISTRY_RESEARCH Action
---@field PLANTREGISTRY_RESEARCH_FAIL Action
---@field PLANTSOIL Action
---@field PLANTWEED Action
---@field PLAY Action
---@field POLLINATE Action
---@field POUNCECAPTURE Action
---@field POUR_WATER Action
---@field POUR_WATER_GROUNDTILE Action
---@field RAISE_ANCHOR Action
---@field RAISE_SAIL Action
---@field READ Action
---@field REEL Action
---@field REMOTE_TELEPORT Action
---@field REMOTERESURRECT Action
---@field REMOVE_FROM_TROPHYSCALE Action
---@field REMOVELUNARBUILDUP Action
---@field REMOVEMODULES Action
---@field REMOVEMODULES_FAIL Action
---@field REPAIR Action
---@field REPAIR_LEAK Action
---@field REPEL Action
---@field REPLATE Action
---@field RESETMINE Action
---@field RETRACT_PLANK Action
---@field RETURN_FOLLOWER Action
---@field REVIVE_CORPSE Action
---@field ROTATE_BOAT_CLOCKWISE Action
---@field ROTATE_BOAT_COUNTERCLOCKWISE Action
---@field ROTATE_BOAT_STOP Action
---@field ROTATE_FENCE Action
---@field ROW Action
---@field ROW_CONTROLLER Action
---@field ROW_FAIL Action
---@field RUMMAGE Action
---@field SADDLE Action
---@field SALT Action
---@field SCYTHE Action
---@field SET_HEADING Action
---@field SEW Action
---@field SHAVE Action
---@field SING Action
---@field SING_FAIL Action
---@field SITON Action
---@field SLAUGHTER Action
---@field SLEEPIN Action
---@field SMOTHER Action
---@field SOAKIN Action
---@field START_CARRAT_RACE Action
---@field START_CHANNELCAST Action
---@field START_PUSHING Action
---@field STARTCHANNELING Action
---@field STARTELECTRICLINK Action
---@field STEAL Action
---@field STEALMOLEBAIT Action
---@field STEER_BOAT Action
---@field STOKEFIRE Action
---@field STOP_CHANNELCAST Action
---@field STOP_LIFT_DUMBBELL Action
---@field STOP_STEERING_BOAT Action
---@field STOPCHANNELING Action
---@field STOPCONSTRUCTION Action
---@field STOPMODSLINGSHOT Action
---@field STOPUSINGITEM Action
---@field STOPUSINGMAGICTOOL Action
---@field STORE Action
---@field SUMMONGUARDIAN Action
---@field TACKLE Action
---@field TAKEITEM Action
---@field TAKESINGLEITEM Action
---@field TALKTO Action
---@field TAPTREE Action
---@field TEACH Action
---@field TELEPORT Action
---@field TELLSTORY Action
---@field TERRAFORM Action
---@field TILL Action
---@field TOGGLE_DEPLOY_MODE Action
---@field TOSS Action
---@field TOSS_MAP Action
---@field TRANSFER_CRITTER Action
---@field TRAVEL Action
---@field TURNOFF Action
---@field TURNON Action
---@field UNEQUIP Action
---@field UNHITCH Action
---@field UNLOAD_GYM Action
---@field UNLOAD_WINCH Action
---@field UNLOCK Action
---@field UNPATCH Action
---@field UNPIN Action
---@field UNSADDLE Action
---@field UNWRAP Action
---@field UPGRADE Action
---@field USE_HEAVY_OBSTACLE Action
---@field USE_WEREFORM_SKILL Action
---@field USEITEM Action
---@field USEITEMON Action
---@field USEKLAUSSACKKEY Action
---@field USEMAGICTOOL Action
---@field USESPELLBOOK Action
---@field WALKTO Action
---@field WATER_TOSS Action
---@field WAX Action
---@field WEIGH_ITEM Action
---@field WHISTLE Action
---@field WINTERSFEAST_FEAST Action
---@field WOBY_PICK Action
---@field WOBY_PICKUP Action
---@field WRAPBUNDLE Action
---@field WRITE Action
---@field YOTB_SEW Action
---@field YOTB_STARTCONTEST Action
---@field YOTB_UNLOCKSKIN Action
---@field [any] any
ACTIONS = {}

---@type Action[]
ACTIONS_BY_ACTION_CODE = nil

---@type table
ACTIONS_MAP_REMAP = nil

--- Adds an RPC to clients. The handler gets the values.
---@param namespace string
---@param name string
---@param fn? any
function AddClientModRPCHandler(namespace, name, fn) end

--- Has `fn` offer actions for entities with a component. `kind` is SCENE, USEITEM, POINT, EQUIPPED, INVENTORY or ISVALID.
---@param kind string
---@param component string
---@param fn? (fun(inst: EntityScript, ...: any): any)
---@param modname string
function AddComponentAction(kind, component, fn, modname) end

--- Adds a dish to those that the prefab `cooker` makes.
---@param cooker string
---@param dish Dish
---@param fromMod? any
function AddCookerRecipe(cooker, dish, fromMod) end

--- Chains `fn` before the present reaction, or `after` it. The second runs if the first took, or `always`.
---@param inst EntityScript
---@param fn (fun(inst: EntityScript, haunter?: EntityScript): any)
---@param after? any
---@param always? any
---@param keepFirstResult? any
function AddHauntableCustomReaction(inst, fn, after, always, keepFirstResult) end

--- A haunt fails.
---@param inst EntityScript
function AddHauntableDropItemOrWork(inst) end

--- Gives prefabs their food values, and their `_cooked` and `_dried` forms too if asked.
---@param names string[]
---@param tags table<string, number>
---@param cooked? any
---@param dried? any
function AddIngredientValues(names, tags, cooked, dried) end

--- Accepts a preset.
---@param kind any
---@param level table<string, any>
function AddLevel(kind, level) end

--- Accepts a kind of world.
---@param location table<string, any>
function AddLocation(location) end

--- Adds an RPC to the server. The handler gets the sending player, then the values.
---@param namespace string
---@param name string
---@param fn? any
function AddModRPCHandler(namespace, name, fn) end

--- Adds a mod's slash command.
---@param mod any
---@param name string
---@param command Command
function AddModUserCommand(mod, name, command) end

--- Adds a dish to those that a recipe card may show.
---@param cooker? string
---@param dish Dish
function AddRecipeCard(cooker, dish) end

--- Says that a component has a replica, in `components/<name>_replica`.
---@param name string
function AddReplicableComponent(name) end

--- Accepts a room.
---@param name string
---@param room? any
function AddRoom(name, room) end

--- Gives one object's property a setter, in place of any that it had.
---@param object table
---@param key any
---@param setter fun(self_: any, value: any, old: any)
function addsetter(object, key, setter) end

--- Adds an RPC to shards. The handler gets the sending shard's id, then the values.
---@param namespace string
---@param name string
---@param fn? any
function AddShardModRPCHandler(namespace, name, fn) end

--- Accepts a place to start in.
---@param name string
---@param start? any
function AddStartLocation(name, start) end

--- Accepts a task, which is a group of rooms.
---@param name string
---@param task? any
function AddTask(name, task) end

--- Accepts a set of tasks.
---@param name string
---@param taskset? any
function AddTaskSet(name, taskset) end

--- From now on `TUNING[key]` is `modifier` of its value, or of `fallback` if it has none. A key takes one modifier.
---@param key string
---@param modifier? (fun(base: any): any)
---@param fallback? any
function AddTuningModifier(key, modifier, fallback) end

--- Adds a slash command.
---@param name string
---@param command Command
function AddUserCommand(name, command) end

--- The tag or skill that each character's recipe needs.
---@type table<string, string>
AllBuilderTaggedRecipes = nil

--- The players in the world.
---@type EntityScript[]
AllPlayers = nil

--- Every recipe, by name.
---@type table<string, Recipe>
AllRecipes = nil

--- The shorter turn from one angle to another, in degrees.
---@param from number
---@param to number
---@return number
function anglediff(from, to) end

---@type engine.AnimState
AnimState = nil

--- `"x64"`
---@type string
APP_ARCHITECTURE = nil

--- `"0"`
---@type string
APP_BUILD_DATE = nil

--- `"0"`
---@type string
APP_BUILD_TIME = nil

--- `"x64"`
---@type string
APP_OS_ARCHITECTURE = nil

--- `"NONE"`
---@type string
APP_REGION = nil

--- `"714014"`
---@type string
APP_VERSION = nil

--- Turns on a further seasonal event, and unlocks its recipes.
---@param event? string
function ApplyExtraEvent(event) end

--- Makes `event` the world's seasonal event, and unlocks its recipes. `"default"` keeps the present one.
---@param event? string
function ApplySpecialEvent(event) end

--- Whether any client-only mod is loaded.
---@return boolean
function AreAnyClientModsEnabled() end

--- Whether any mod is loaded.
---@return boolean
function AreAnyModsEnabled() end

--- Whether any mod that is not client-only is enabled.
---@return boolean
function AreServerModsEnabled() end

--- The items of `list` that all `others` have too.
---@param list any[]
---@param ... any[]
---@return any[]
function ArrayIntersection(list, ...) end

--- The items of all `lists`, each once.
---@param ... any[]
---@return any[]
function ArrayUnion(...) end

---@type Asset
Asset = nil

---@type AttackWall
AttackWall = nil

---@type AvoidElectricFence
AvoidElectricFence = nil

---@type table
AwakeEnts = nil

--- Awards an achievement, which only consoles have.
function AwardPlayerAchievement() end

---@class G.BEEFALO_CLOTHING
---@field [any] any
BEEFALO_CLOTHING = {}

---@class G.BEEFALO_CLOTHING.beef_body_default1
---@field is_default boolean # `true`
---@field release_group number # `999`
---@field skin_tags table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beef_body_default1 = {}

---@class G.BEEFALO_CLOTHING.beef_feet_default1
---@field is_default boolean # `true`
---@field release_group number # `999`
---@field skin_tags table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beef_feet_default1 = {}

---@class G.BEEFALO_CLOTHING.beef_head_default1
---@field is_default boolean # `true`
---@field release_group number # `999`
---@field skin_tags table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beef_head_default1 = {}

---@class G.BEEFALO_CLOTHING.beef_horn_default1
---@field is_default boolean # `true`
---@field release_group number # `999`
---@field skin_tags table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beef_horn_default1 = {}

---@class G.BEEFALO_CLOTHING.beef_tail_default1
---@field is_default boolean # `true`
---@field release_group number # `999`
---@field skin_tags table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beef_tail_default1 = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_beast
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_beast = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_doll
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_doll = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_festive
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_festive = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_formal
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_formal = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_ice
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_ice = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_lunar
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_lunar = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_nature
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_nature = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_robot
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_robot = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_shadow
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_shadow = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_victorian
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_victorian = {}

---@class G.BEEFALO_CLOTHING.beefalo_body_war
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_body"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_body_war = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_beast
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_beast = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_doll
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_doll = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_festive
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_festive = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_formal
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_formal = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_ice
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_ice = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_lunar
---@field rarity string # `"Spiffy"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_lunar = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_nature
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_nature = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_robot
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_robot = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_shadow
---@field rarity string # `"Spiffy"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_shadow = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_victorian
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_victorian = {}

---@class G.BEEFALO_CLOTHING.beefalo_feet_war
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_feet"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_feet_war = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_beast
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_beast = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_doll
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_doll = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_festive
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_festive = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_formal
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_formal = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_ice
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_hides table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_ice = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_lunar
---@field rarity string # `"Elegant"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_lunar = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_nature
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_hides table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_nature = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_robot
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_robot = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_shadow
---@field rarity string # `"Elegant"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_shadow = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_victorian
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_victorian = {}

---@class G.BEEFALO_CLOTHING.beefalo_head_war
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_head"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_head_war = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_beast
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_beast = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_doll
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_doll = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_festive
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_festive = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_formal
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_formal = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_ice
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_ice = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_lunar
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_lunar = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_nature
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_nature = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_robot
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_robot = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_shadow
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_shadow = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_victorian
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_victorian = {}

---@class G.BEEFALO_CLOTHING.beefalo_horn_war
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_horn"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_horn_war = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_beast
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_beast = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_doll
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_doll = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_festive
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_festive = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_formal
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_formal = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_ice
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_ice = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_lunar
---@field rarity string # `"Spiffy"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_lunar = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_nature
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_nature = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_robot
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_robot = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_shadow
---@field rarity string # `"Spiffy"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `158`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_shadow = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_victorian
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_victorian = {}

---@class G.BEEFALO_CLOTHING.beefalo_tail_war
---@field rarity string # `"Complimentary"`
---@field release_group number # `112`
---@field skin_tags table
---@field symbol_overrides table
---@field type string # `"beef_tail"`
---@field [any] any
BEEFALO_CLOTHING.beefalo_tail_war = {}

---@type BehaviourNode
BehaviourNode = nil

---@class G.bit
---@field [any] any
bit = {}

--- Shifts right, filling with the top bit.
---@param value number
---@param places number
---@return number
function bit.arshift(value, places) end

--- The bits set in all.
---@param first number
---@param ... number
---@return number
function bit.band(first, ...) end

--- The bits not set.
---@param value number
---@return number
function bit.bnot(value) end

--- The bits set in any.
---@param first number
---@param ... number
---@return number
function bit.bor(first, ...) end

--- The bits set in an odd number.
---@param first number
---@param ... number
---@return number
function bit.bxor(first, ...) end

--- Shifts left.
---@param value number
---@param places number
---@return number
function bit.lshift(value, places) end

--- Shifts right, filling with zeros.
---@param value number
---@param places number
---@return number
function bit.rshift(value, places) end

---@type Brain
Brain = nil

---@type BrainWrangler
BrainManager = nil

---@type BrainWrangler
BrainWrangler = nil

--- `"release"`
---@type string
BRANCH = nil

---@type BT
BT = nil

---@type BufferedAction
BufferedAction = nil

--- The selected entity, as the console asks for it.
---@return EntityScript|nil
function c_sel() end

--- `current` plus a random part of `delta`, which is smaller the larger `current` is.
---@param current number
---@param delta number
---@return number
function CalcDiminishingReturns(current, delta) end

--- Where the function that asks was called from.
---@return string
function CalledFrom() end

---@type CameraShake
CameraShake = nil

--- Whether `target` takes damage as a player does.
---@param target? EntityScript
---@return boolean
function CanApplyPlayerDamageMod(target) end

--- Whether `inst` will leave a corpse.
---@param inst EntityScript
---@return boolean|nil
function CanEntityBecomeCorpse(inst) end

--- Whether `inst` has night vision.
---@param inst? EntityScript
---@return boolean
function CanEntitySeeInDark(inst) end

--- Whether `inst` can see through a storm.
---@param inst? EntityScript
---@return boolean
function CanEntitySeeInStorm(inst) end

--- Whether neither ink, darkness nor a storm hides a point from `inst`.
---@param inst? EntityScript
---@param x number
---@param y number
---@param z number
---@return boolean
function CanEntitySeePoint(inst, x, y, z) end

--- Whether `inst` can see the place where `target` is.
---@param inst? EntityScript
---@param target? EntityScript
---@return boolean
function CanEntitySeeTarget(inst, target) end

--- Whether the levels in `have` are enough for those in `needed`.
---@param needed table<string, number>
---@param have table<string, number>
---@return boolean
function CanPrototypeRecipe(needed, have) end

--- Makes a body a walker's.
---@param inst Solid
---@param mass? number
---@param radius? number
---@return engine.Physics
function ChangeToCharacterPhysics(inst, mass, radius) end

--- Makes a body a flyer's.
---@param inst Solid
---@param mass? number
---@param radius? number
---@return engine.Physics
function ChangeToFlyingCharacterPhysics(inst, mass, radius) end

--- Makes a body collide as a ghost's does.
---@param inst Solid
---@return engine.Physics
function ChangeToGhostPhysics(inst) end

--- Makes a body a giant's.
---@param inst Solid
---@param mass? number
---@param radius? number
function ChangeToGiantCharacterPhysics(inst, mass, radius) end

--- Makes a body an item's.
---@param inst Solid
---@param mass? number
---@param radius? number
---@return engine.Physics
function ChangeToInventoryItemPhysics(inst, mass, radius) end

--- Makes a body an obstacle that hits what items hit.
---@param inst Solid
---@return engine.Physics
function ChangeToInventoryPhysics(inst) end

--- Makes a body a fixed obstacle.
---@param inst Solid
---@param radius? number
---@param height? number
---@return engine.Physics
function ChangeToObstaclePhysics(inst, radius, height) end

--- Makes a body a fixed obstacle that boats hit too.
---@param inst Solid
---@return engine.Physics
function ChangeToWaterObstaclePhysics(inst) end

---@type ChaseAndAttack
ChaseAndAttack = nil

---@type ChaseAndRam
ChaseAndRam = nil

---@type ChattyNode
ChattyNode = nil

--- Whether `flags` has any bit of `mask`.
---@param flags number
---@param mask number
---@return boolean
function checkbit(flags, mask) end

---@param ... any
---@return any
function checkbool(...) end

---@param ... any
---@return any
function checkentity(...) end

---@param ... any
---@return any
function checknumber(...) end

---@param ... any
---@return any
function checkstring(...) end

---@param ... any
---@return any
function checkuint(...) end

--- The list's item at `index`, which wraps around.
---@param list any[]
---@param index number
---@return any
function circular_index(list, index) end

--- `index`, wrapped into 1..`count`.
---@param count number
---@param index number
---@return number
function circular_index_number(count, index) end

--- `value` held within `min` and `max`.
---@param value number
---@param min number
---@param max number
---@return number
function Clamp(value, min, max) end

--- Declares a class, as `Class(ctor)` or `Class(base, ctor)`. It starts as a copy of its base, whose constructor is not called for it. `setters` names properties, each with a function to call after every store.
---@param base? any
---@param ctor? any
---@param setters? any
---@return any
function Class(base, ctor, setters) end

---@type table
ClassRegistry = nil

--- `flags` without the bits of `mask`.
---@param flags number
---@param mask number
---@return number
function clearbit(flags, mask) end

--- Removes every entry of a table.
---@param table any
function cleartable(table) end

---@type table
CLIENT_MOD_RPC = nil

---@type table
CLIENT_MOD_RPC_HANDLERS = nil

---@type engine.ClientSleepable
ClientSleepable = nil

---@type table
CLOTHING = nil

---@class G.CommonHandlers
---@field [any] any
CommonHandlers = {}

--- Whether it was stunned too lately to be stunned again.
---@param inst Stunnable
---@param delay? number
---@param mostInARow? number
---@param skipCooldown? (fun(inst: Actor, lastHit: number, delay?: number): any)
---@return boolean
function CommonHandlers.HitRecoveryDelay(inst, delay, mostInARow, skipCooldown) end

--- Goes to `attack` on `doattack`, unless it is busy with anything but a hit.
---@return EventHandler
function CommonHandlers.OnAttack() end

--- Goes to `hit` on `attacked`, unless it is busy or has just been stunned.
---@param cooldown? any
---@param mostInARow? number
---@param skipCooldown? (fun(inst: Actor, lastHit: number, delay?: number): any)
---@return EventHandler
function CommonHandlers.OnAttacked(cooldown, mostInARow, skipCooldown) end

--- Goes to `death` on `death`.
---@return EventHandler
function CommonHandlers.OnDeath() end

--- Goes to `electrocute` on `electrocute`.
---@return EventHandler
function CommonHandlers.OnElectrocute() end

--- Goes to `abyss_fall` on `onfallinvoid`, if it should fall.
---@return EventHandler
function CommonHandlers.OnFallInVoid() end

--- Goes to `frozen` on `freeze`, if it is alive.
---@return EventHandler
function CommonHandlers.OnFreeze() end

--- Like `OnFreeze`, also for something with no health.
---@return EventHandler
function CommonHandlers.OnFreezeEx() end

--- Goes to `hop_pre` on `onhop`.
---@return EventHandler
function CommonHandlers.OnHop() end

--- Starts and stops walking or running, as the locomotor wants.
---@param canRun? boolean
---@param canWalk? boolean
---@return EventHandler
function CommonHandlers.OnLocomote(canRun, canWalk) end

--- At the animation's end, takes up a sleep that was put off, or else goes on to a state or function.
---@param next? (fun(inst: Actor): any)|string
---@return EventHandler
function CommonHandlers.OnNoSleepAnimOver(next) end

--- Like `OnNoSleepAnimOver`, at the end of the queue of animations.
---@param next? (fun(inst: Actor): any)|string
---@return EventHandler
function CommonHandlers.OnNoSleepAnimQueueOver(next) end

--- Like `OnNoSleepTimeEvent`, at a frame.
---@param frame number
---@param fn? (fun(inst: Actor): any)
---@return TimeEvent
function CommonHandlers.OnNoSleepFrameEvent(frame, fn) end

--- At a time, takes up a sleep that was put off, or else calls `fn`.
---@param time number
---@param fn? (fun(inst: Actor): any)
---@return TimeEvent
function CommonHandlers.OnNoSleepTimeEvent(time, fn) end

--- Goes to `sink` on `onsink`, if it should drown.
---@return EventHandler
function CommonHandlers.OnSink() end

--- Goes to `sleep` on `gotosleep`.
---@return EventHandler
function CommonHandlers.OnSleep() end

--- Like `OnSleep`, but a state tagged `nosleep` puts the sleep off.
---@return EventHandler
function CommonHandlers.OnSleepEx() end

--- Plays a footstep on `step`.
---@return EventHandler
function CommonHandlers.OnStep() end

--- Goes to `wake` on `onwakeup`, unless the state is tagged `nowake`.
---@return EventHandler
function CommonHandlers.OnWakeEx() end

--- Forgets when it was last stunned.
---@param inst Stunnable
function CommonHandlers.ResetHitRecoveryDelay(inst) end

--- Notes that it has just been stunned.
---@param inst Stunnable
function CommonHandlers.UpdateHitRecoveryDelay(inst) end

---@class G.CommonStates
---@field [any] any
CommonStates = {}

--- Adds the states of jumping into water, which are unsupported when entered.
---@param states State[]
function CommonStates.AddAmphibiousCreatureHopStates(states) end

--- Adds `hit`, `attack` and `death`.
---@param states State[]
---@param timelines? table<string, any[]>
---@param animations? table<string, (fun(inst: Actor): string)|string>
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddCombatStates(states, timelines, animations, fns) end

--- Adds `death`, which drops the loot.
---@param states State[]
---@param timeline? any[]
---@param animation? string
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddDeathState(states, timeline, animation, fns) end

--- Adds the states of being shocked, which are unsupported when entered.
---@param states State[]
function CommonStates.AddElectrocuteStates(states) end

--- Adds `frozen` and `thaw`. The functions are called as the ice is put on and taken off.
---@param states State[]
---@param onCovered? (fun(inst: Actor): any)
---@param onCleared? (fun(inst: Actor): any)
function CommonStates.AddFrozenStates(states, onCovered, onCleared) end

--- Adds `hit`.
---@param states State[]
---@param timeline? any[]
---@param animation? (fun(inst: Actor): string)|string
function CommonStates.AddHitState(states, timeline, animation) end

--- Adds the states of jumping onto boats, which are unsupported when entered.
---@param states State[]
function CommonStates.AddHopStates(states) end

--- Adds `idle`, which one time in ten goes on to `funnyState`.
---@param states State[]
---@param funnyState? string
---@param animation? (fun(inst: Actor): string)|string
---@param timeline? any[]
function CommonStates.AddIdle(states, funnyState, animation, timeline) end

--- Adds `init`, which goes straight on to `idle` or another state.
---@param states State[]
---@param next? string
function CommonStates.AddInitState(states, next) end

--- Adds `run_start`, `run` and `run_stop`.
---@param states State[]
---@param timelines? table<string, any[]>
---@param animations? table<string, (fun(inst: Actor): string)|string>
---@param softStop? any
---@param delayStart? boolean
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddRunStates(states, timelines, animations, softStop, delayStart, fns) end

--- Like `AddSimpleState`, and does the buffered action at `time` unless there is a timeline.
---@param states State[]
---@param name string
---@param animation string
---@param time? number
---@param tags? string[]
---@param next? string
---@param timeline? any[]
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddSimpleActionState(states, name, animation, time, tags, next, timeline, fns) end

--- Adds the states of running, with one animation for all.
---@param states State[]
---@param animation? (fun(inst: Actor): string)|string
---@param timelines? table<string, any[]>
function CommonStates.AddSimpleRunStates(states, animation, timelines) end

--- Adds a state that plays an animation and then goes to `next`, or to `idle`.
---@param states State[]
---@param name string
---@param animation string
---@param tags? string[]
---@param next? string
---@param timeline? any[]
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddSimpleState(states, name, animation, tags, next, timeline, fns) end

--- Adds the states of walking, with one animation for all.
---@param states State[]
---@param animation? (fun(inst: Actor): string)|string
---@param timelines? table<string, any[]>
function CommonStates.AddSimpleWalkStates(states, animation, timelines) end

--- Adds the states of drowning, which are unsupported when entered.
---@param states State[]
function CommonStates.AddSinkAndWashAshoreStates(states) end

--- The game's older spelling of `AddSinkAndWashAshoreStates`.
---@param states State[]
function CommonStates.AddSinkAndWashAsoreStates(states) end

--- Adds the states of sleep that go with `OnSleepEx` and `OnWakeEx`.
---@param states State[]
---@param timelines? table<string, any[]>
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddSleepExStates(states, timelines, fns) end

--- Adds `sleep`, `sleeping` and `wake`.
---@param states State[]
---@param timelines? table<string, any[]>
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddSleepStates(states, timelines, fns) end

--- Adds the states of falling into the void, which are unsupported when entered.
---@param states State[]
function CommonStates.AddVoidFallStates(states) end

--- Adds `walk_start`, `walk` and `walk_stop`.
---@param states State[]
---@param timelines? table<string, any[]>
---@param animations? table<string, (fun(inst: Actor): string)|string>
---@param softStop? any
---@param delayStart? boolean
---@param fns? table<string, (fun(inst: Actor, params?: any): any)>
function CommonStates.AddWalkStates(states, timelines, animations, softStop, delayStart, fns) end

--- Appends the items of `lists` to `target`, and returns it.
---@param target any[]
---@param ... any[]
---@return any[]
function ConcatArrays(target, ...) end

---@type ConditionNode
ConditionNode = nil

---@type ConditionWaitNode
ConditionWaitNode = nil

--- `"PRODUCTION"`
---@type string
CONFIGURATION = nil

--- `true`
---@type boolean
CONSOLE_ENABLED = nil

--- A name with an adjective, before it unless `USE_PREFIX` says otherwise.
---@param inst? EntityScript
---@param name? string
---@param adjective string
---@return string
function ConstructAdjectivedName(inst, name, adjective) end

--- What each construction site needs.
---@type table<string, Ingredient[]>
CONSTRUCTION_PLANS = nil

---@type Filter[]
CRAFTING_FILTER_DEFS = nil

---@type table<string, Filter>
CRAFTING_FILTERS = nil

--- A function that gives a point near the first corner of a box, up to the box's size away on each axis.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return (fun(): number, ...)
function CreateBoxEmitter(x1, y1, z1, x2, y2, z2) end

--- A function that gives a point within a circle.
---@param radius number
---@return (fun(): number, ...)
function CreateCircleEmitter(radius) end

--- A function that gives a point in the square of half-width `radius`.
---@param radius number
---@return (fun(): number, ...)
function CreateDiscEmitter(radius) end

--- A new entity, with no transform and no components.
---@param name? string
---@return EntityScript
function CreateEntity(name) end

--- A prefab that stands for a skin, and cannot be spawned. A prefab file returns it like any other.
---@param name string
---@param info table<string, any>
---@return Prefab
function CreatePrefabSkin(name, info) end

--- A function that gives a point on a circle.
---@param radius number
---@return (fun(): number, ...)
function CreateRingEmitter(radius) end

--- A function that gives a point on a sphere.
---@param radius number
---@return (fun(): number, ...)
function CreateSphereEmitter(radius) end

--- A new table. The sizes are only hints.
---@param items? any
---@param fields? any
---@return table<string, any>
function createTable(items, fields) end

---@class G.CurrentRelease
---@field [any] any
CurrentRelease = {}

---@param ... any
---@return any
function CurrentRelease.GreaterOrEqualTo(...) end

---@param ... any
---@return any
function CurrentRelease.PrintID(...) end

--- `""`
---@type string
CWD = nil

--- Source code that returns `value`, or assigns it to `name`. `compact` leaves out spaces and metatables.
---@param value any
---@param name? string
---@param compact? boolean
---@param indent? number
---@return string
function DataDumper(value, name, compact, indent) end

---@type DataGrid
DataGrid = nil

---@type engine.DebugRender
DebugRender = nil

--- The call stack as text, from the level `start`. Of a long one, it has the `top` and `bottom` levels.
---@param start? number
---@param top? number
---@param bottom? number
---@return string
function debugstack(start, top, bottom) end

--- One line of the call stack: by default, that of whoever called the caller.
---@param level? number
---@return string
function debugstack_oneline(level) end

--- Numbers a recipe of which a station has only so many.
---@param name string
function DeclareLimitedCraftingRecipe(name) end

--- Undoes `ZipAndEncodeSaveData`.
---@param data? { str?: string }
---@return any
function DecodeAndUnzipSaveData(data) end

--- Undoes `ZipAndEncodeString`. Damaged text gives an empty table.
---@param encoded any
---@return any
function DecodeAndUnzipString(encoded) end

---@type DeconstructRecipe
DeconstructRecipe = nil

---@type DecoratorNode
DecoratorNode = nil

--- A copy of every table within `value`, keys included. Metatables are shared, and cycles are kept.
---@param value any
---@return any
function deepcopy(value) end

--- Like `deepcopy`, but a table that has a metatable becomes its `tostring`.
---@param value any
---@return any
function deepcopynometa(value) end

--- Keeps a burning thing out of saves, unless it is a tree or a structure.
---@param inst EntityScript
function DefaultBurnFn(inst) end

--- Chars a corpse, and erodes it.
---@param inst EntityScript
function DefaultBurntCorpseFn(inst) end

--- Replaces `inst` with a stack of ash as large as its own.
---@param inst EntityScript
function DefaultBurntFn(inst) end

--- Leaves `inst` as a ruin tagged `burnt`, emptied and with its workings gone. Pushes `burntup`.
---@param inst EntityScript
function DefaultBurntStructureFn(inst) end

--- Chars a corpse that has been put out, and erodes it soon.
---@param inst EntityScript
function DefaultExtinguishCorpseFn(inst) end

--- Takes back `DefaultBurnFn`.
---@param inst EntityScript
function DefaultExtinguishFn(inst) end

--- Starts `inst` smoldering.
---@param inst EntityScript
function DefaultIgniteFn(inst) end

--- Whether it is night, and `inst` is at peace.
---@param inst EntityScript
---@return boolean
function DefaultSleepTest(inst) end

--- Whether the night is over, or `inst` is disturbed.
---@param inst EntityScript
---@return boolean
function DefaultWakeTest(inst) end

--- Removes every entity near `inst` that has a tag, or all of a list of tags.
---@param tags string|string[]
---@param inst EntityScript
---@param radius number
function DeleteCloseEntsWithTag(tags, inst, radius) end

--- The angle between two directions, from 0 to 180 degrees.
---@param a number
---@param b number
---@return number
function DiffAngle(a, b) end

--- The angle between two directions, from 0 to π.
---@param a number
---@param b number
---@return number
function DiffAngleRad(a, b) end

--- The squared distance between two points, by `x` and `y`.
---@param a table
---@param b table
---@return number
function Dist2dSq(a, b) end

--- `"Steam"`
---@type string
DIST_PLATFORM = nil

--- The squared distance between two points, given as vectors, as lists, or as `x1, z1, x2, z2`.
---@param a any
---@param b any
---@param x2? any
---@param z2? any
---@return number
function distsq(a, b, x2, z2) end

--- The squared distance between two points, by `x` and `y`.
---@param a table
---@param b table
---@return number
function DistXYSq(a, b) end

--- The squared distance between two points, by `x` and `z`.
---@param a table
---@param b table
---@return number
function DistXZSq(a, b) end

---@type DoAction
DoAction = nil

--- Prints a table's entries in key order, and those of the tables within it down to `depth` levels.
---@param value any
---@param indent? number
---@param depth? number
---@param visited? table
---@param quiet? boolean
function dumptable(value, indent, depth, visited, quiet) end

--- Like `dumptable`, but prints nothing for nil or an empty table.
---@param value any
---@param indent? number
---@param depth? number
---@param visited? table
function dumptablequiet(value, indent, depth, visited) end

---@type DynamicPosition
DynamicPosition = nil

---@type engine.DynamicShadow
DynamicShadow = nil

---@type EmitterManagerClass
EmitterManager = nil

---@class G.EMOJI_ITEMS
---@field [any] any
EMOJI_ITEMS = {}

---@class G.EMOJI_ITEMS.emoji_abigail
---@field input_name string # `"abigail"`
---@field rarity string # `"EMOJI_ITEMS.emoji_abigail.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_abigail.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_abigail = {}

---@class G.EMOJI_ITEMS.emoji_abigail.data
---@field item_type string # `"emoji_abigail"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_abigail.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_abigail.data = {}

---@class G.EMOJI_ITEMS.emoji_alchemyengine
---@field input_name string # `"alchemy"`
---@field rarity string # `"EMOJI_ITEMS.emoji_alchemyengine.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_alchemyengine.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_alchemyengine = {}

---@class G.EMOJI_ITEMS.emoji_alchemyengine.data
---@field item_type string # `"emoji_alchemyengine"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_alchemyengine.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_alchemyengine.data = {}

---@class G.EMOJI_ITEMS.emoji_arcane
---@field input_name string # `"arcane"`
---@field rarity string # `"EMOJI_ITEMS.emoji_arcane.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_arcane.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_arcane = {}

---@class G.EMOJI_ITEMS.emoji_arcane.data
---@field item_type string # `"emoji_arcane"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_arcane.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_arcane.data = {}

---@class G.EMOJI_ITEMS.emoji_backpack
---@field input_name string # `"backpack"`
---@field rarity string # `"EMOJI_ITEMS.emoji_backpack.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_backpack.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_backpack = {}

---@class G.EMOJI_ITEMS.emoji_backpack.data
---@field item_type string # `"emoji_backpack"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_backpack.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_backpack.data = {}

---@class G.EMOJI_ITEMS.emoji_battle
---@field input_name string # `"battle"`
---@field rarity string # `"EMOJI_ITEMS.emoji_battle.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_battle.rarity_modifier"`
---@field release_group number # `40`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_battle = {}

---@class G.EMOJI_ITEMS.emoji_battle.data
---@field item_type string # `"emoji_battle"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_battle.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_battle.data = {}

---@class G.EMOJI_ITEMS.emoji_beefalo
---@field input_name string # `"beefalo"`
---@field rarity string # `"EMOJI_ITEMS.emoji_beefalo.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_beefalo.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_beefalo = {}

---@class G.EMOJI_ITEMS.emoji_beefalo.data
---@field item_type string # `"emoji_beefalo"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_beefalo.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_beefalo.data = {}

---@class G.EMOJI_ITEMS.emoji_beehive
---@field input_name string # `"beehive"`
---@field rarity string # `"EMOJI_ITEMS.emoji_beehive.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_beehive.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_beehive = {}

---@class G.EMOJI_ITEMS.emoji_beehive.data
---@field item_type string # `"emoji_beehive"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_beehive.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_beehive.data = {}

---@class G.EMOJI_ITEMS.emoji_berry_bush
---@field input_name string # `"berry"`
---@field rarity string # `"EMOJI_ITEMS.emoji_berry_bush.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_berry_bush.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_berry_bush = {}

---@class G.EMOJI_ITEMS.emoji_berry_bush.data
---@field item_type string # `"emoji_berry_bush"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_berry_bush.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_berry_bush.data = {}

---@class G.EMOJI_ITEMS.emoji_carrot
---@field input_name string # `"carrot"`
---@field rarity string # `"EMOJI_ITEMS.emoji_carrot.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_carrot.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_carrot = {}

---@class G.EMOJI_ITEMS.emoji_carrot.data
---@field item_type string # `"emoji_carrot"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_carrot.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_carrot.data = {}

---@class G.EMOJI_ITEMS.emoji_chest
---@field input_name string # `"chest"`
---@field rarity string # `"EMOJI_ITEMS.emoji_chest.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_chest.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_chest = {}

---@class G.EMOJI_ITEMS.emoji_chest.data
---@field item_type string # `"emoji_chest"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_chest.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_chest.data = {}

---@class G.EMOJI_ITEMS.emoji_chester
---@field input_name string # `"chester"`
---@field rarity string # `"EMOJI_ITEMS.emoji_chester.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_chester.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_chester = {}

---@class G.EMOJI_ITEMS.emoji_chester.data
---@field item_type string # `"emoji_chester"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_chester.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_chester.data = {}

---@class G.EMOJI_ITEMS.emoji_crockpot
---@field input_name string # `"crockpot"`
---@field rarity string # `"EMOJI_ITEMS.emoji_crockpot.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_crockpot.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_crockpot = {}

---@class G.EMOJI_ITEMS.emoji_crockpot.data
---@field item_type string # `"emoji_crockpot"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_crockpot.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_crockpot.data = {}

---@class G.EMOJI_ITEMS.emoji_egg
---@field input_name string # `"egg"`
---@field rarity string # `"EMOJI_ITEMS.emoji_egg.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_egg.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_egg = {}

---@class G.EMOJI_ITEMS.emoji_egg.data
---@field item_type string # `"emoji_egg"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_egg.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_egg.data = {}

---@class G.EMOJI_ITEMS.emoji_eyeball
---@field input_name string # `"eyeball"`
---@field rarity string # `"EMOJI_ITEMS.emoji_eyeball.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_eyeball.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_eyeball = {}

---@class G.EMOJI_ITEMS.emoji_eyeball.data
---@field item_type string # `"emoji_eyeball"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_eyeball.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_eyeball.data = {}

---@class G.EMOJI_ITEMS.emoji_eyeplant
---@field input_name string # `"eyeplant"`
---@field rarity string # `"EMOJI_ITEMS.emoji_eyeplant.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_eyeplant.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_eyeplant = {}

---@class G.EMOJI_ITEMS.emoji_eyeplant.data
---@field item_type string # `"emoji_eyeplant"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_eyeplant.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_eyeplant.data = {}

---@class G.EMOJI_ITEMS.emoji_faketeeth
---@field input_name string # `"faketeeth"`
---@field rarity string # `"EMOJI_ITEMS.emoji_faketeeth.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_faketeeth.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_faketeeth = {}

---@class G.EMOJI_ITEMS.emoji_faketeeth.data
---@field item_type string # `"emoji_faketeeth"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_faketeeth.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_faketeeth.data = {}

---@class G.EMOJI_ITEMS.emoji_farm
---@field input_name string # `"farm"`
---@field rarity string # `"EMOJI_ITEMS.emoji_farm.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_farm.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_farm = {}

---@class G.EMOJI_ITEMS.emoji_farm.data
---@field item_type string # `"emoji_farm"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_farm.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_farm.data = {}

---@class G.EMOJI_ITEMS.emoji_fire
---@field input_name string # `"fire"`
---@field rarity string # `"EMOJI_ITEMS.emoji_fire.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_fire.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_fire = {}

---@class G.EMOJI_ITEMS.emoji_fire.data
---@field item_type string # `"emoji_fire"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_fire.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_fire.data = {}

---@class G.EMOJI_ITEMS.emoji_firepit
---@field input_name string # `"firepit"`
---@field rarity string # `"EMOJI_ITEMS.emoji_firepit.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_firepit.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_firepit = {}

---@class G.EMOJI_ITEMS.emoji_firepit.data
---@field item_type string # `"emoji_firepit"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_firepit.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_firepit.data = {}

---@class G.EMOJI_ITEMS.emoji_flex
---@field input_name string # `"flex"`
---@field rarity string # `"EMOJI_ITEMS.emoji_flex.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_flex.rarity_modifier"`
---@field release_group number # `40`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_flex = {}

---@class G.EMOJI_ITEMS.emoji_flex.data
---@field item_type string # `"emoji_flex"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_flex.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_flex.data = {}

---@class G.EMOJI_ITEMS.emoji_florid_postern
---@field input_name string # `"portal"`
---@field rarity string # `"EMOJI_ITEMS.emoji_florid_postern.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_florid_postern.rarity_modifier"`
---@field release_group number # `135`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_florid_postern = {}

---@class G.EMOJI_ITEMS.emoji_florid_postern.data
---@field item_type string # `"emoji_florid_postern"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_florid_postern.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_florid_postern.data = {}

---@class G.EMOJI_ITEMS.emoji_ghost
---@field input_name string # `"ghost"`
---@field rarity string # `"EMOJI_ITEMS.emoji_ghost.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_ghost.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_ghost = {}

---@class G.EMOJI_ITEMS.emoji_ghost.data
---@field item_type string # `"emoji_ghost"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_ghost.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_ghost.data = {}

---@class G.EMOJI_ITEMS.emoji_gold
---@field input_name string # `"gold"`
---@field rarity string # `"EMOJI_ITEMS.emoji_gold.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_gold.rarity_modifier"`
---@field release_group number # `40`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_gold = {}

---@class G.EMOJI_ITEMS.emoji_gold.data
---@field item_type string # `"emoji_gold"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_gold.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_gold.data = {}

---@class G.EMOJI_ITEMS.emoji_grave
---@field input_name string # `"grave"`
---@field rarity string # `"EMOJI_ITEMS.emoji_grave.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_grave.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_grave = {}

---@class G.EMOJI_ITEMS.emoji_grave.data
---@field item_type string # `"emoji_grave"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_grave.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_grave.data = {}

---@class G.EMOJI_ITEMS.emoji_hambat
---@field input_name string # `"hambat"`
---@field rarity string # `"EMOJI_ITEMS.emoji_hambat.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_hambat.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_hambat = {}

---@class G.EMOJI_ITEMS.emoji_hambat.data
---@field item_type string # `"emoji_hambat"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_hambat.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_hambat.data = {}

---@class G.EMOJI_ITEMS.emoji_hammer
---@field input_name string # `"hammer"`
---@field rarity string # `"EMOJI_ITEMS.emoji_hammer.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_hammer.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_hammer = {}

---@class G.EMOJI_ITEMS.emoji_hammer.data
---@field item_type string # `"emoji_hammer"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_hammer.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_hammer.data = {}

---@class G.EMOJI_ITEMS.emoji_heart
---@field input_name string # `"heart"`
---@field rarity string # `"EMOJI_ITEMS.emoji_heart.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_heart.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_heart = {}

---@class G.EMOJI_ITEMS.emoji_heart.data
---@field item_type string # `"emoji_heart"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_heart.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_heart.data = {}

---@class G.EMOJI_ITEMS.emoji_horn
---@field input_name string # `"horn"`
---@field rarity string # `"EMOJI_ITEMS.emoji_horn.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_horn.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_horn = {}

---@class G.EMOJI_ITEMS.emoji_horn.data
---@field item_type string # `"emoji_horn"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_horn.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_horn.data = {}

---@class G.EMOJI_ITEMS.emoji_hunger
---@field input_name string # `"hunger"`
---@field rarity string # `"EMOJI_ITEMS.emoji_hunger.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_hunger.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_hunger = {}

---@class G.EMOJI_ITEMS.emoji_hunger.data
---@field item_type string # `"emoji_hunger"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_hunger.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_hunger.data = {}

---@class G.EMOJI_ITEMS.emoji_lightbulb
---@field input_name string # `"lightbulb"`
---@field rarity string # `"EMOJI_ITEMS.emoji_lightbulb.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_lightbulb.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_lightbulb = {}

---@class G.EMOJI_ITEMS.emoji_lightbulb.data
---@field item_type string # `"emoji_lightbulb"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_lightbulb.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_lightbulb.data = {}

---@class G.EMOJI_ITEMS.emoji_meat_big
---@field input_name string # `"meat"`
---@field rarity string # `"EMOJI_ITEMS.emoji_meat_big.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_meat_big.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_meat_big = {}

---@class G.EMOJI_ITEMS.emoji_meat_big.data
---@field item_type string # `"emoji_meat_big"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_meat_big.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_meat_big.data = {}

---@class G.EMOJI_ITEMS.emoji_pig
---@field input_name string # `"pig"`
---@field rarity string # `"EMOJI_ITEMS.emoji_pig.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_pig.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_pig = {}

---@class G.EMOJI_ITEMS.emoji_pig.data
---@field item_type string # `"emoji_pig"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_pig.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_pig.data = {}

---@class G.EMOJI_ITEMS.emoji_poop
---@field input_name string # `"poop"`
---@field rarity string # `"EMOJI_ITEMS.emoji_poop.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_poop.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_poop = {}

---@class G.EMOJI_ITEMS.emoji_poop.data
---@field item_type string # `"emoji_poop"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_poop.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_poop.data = {}

---@class G.EMOJI_ITEMS.emoji_redgem
---@field input_name string # `"redgem"`
---@field rarity string # `"EMOJI_ITEMS.emoji_redgem.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_redgem.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_redgem = {}

---@class G.EMOJI_ITEMS.emoji_redgem.data
---@field item_type string # `"emoji_redgem"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_redgem.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_redgem.data = {}

---@class G.EMOJI_ITEMS.emoji_refine
---@field input_name string # `"refine"`
---@field rarity string # `"EMOJI_ITEMS.emoji_refine.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_refine.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_refine = {}

---@class G.EMOJI_ITEMS.emoji_refine.data
---@field item_type string # `"emoji_refine"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_refine.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_refine.data = {}

---@class G.EMOJI_ITEMS.emoji_resurrection_stone
---@field input_name string # `"resurrection"`
---@field rarity string # `"EMOJI_ITEMS.emoji_resurrection_stone.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_resurrection_stone.rarity_modifier"`
---@field release_group number # `135`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_resurrection_stone = {}

---@class G.EMOJI_ITEMS.emoji_resurrection_stone.data
---@field item_type string # `"emoji_resurrection_stone"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_resurrection_stone.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_resurrection_stone.data = {}

---@class G.EMOJI_ITEMS.emoji_salt
---@field input_name string # `"salt"`
---@field rarity string # `"EMOJI_ITEMS.emoji_salt.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_salt.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_salt = {}

---@class G.EMOJI_ITEMS.emoji_salt.data
---@field item_type string # `"emoji_salt"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_salt.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_salt.data = {}

---@class G.EMOJI_ITEMS.emoji_sanity
---@field input_name string # `"sanity"`
---@field rarity string # `"EMOJI_ITEMS.emoji_sanity.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_sanity.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_sanity = {}

---@class G.EMOJI_ITEMS.emoji_sanity.data
---@field item_type string # `"emoji_sanity"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_sanity.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_sanity.data = {}

---@class G.EMOJI_ITEMS.emoji_sciencemachine
---@field input_name string # `"sciencemachine"`
---@field rarity string # `"EMOJI_ITEMS.emoji_sciencemachine.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_sciencemachine.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_sciencemachine = {}

---@class G.EMOJI_ITEMS.emoji_sciencemachine.data
---@field item_type string # `"emoji_sciencemachine"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_sciencemachine.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_sciencemachine.data = {}

---@class G.EMOJI_ITEMS.emoji_shadowmanipulator
---@field input_name string # `"shadow"`
---@field rarity string # `"EMOJI_ITEMS.emoji_shadowmanipulator.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_shadowmanipulator.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_shadowmanipulator = {}

---@class G.EMOJI_ITEMS.emoji_shadowmanipulator.data
---@field item_type string # `"emoji_shadowmanipulator"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_shadowmanipulator.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_shadowmanipulator.data = {}

---@class G.EMOJI_ITEMS.emoji_shovel
---@field input_name string # `"shovel"`
---@field rarity string # `"EMOJI_ITEMS.emoji_shovel.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_shovel.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_shovel = {}

---@class G.EMOJI_ITEMS.emoji_shovel.data
---@field item_type string # `"emoji_shovel"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_shovel.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_shovel.data = {}

---@class G.EMOJI_ITEMS.emoji_skull
---@field input_name string # `"skull"`
---@field rarity string # `"EMOJI_ITEMS.emoji_skull.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_skull.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_skull = {}

---@class G.EMOJI_ITEMS.emoji_skull.data
---@field item_type string # `"emoji_skull"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_skull.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_skull.data = {}

---@class G.EMOJI_ITEMS.emoji_thumbsup
---@field input_name string # `"thumbsup"`
---@field rarity string # `"EMOJI_ITEMS.emoji_thumbsup.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_thumbsup.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_thumbsup = {}

---@class G.EMOJI_ITEMS.emoji_thumbsup.data
---@field item_type string # `"emoji_thumbsup"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_thumbsup.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_thumbsup.data = {}

---@class G.EMOJI_ITEMS.emoji_tophat
---@field input_name string # `"tophat"`
---@field rarity string # `"EMOJI_ITEMS.emoji_tophat.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_tophat.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_tophat = {}

---@class G.EMOJI_ITEMS.emoji_tophat.data
---@field item_type string # `"emoji_tophat"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_tophat.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_tophat.data = {}

---@class G.EMOJI_ITEMS.emoji_torch
---@field input_name string # `"torch"`
---@field rarity string # `"EMOJI_ITEMS.emoji_torch.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_torch.rarity_modifier"`
---@field release_group number # `40`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_torch = {}

---@class G.EMOJI_ITEMS.emoji_torch.data
---@field item_type string # `"emoji_torch"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_torch.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_torch.data = {}

---@class G.EMOJI_ITEMS.emoji_trap
---@field input_name string # `"trap"`
---@field rarity string # `"EMOJI_ITEMS.emoji_trap.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_trap.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_trap = {}

---@class G.EMOJI_ITEMS.emoji_trap.data
---@field item_type string # `"emoji_trap"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_trap.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_trap.data = {}

---@class G.EMOJI_ITEMS.emoji_trophy
---@field input_name string # `"trophy"`
---@field rarity string # `"EMOJI_ITEMS.emoji_trophy.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_trophy.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_trophy = {}

---@class G.EMOJI_ITEMS.emoji_trophy.data
---@field item_type string # `"emoji_trophy"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_trophy.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_trophy.data = {}

---@class G.EMOJI_ITEMS.emoji_wave
---@field input_name string # `"wave"`
---@field rarity string # `"EMOJI_ITEMS.emoji_wave.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_wave.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_wave = {}

---@class G.EMOJI_ITEMS.emoji_wave.data
---@field item_type string # `"emoji_wave"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_wave.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_wave.data = {}

---@class G.EMOJI_ITEMS.emoji_web
---@field input_name string # `"web"`
---@field rarity string # `"EMOJI_ITEMS.emoji_web.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_web.rarity_modifier"`
---@field release_group number # `32`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_web = {}

---@class G.EMOJI_ITEMS.emoji_web.data
---@field item_type string # `"emoji_web"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_web.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_web.data = {}

---@class G.EMOJI_ITEMS.emoji_wormhole
---@field input_name string # `"wormhole"`
---@field rarity string # `"EMOJI_ITEMS.emoji_wormhole.rarity"`
---@field rarity_modifier string # `"EMOJI_ITEMS.emoji_wormhole.rarity_modifier"`
---@field release_group number # `43`
---@field skin_tags table
---@field type string # `"emoji"`
---@field [any] any
EMOJI_ITEMS.emoji_wormhole = {}

---@class G.EMOJI_ITEMS.emoji_wormhole.data
---@field item_type string # `"emoji_wormhole"`
---@field requires_validation boolean # `true`
---@field utf8_str string # `"EMOJI_ITEMS.emoji_wormhole.data.utf8_str"`
---@field [any] any
EMOJI_ITEMS.emoji_wormhole.data = {}

---@type engine.Entity
Entity = nil

--- Whether the stategraph of `inst` has a corpse to leave.
---@param inst EntityScript
---@return boolean|nil
function EntityHasCorpse(inst) end

---@type EntityScript
EntityScript = nil

--- Every entity that has not been removed, by GUID.
---@type table<number, EntityScript>
Ents = nil

---@type engine.EnvelopeManager
EnvelopeManager = nil

--- Removes a persistent string, then calls `done`.
---@param name string
---@param done? function
function ErasePersistentString(name, done) end

--- Fades `inst` away over `seconds`, then removes it.
---@param inst EntityScript
---@param seconds? number
function ErodeAway(inst, seconds) end

--- Fades `inst` away over `seconds`, then shows it again if `restore` is set, and calls `done`.
---@param inst EntityScript
---@param seconds? number
---@param done? fun(inst: EntityScript)
---@param restore? boolean
function ErodeCB(inst, seconds, done, restore) end

--- A pattern that matches exactly this text.
---@param subject string
---@return string
function escape_lua_pattern(subject) end

---@type EventHandler
EventHandler = nil

---@type EventNode
EventNode = nil

---@type EventProcessor
EventProcessor = nil

--- The items of `list` that are not in `excluded`.
---@param list? any[]
---@param excluded any[]
---@return any[]
function ExceptionArrays(list, excluded) end

--- A copy of `list` with `item` appended, `times` times or once.
---@param list any[]
---@param item any
---@param times? number
---@return any[]
function ExtendedArray(list, item, times) end

---@type FaceEntity
FaceEntity = nil

---@type FailIfRunningDecorator
FailIfRunningDecorator = nil

---@type FailIfSuccessDecorator
FailIfSuccessDecorator = nil

--- Like `FindEntity`, but skips the dead, and gives the squared distance too.
---@param inst? EntityScript
---@param radius number
---@param ignoreHeight? boolean
---@param must? string[]
---@param cant? string[]
---@param oneOf? string[]
---@param test? (fun(found: EntityScript, inst: EntityScript): any)
---@return any ...
function FindClosestEntity(inst, radius, ignoreHeight, must, cant, oneOf, test) end

--- The nearest visible player, and the squared distance.
---@param x number
---@param y number
---@param z number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayer(x, y, z, alive) end

--- The nearest visible player within `range`, and the squared distance.
---@param x number
---@param y number
---@param z number
---@param range number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayerInRange(x, y, z, range, alive) end

--- The nearest visible player within a squared range, and the squared distance.
---@param x number
---@param y number
---@param z number
---@param rangeSquared number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayerInRangeSq(x, y, z, rangeSquared, alive) end

--- Like `FindClosestPlayerInRangeSq`, among the players on land.
---@param x number
---@param y number
---@param z number
---@param rangeSquared number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayerOnLandInRangeSq(x, y, z, rangeSquared, alive) end

--- The nearest visible player within `range` of `inst`, and the squared distance.
---@param inst EntityScript
---@param range number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayerToInst(inst, range, alive) end

--- Like `FindClosestPlayerToInst`, among the players on land.
---@param inst EntityScript
---@param range number
---@param alive? boolean
---@return EntityScript|nil
---@return number|nil
function FindClosestPlayerToInstOnLand(inst, range, alive) end

--- The nearest visible entity other than `inst` that has the right tags and passes `test`.
---@param inst? EntityScript
---@param radius number
---@param test? (fun(found: EntityScript, inst: EntityScript): any)
---@param must? string[]
---@param cant? string[]
---@param oneOf? string[]
---@return EntityScript|nil
function FindEntity(inst, radius, test, must, cant, oneOf) end

---@type FindLight
FindLight = nil

--- A point of ground `range` away from `from`.
---@param from Vector3
---@param range? number
---@return Vector3|nil
function FindNearbyLand(from, range) end

--- A point of ocean `range` away from `from`.
---@param from Vector3
---@param range? number
---@return Vector3|nil
function FindNearbyOcean(from, range) end

--- The visible players within `range`.
---@param x number
---@param y number
---@param z number
---@param range number
---@param alive? boolean
---@return EntityScript[]
function FindPlayersInRange(x, y, z, range, alive) end

--- The visible players within `range`, nearest first.
---@param x number
---@param y number
---@param z number
---@param range number
---@param alive? boolean
---@return EntityScript[]
function FindPlayersInRangeSortedByDistance(x, y, z, range, alive) end

--- The visible players within a squared range.
---@param x number
---@param y number
---@param z number
---@param rangeSquared number
---@param alive? boolean
---@return EntityScript[]
function FindPlayersInRangeSq(x, y, z, rangeSquared, alive) end

--- The visible players within a squared range, nearest first.
---@param x number
---@param y number
---@param z number
---@param rangeSquared number
---@param alive? boolean
---@return EntityScript[]
function FindPlayersInRangeSqSortedByDistance(x, y, z, rangeSquared, alive) end

--- An offset from `from` that ends in open water.
---@param from Vector3
---@param angle number
---@param radius number
---@param attempts? number
---@param checkPath? boolean
---@param ignoreWalls? boolean
---@param test? (fun(point: Vector3): any)
---@param allowBoats? boolean
---@return Vector3|nil
---@return number|nil
---@return boolean|nil
function FindSwimmableOffset(from, angle, radius, attempts, checkPath, ignoreWalls, test, allowBoats) end

--- Tries offsets around a circle, on alternate sides of `angle`, until one passes `test`.
---@param angle number
---@param radius number
---@param attempts? number
---@param test (fun(point: Vector3): any)
---@return Vector3|nil
---@return number|nil
---@return boolean|nil
function FindValidPositionByFan(angle, radius, attempts, test) end

--- An offset from `from` that ends on ground.
---@param from Vector3
---@param angle number
---@param radius number
---@param attempts? number
---@param checkPath? boolean
---@param ignoreWalls? boolean
---@param test? (fun(point: Vector3): any)
---@param allowWater? boolean
---@param allowBoats? boolean
---@return Vector3|nil
---@return number|nil
---@return boolean|nil
function FindWalkableOffset(from, angle, radius, attempts, checkPath, ignoreWalls, test, allowWater, allowBoats) end

--- The text with its first letter in capitals, and 1 if that changed it.
---@param subject string
---@return string
---@return number
function FirstToUpper(subject) end

--- A list of the values in `tree` and in the tables within it. With `unique`, each comes once.
---@param tree table
---@param unique? boolean
---@return any[]
function FlattenTree(tree, unique) end

---@type Follow
Follow = nil

---@type engine.Follower
Follower = nil

---@type engine.FontManager
FontManager = nil

--- A `TimeEvent`, with the time in frames.
---@param frame number
---@param fn (fun(inst: Actor, ...: any): any)
---@return TimeEvent
function FrameEvent(frame, fn) end

---@type FrontEnd
FrontEnd = nil

--- Calls `value` with the other arguments if it is a function, and otherwise returns it.
---@param value any
---@param ... any
---@return any ...
function FunctionOrValue(value, ...) end

--- Seasons dishes, with each spice, and adds them to the `spicedfoods` module.
---@param dishes table<string, Dish>
function GenerateSpicedFoods(dishes) end

--- An error handler that adds the call stack to the message.
---@param error any
---@return string
function generic_error(error) end

--- What `speaker` says when an action fails for `reason`.
---@param speaker EntityScript|string
---@param action string
---@param reason? string|string[]
---@return string|nil
function GetActionFailString(speaker, action, reason) end

--- An action's label.
---@param action string
---@param variant? string|string[]
---@return string
function GetActionString(action, variant) end

--- The game's characters, then the mods'.
---@return string[]
function GetActiveCharacterList() end

--- The sound of a `sharp` or `dull` weapon on the armour in `inventory`, if that has one.
---@param inventory { ArmorHasTag: (fun(tag: string): any) }
---@param edge? string
---@return string|nil
function GetArmorImpactSound(inventory, edge) end

--- The build that draws a skin.
---@param skin? string
---@return any
function GetBuildForItem(skin) end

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

--- The one of `entities` that is nearest to `inst`.
---@param inst EntityScript
---@param entities table
---@return EntityScript|nil
function GetClosest(inst, entities) end

--- The nearest entity other than `inst` that has a tag, or all of a list of tags.
---@param tags string|string[]
---@param inst EntityScript
---@param radius number
---@return EntityScript|nil
function GetClosestInstWithTag(tags, inst, radius) end

--- The sound of a weapon on a creature.
---@param inst EntityScript
---@param edge? string
---@return string
function GetCreatureImpactSound(inst, edge) end

--- The selected entity.
---@return EntityScript|nil
function GetDebugEntity() end

--- What `speaker` says on examining `item`.
---@param speaker EntityScript|string
---@param item EntityScript
---@param variant? string|string[]
---@return string
function GetDescription(speaker, item, variant) end

--- Adds to a description the remarks that the item's state calls for.
---@param line? string
---@param speech table
---@param speaker EntityScript|string
---@param item EntityScript
---@param variant? string|string[]
---@return string|nil
function GetDescription_AddSpecialCases(line, speech, speaker, item, variant) end

--- The display name of the entity with that GUID, or `""`.
---@param guid number
---@return string
function GetEntityDisplayName(guid) end

--- The debug string of the entity with that GUID, or `""`.
---@param guid number
---@return string
function GetEntityString(guid) end

--- The values of a table with gaps, as a list in the order of their keys.
---@param table table
---@return any[]
function GetFlattenedSparse(table) end

--- The symbol of the frame that a skin of this rarity is shown in.
---@param rarity string
---@return string
function GetFrameSymbolForRarity(rarity) end

--- A setting of the world, or else of its game mode.
---@param name string
---@return any
function GetGameModeProperty(name) end

--- The key of `CHARACTER_GENDERS` that lists a character, or `"DEFAULT"`.
---@param character string
---@return string
function GetGenderStrings(character) end

--- Whether dead players become ghosts.
---@return boolean
function GetGhostEnabled() end

--- Whether ghosts drain the sanity of the living.
---@return boolean
function GetGhostSanityDrain() end

--- The atlas of an inventory image. An unknown image gets the game's last atlas, unless `noFallback` is set.
---@param image string
---@param noFallback? boolean
---@return string|nil
function GetInventoryItemAtlas(image, noFallback) end

--- The temperature where an entity stands.
---@param inst EntityScript
---@return number
function GetLocalTemperature(inst) end

--- How many inventory slots a player has in a game mode.
---@param mode string
---@return number
function GetMaxItemSlots(mode) end

--- The game's atlas for a map icon.
---@param image string
---@return string|nil
function GetMinimapAtlas(image) end

--- The value of a mod's option: the user's choice, or else its default. Outside `modmain.lua` it needs the mod's folder name.
---@param name? any
---@param modname? string
---@param local_? any
---@return any
function GetModConfigData(name, modname, local_) end

--- The `name` in a mod's `modinfo.lua`.
---@param modname? string
---@return any
function GetModFancyName(modname) end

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

--- The sound of a weapon on an object.
---@param inst EntityScript
---@param edge? string
---@return string
function GetObjectImpactSound(inst, edge) end

--- `ThePlayer`, by its old name.
---@return any
function GetPlayer() end

--- The entries of `TheNet:GetClientTable` that are players.
---@return Client[]
function GetPlayerClientTable() end

--- The popup with that code: the game's, or a mod's.
---@param code? any
---@param mod? string
---@return any
function GetPopupFromPopupCode(code, mod) end

--- The id of the popup with that code.
---@param code? any
---@param mod? string
---@return any
function GetPopupIDFromPopupCode(code, mod) end

--- Whether ghosts can revive at the portal.
---@return boolean
function GetPortalRez() end

--- The name of a skin's large portrait.
---@param skin string
---@return any
function GetPortraitNameForItem(skin) end

--- Any entity near `inst` that has a tag, or all of a list of tags.
---@param tags string|string[]
---@param inst EntityScript
---@param radius number
---@return EntityScript|nil
function GetRandomInstWithTag(tags, inst, radius) end

--- One of a table's values, or nothing if it is nil or empty.
---@param table? any[]|table<any, any>
---@return any
function GetRandomItem(table) end

--- One of a table's keys, and its value.
---@param table table
---@return any
---@return any
function GetRandomItemWithIndex(table) end

--- One of a table's keys.
---@param table table<any, any>
---@return any
function GetRandomKey(table) end

--- A number from `min` to `max`.
---@param min number
---@param max number
---@return number
function GetRandomMinMax(min, max) end

--- A number within `variance` of `base`.
---@param base number
---@param variance number
---@return number
function GetRandomWithVariance(base, variance) end

--- Simulated milliseconds since the start.
---@return number
function getrealtime() end

--- The atlas of a scrapbook icon.
---@param image string
---@return string|nil
function GetScrapbookIconAtlas(image) end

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

--- A wave with a period of two seconds, times `speed`, on the game's clock or on `inst`'s age.
---@param speed? number
---@param absolute? boolean
---@param inst? EntityScript
---@return number
function GetSineVal(speed, absolute, inst) end

--- The atlas of a skill tree's background.
---@param image string
---@return string|nil
function GetSkilltreeBG(image) end

--- The atlas of a skill's icon.
---@param image string
---@return string|nil
function GetSkilltreeIconAtlas(image) end

--- The description of a skin that a mod has registered. Any other is unsupported.
---@param skin? string
---@return table<string, any>
function GetSkinData(skin) end

--- The name of a skin's inventory image.
---@param skin string
---@return string
function GetSkinInvIconName(skin) end

--- Where players appear: `"fixed"` or `"scatter"`.
---@return string
function GetSpawnMode() end

--- What a mime, a ghost or another speaker with no words says. Like `STRINGS`, it has none of the game's text.
---@param character? string
---@return string|nil
function GetSpecialCharacterString(character) end

--- The size of an item's stack, or 1.
---@param inst EntityScript
---@return number
function GetStackSize(inst) end

--- The ticks run so far, paused ones included.
---@return number
function GetStaticTick() end

--- The time in seconds, pauses included.
---@return number
function GetStaticTime() end

--- What `speaker` says on a topic, or else what the generic character says.
---@param speaker EntityScript|string
---@param topic? string
---@param variant? string|string[]
---@param nilIfMissing? boolean
---@return string|nil
function GetString(speaker, topic, variant, nilIfMissing) end

--- The number of entries. A nil table has none.
---@param table? table
---@return number
function GetTableSize(table) end

--- The seconds until a task runs, or -1.
---@param task? entities.Task
---@return number
function GetTaskRemaining(task) end

--- The time at which a task runs, or -1.
---@param task? entities.Task
---@return number
function GetTaskTime(task) end

--- The temperature of the nearest zone that covers a point, or else of the fumaroles there, or else of the world.
---@param x number
---@param z number
---@return number
function GetTemperatureAtXZ(x, z) end

--- The ticks run so far.
---@return number
function GetTick() end

--- The tick that a time falls in.
---@param seconds number
---@return number
function GetTickForTime(seconds) end

--- The seconds in a tick.
---@return number
function GetTickTime() end

--- The game time, in seconds.
---@return number
function GetTime() end

--- The time at which a tick starts.
---@param tick number
---@return number
function GetTimeForTick(tick) end

--- The wall clock, in milliseconds.
---@return number
function GetTimeReal() end

--- The wall clock, in seconds.
---@return number
function GetTimeRealSeconds() end

--- The recipe of that name, if it can be crafted in this game mode and season.
---@param name? any
---@return Recipe|nil
function GetValidRecipe(name) end

--- The sound of a weapon on a wall.
---@param inst EntityScript
---@param edge? string
---@return string
function GetWallImpactSound(inst, edge) end

--- `TheWorld`, by its old name.
---@return any
function GetWorld() end

--- The ID of each tile by name, with the old names that no new tile has taken over.
---@return table<string, number>
function GetWorldTileMap() end

--- Declares globals, so that they can be read while nil and assigned from a function.
---@param ... string
function global(...) end

---@type engine.GraphicsOptions
GraphicsOptions = nil

---@type engine.GroundCreep
GroundCreep = nil

---@type engine.GroundCreepEntity
GroundCreepEntity = nil

--- Takes a mod's RPC from the engine, on a client.
---@param tick any
---@param namespace string
---@param id any
---@param data any
function HandleClientModRPC(tick, namespace, id, data) end

--- Takes a mod's RPC from the engine, on the server.
---@param sender any
---@param tick any
---@param namespace string
---@param id any
---@param data any
function HandleModRPC(sender, tick, namespace, id, data) end

--- Takes one of `RPC` from the engine, on the server.
---@param sender any
---@param tick any
---@param code any
---@param data any
function HandleRPC(sender, tick, code, data) end

--- Runs the handlers of the RPCs that have arrived.
function HandleRPCQueue() end

--- Takes a mod's RPC from the engine, on a shard.
---@param sender any
---@param tick any
---@param namespace string
---@param id any
---@param data any
function HandleShardModRPC(sender, tick, namespace, id, data) end

--- The 32-bit hash of a string, whatever its letter case.
---@param text number|string
---@return number
function hash(text) end

--- The parts of a colour such as `#ff8000`, up to 1.
---@param hex string
---@return number
---@return number
---@return number
function HexToPercentColor(hex) end

--- The parts of a colour such as `#ff8000`, up to 255.
---@param hex string
---@return number
---@return number
---@return number
function HexToRGB(hex) end

--- `"hibernate"`
---@type string
HIBERNATE = nil

--- Suspends the running thread until `WakeTask`.
---@return any ...
function Hibernate() end

--- Runs `node` if `condition` holds at the start.
---@param condition? any
---@param name? any
---@param node? any
---@return any
function IfNode(condition, name, node) end

--- Runs `node` in parallel with a `MultiConditionNode`.
---@param start? any
---@param keep? any
---@param name? any
---@param node? any
---@return any
function IfThenDoWhileNode(start, keep, name, node) end

---@type Image
Image = nil

---@type engine.ImageWidget
ImageWidget = nil

--- Whether the world has finished loading.
---@return boolean
function InGamePlay() end

---@type boolean
inGamePlay = nil

---@type Ingredient
Ingredient = nil

---@type Input
Input = nil

---@type engine.TheInputProxy
InputProxy = nil

---@type engine.TheInventory
InventoryProxy = nil

--- Visits a list from its end. The index that comes with each item is one less than the item's own.
---@param list any[]
---@return function
---@return any[]
---@return number
function ipairs_reverse(list) end

--- `false`
---@type boolean
IS_STEAM_DECK = nil

--- Whether any of the lunar new year's events is on.
---@return boolean
function IsAny_YearOfThe_EventActive() end

--- Whether any festival is on.
---@return boolean
function IsAnyFestivalEventActive() end

--- Whether `inst` has another visible player within a squared range.
---@param inst EntityScript
---@param rangeSquared number
---@param alive? boolean
---@return boolean
function IsAnyOtherPlayerNearInst(inst, rangeSquared, alive) end

--- Whether a visible player is within `range`.
---@param x number
---@param y number
---@param z number
---@param range number
---@param alive? boolean
---@return boolean
function IsAnyPlayerInRange(x, y, z, range, alive) end

--- Whether a visible player is within a squared range.
---@param x number
---@param y number
---@param z number
---@param rangeSquared number
---@param alive? boolean
---@return boolean
function IsAnyPlayerInRangeSq(x, y, z, rangeSquared, alive) end

--- Whether any seasonal event is on.
---@return boolean
function IsAnySpecialEventActive() end

--- Whether `value` is NaN or infinite.
---@param value any
---@return boolean
function isbadnumber(value) end

--- Whether a kind of ingredient is health or sanity.
---@param type? any
---@return boolean
function IsCharacterIngredient(type) end

--- Whether this is a games console.
---@return boolean
function IsConsole() end

--- Whether a skin is a character's plain look.
---@param skin string
---@return boolean
function IsDefaultCharacterSkin(skin) end

--- Whether a downloadable addition is switched on.
---@param index number
---@return boolean
function IsDLCEnabled(index) end

--- Whether `inst` has died. One with no health counts as dead only if `needsHealth` is true.
---@param inst EntityScript
---@param needsHealth? boolean
---@return boolean
function IsEntityDead(inst, needsHealth) end

--- Like `IsEntityDead`, and true of a player's ghost too.
---@param inst EntityScript
---@param needsHealth? boolean
---@return boolean
function IsEntityDeadOrGhost(inst, needsHealth) end

--- Whether electric blows do `inst` no extra harm.
---@param inst EntityScript
---@return boolean|nil
function IsEntityElectricImmune(inst) end

--- Whether a festival is on.
---@param event any
---@return boolean
function IsFestivalEventActive(event) end

--- Whether `value` is infinite.
---@param value any
---@return boolean
function isinf(value) end

--- Whether the main menu is running, and not a world. It never is.
---@return boolean
function IsInFrontEnd() end

--- Whether a tile is a kind of land.
---@param tile number
---@return boolean
function IsLandTile(tile) end

--- Whether this is Linux.
---@return boolean
function IsLinux() end

--- Whether a mod added the dish to that cooker.
---@param cooker? string
---@param product? string
---@return boolean
function IsModCookingProduct(cooker, product) end

--- Whether `value` is NaN.
---@param value any
---@return boolean
function isnan(value) end

--- Whether this is a computer.
---@return boolean
function IsNotConsole() end

--- Whether `value` is even.
---@param value number
---@return boolean
function IsNumberEven(value) end

--- Whether a tile is a kind of ocean.
---@param tile number
---@return boolean
function IsOceanTile(tile) end

--- Whether a menu has paused the local player. The world goes on.
---@return boolean
function IsPaused() end

--- Whether this is a PlayStation 4.
---@return boolean
function IsPS4() end

--- Whether this is a PlayStation 5.
---@return boolean
function IsPS5() end

--- Whether this is the WeGame edition.
---@return boolean
function IsRail() end

--- Whether `GetValidRecipe` finds it.
---@param name? any
---@return boolean
function IsRecipeValid(name) end

--- Whether a game mode allows a recipe.
---@param mode string
---@param recipe string
---@return boolean
function IsRecipeValidInGameMode(mode, recipe) end

--- Whether a seasonal event is on.
---@param event any
---@return boolean
function IsSpecialEventActive(event) end

--- Whether this is the Steam edition.
---@return boolean
function IsSteam() end

--- Whether this is a Steam Deck.
---@return boolean
function IsSteamDeck() end

--- Whether a table has no entries.
---@param table table
---@return boolean
function IsTableEmpty(table) end

--- Whether a kind of ingredient is something that a station holds.
---@param type? any
---@return boolean
function IsTechIngredient(type) end

--- Whether this is Windows.
---@return boolean
function IsWin32() end

--- Whether `point` lies in the cone from `origin` along `forward` that is `width` radians wide.
---@param origin Vector3
---@param forward Vector3
---@param width number
---@param point Vector3
---@return boolean
function IsWithinAngle(origin, forward, width, point) end

--- Whether a folder name is that of a mod from the Steam Workshop.
---@param modname? string
---@return boolean
function IsWorkshopMod(modname) end

--- Whether this is an Xbox One.
---@return boolean
function IsXB1() end

---@class G.ITEM_DISPLAY_BLACKLIST
---@field abigail_flower_ancient boolean # `true`
---@field abigail_flower_creepy boolean # `true`
---@field abigail_flower_formal boolean # `true`
---@field abigail_flower_funeral boolean # `true`
---@field abigail_flower_gladiator boolean # `true`
---@field abigail_flower_handmedown boolean # `true`
---@field abigail_flower_ice boolean # `true`
---@field abigail_flower_lunar boolean # `true`
---@field abigail_flower_lureplant boolean # `true`
---@field abigail_flower_magma boolean # `true`
---@field abigail_flower_masquerade boolean # `true`
---@field abigail_flower_nature boolean # `true`
---@field abigail_flower_pirate boolean # `true`
---@field abigail_flower_rose boolean # `true`
---@field abigail_flower_shadow boolean # `true`
---@field abigail_flower_survivor boolean # `true`
---@field abigail_flower_victorian boolean # `true`
---@field abigail_flower_yule boolean # `true`
---@field anchor_nautical_item boolean # `true`
---@field armor_dragonfly_fangedcollar boolean # `true`
---@field armor_dragonfly_haramaki boolean # `true`
---@field armor_dragonfly_lamellar boolean # `true`
---@field armor_dragonfly_roman boolean # `true`
---@field armor_lunarplant_husk_brave boolean # `true`
---@field armor_lunarplant_husk_knight boolean # `true`
---@field beebox_hermit_yule boolean # `true`
---@field bernie_cat_active boolean # `true`
---@field bernie_cat_big boolean # `true`
---@field bernie_cat_lunar_build boolean # `true`
---@field bernie_cat_shadow_build boolean # `true`
---@field bernie_dog_active boolean # `true`
---@field bernie_dog_big boolean # `true`
---@field bernie_dog_lunar_build boolean # `true`
---@field bernie_dog_shadow_build boolean # `true`
---@field berrybush_cawnival boolean # `true`
---@field berrybush_mystical boolean # `true`
---@field berrybush_swamp boolean # `true`
---@field berrybush_waxed_cawnival boolean # `true`
---@field berrybush_waxed_mystical boolean # `true`
---@field berrybush_waxed_swamp boolean # `true`
---@field boat_grass_pirate_item boolean # `true`
---@field boat_nautical_item boolean # `true`
---@field boat_pirate_skin_item boolean # `true`
---@field boat_tesla_item boolean # `true`
---@field boat_wagstaff_item boolean # `true`
---@field bundlewrap_cawnival boolean # `true`
---@field bundlewrap_gothic boolean # `true`
---@field bundlewrap_kitchen boolean # `true`
---@field bundlewrap_metal boolean # `true`
---@field bundlewrap_mystical boolean # `true`
---@field bundlewrap_vintage boolean # `true`
---@field cave_entrance_fantasy boolean # `true`
---@field cave_entrance_gothic boolean # `true`
---@field cave_exit_fantasy boolean # `true`
---@field cave_exit_gothic boolean # `true`
---@field chester_eyebone_horn boolean # `true`
---@field chester_eyebone_lamb boolean # `true`
---@field chester_eyebone_mystical boolean # `true`
---@field chester_eyebone_walrus boolean # `true`
---@field dock_woodposts_carved2_item boolean # `true`
---@field dock_woodposts_carved3_item boolean # `true`
---@field dock_woodposts_carved_item boolean # `true`
---@field dock_woodposts_decorated2_item boolean # `true`
---@field dock_woodposts_decorated3_item boolean # `true`
---@field dock_woodposts_decorated_item boolean # `true`
---@field dock_woodposts_kitchen2_item boolean # `true`
---@field dock_woodposts_kitchen3_item boolean # `true`
---@field dock_woodposts_kitchen_item boolean # `true`
---@field dragonflychest_upgraded_fantasy boolean # `true`
---@field dragonflychest_upgraded_kraken boolean # `true`
---@field dragonling_bat_builder boolean # `true`
---@field dragonling_batp_builder boolean # `true`
---@field dragonling_mantis_builder boolean # `true`
---@field dragonling_winter_builder boolean # `true`
---@field dragonling_wyvern_builder boolean # `true`
---@field dug_berrybush_cawnival boolean # `true`
---@field dug_berrybush_mystical boolean # `true`
---@field dug_berrybush_swamp boolean # `true`
---@field dug_berrybush_waxed_cawnival boolean # `true`
---@field dug_berrybush_waxed_mystical boolean # `true`
---@field dug_berrybush_waxed_swamp boolean # `true`
---@field dug_gravestone_fantasy boolean # `true`
---@field dug_gravestone_fantasy2 boolean # `true`
---@field dug_gravestone_fantasy3 boolean # `true`
---@field dug_gravestone_fantasy4 boolean # `true`
---@field dug_gravestone_gothic boolean # `true`
---@field dug_gravestone_gothic2 boolean # `true`
---@field dug_gravestone_gothic3 boolean # `true`
---@field dug_gravestone_gothic4 boolean # `true`
---@field eyeplant_bulb_trap_plantera boolean # `true`
---@field eyeturret_anitem boolean # `true`
---@field fence_ancient_item boolean # `true`
---@field fence_factory_item boolean # `true`
---@field fence_fantasy_item boolean # `true`
---@field fence_gingerbread_item boolean # `true`
---@field fence_gothic_item boolean # `true`
---@field fence_picketbrown_item boolean # `true`
---@field fence_pickettan_item boolean # `true`
---@field fence_picketwhite_item boolean # `true`
---@field fence_shell_item boolean # `true`
---@field fence_victorianblack_item boolean # `true`
---@field fence_victorianbrass_item boolean # `true`
---@field fence_victorianbronze_item boolean # `true`
---@field fencegate_ancient_item boolean # `true`
---@field fencegate_gingerbread_item boolean # `true`
---@field fencegate_gothic_item boolean # `true`
---@field fencegate_picketbrown_item boolean # `true`
---@field fencegate_pickettan_item boolean # `true`
---@field fencegate_picketwhite_item boolean # `true`
---@field fencegate_shell_item boolean # `true`
---@field fencegate_victorianblack_item boolean # `true`
---@field fencegate_victorianbrass_item boolean # `true`
---@field fencegate_victorianbronze_item boolean # `true`
---@field firestaff_bee boolean # `true`
---@field firestaff_gungnir boolean # `true`
---@field firestaff_hockey boolean # `true`
---@field firestaff_lance boolean # `true`
---@field firestaff_northern boolean # `true`
---@field firestaff_rose boolean # `true`
---@field gemsocket_crystal boolean # `true`
---@field gemsocket_hallowpylon boolean # `true`
---@field gemsocket_mystical boolean # `true`
---@field glomling_beardeddragon_builder boolean # `true`
---@field glomling_puft_builder boolean # `true`
---@field glomling_winter_builder boolean # `true`
---@field glommerflower_fantasy boolean # `true`
---@field goggleshat_fedora boolean # `true`
---@field hermit_chair_rocking_yule boolean # `true`
---@field hermitcrab_lightpost_yule boolean # `true`
---@field hermitcrab_teashop_yule boolean # `true`
---@field hermithotspring_constr_yule boolean # `true`
---@field hermithotspring_yule boolean # `true`
---@field hermithouse2_yule boolean # `true`
---@field hermithouse_construction1_yule boolean # `true`
---@field hermithouse_construction2_yule boolean # `true`
---@field hermithouse_construction3_yule boolean # `true`
---@field hermithouse_ornament_bow boolean # `true`
---@field hermithouse_ornament_coral boolean # `true`
---@field hermithouse_ornament_driftwood boolean # `true`
---@field hermithouse_ornament_mushroom boolean # `true`
---@field hermithouse_ornament_saltcrystal boolean # `true`
---@field hermithouse_ornament_sanddollar boolean # `true`
---@field hermithouse_ornament_snowflake boolean # `true`
---@field hermithouse_ornament_stocking boolean # `true`
---@field hermithouse_ornament_wood boolean # `true`
---@field hermithouse_ornament_wreath boolean # `true`
---@field hermithouse_yule boolean # `true`
---@field hutch_fishbowl_fantasy boolean # `true`
---@field hutch_fishbowl_swamp boolean # `true`
---@field icestaff_bee boolean # `true`
---@field icestaff_gungnir boolean # `true`
---@field icestaff_hockey boolean # `true`
---@field icestaff_lance boolean # `true`
---@field icestaff_northern boolean # `true`
---@field icestaff_rose boolean # `true`
---@field insanityrock_fantasy boolean # `true`
---@field insanityrock_gothic boolean # `true`
---@field kitten_black_builder boolean # `true`
---@field kitten_winter_builder boolean # `true`
---@field lamb_cotl_builder boolean # `true`
---@field lamb_dark_builder boolean # `true`
---@field lamb_winter_builder boolean # `true`
---@field lunarmoth_bright_builder boolean # `true`
---@field mast_crabking_alt_item boolean # `true`
---@field mast_crabking_item boolean # `true`
---@field mast_malbatross_tesla_item boolean # `true`
---@field mast_malbatross_wagstaff_item boolean # `true`
---@field mast_nautical_item boolean # `true`
---@field mast_pirate_item boolean # `true`
---@field mast_rose_alt_item boolean # `true`
---@field mast_rose_item boolean # `true`
---@field mastupgrade_lightningrod_item_nautical boolean # `true`
---@field mastupgrade_lightningrod_nautical_top boolean # `true`
---@field mastupgradelamp_item_nautical boolean # `true`
---@field meatrack_hermit_multi_yule boolean # `true`
---@field meatrack_hermit_yule boolean # `true`
---@field minerhat_bonnet boolean # `true`
---@field minerhat_cowboy boolean # `true`
---@field minerhat_floppy boolean # `true`
---@field minerhat_western boolean # `true`
---@field minisign_fantasy_drawn boolean # `true`
---@field minisign_fantasy_item boolean # `true`
---@field minisign_ornate_drawn boolean # `true`
---@field minisign_ornate_item boolean # `true`
---@field minisign_picketbrown_drawn boolean # `true`
---@field minisign_picketbrown_item boolean # `true`
---@field minisign_pickettan_drawn boolean # `true`
---@field minisign_pickettan_item boolean # `true`
---@field minisign_picketwhite_drawn boolean # `true`
---@field minisign_picketwhite_item boolean # `true`
---@field moonstaff_crystal boolean # `true`
---@field moonstaff_portal boolean # `true`
---@field moonstaff_relic boolean # `true`
---@field moonstaff_swamp boolean # `true`
---@field ocean_trawler_pirate_kit boolean # `true`
---@field orangestaff_ancient boolean # `true`
---@field orangestaff_candycane boolean # `true`
---@field orangestaff_harlequin boolean # `true`
---@field orangestaff_rose boolean # `true`
---@field orangestaff_sharp boolean # `true`
---@field orangestaff_victorian boolean # `true`
---@field perdling_crow_builder boolean # `true`
---@field perdling_pelican_builder boolean # `true`
---@field perdling_pollyrogers_builder boolean # `true`
---@field perdling_puffin_builder boolean # `true`
---@field perdling_rooster_builder boolean # `true`
---@field perdling_winter_builder boolean # `true`
---@field portable_blender_porcelain_item boolean # `true`
---@field portable_blender_rustic_item boolean # `true`
---@field portable_blender_silver_item boolean # `true`
---@field portable_blender_survivor_item boolean # `true`
---@field portable_cook_pot_porcelain_item boolean # `true`
---@field portable_cook_pot_rustic_item boolean # `true`
---@field portable_cook_pot_silver_item boolean # `true`
---@field portable_cook_pot_survivor_item boolean # `true`
---@field portable_spicer_porcelain_item boolean # `true`
---@field portable_spicer_rustic_item boolean # `true`
---@field portable_spicer_silver_item boolean # `true`
---@field portable_spicer_survivor_item boolean # `true`
---@field pottedfern_cotl2 boolean # `true`
---@field pottedfern_cotl3 boolean # `true`
---@field pottedfern_rose2 boolean # `true`
---@field pottedfern_rose3 boolean # `true`
---@field pumpkinhat_2 boolean # `true`
---@field pumpkinhat_3 boolean # `true`
---@field pupington_woby_baddog_lunar boolean # `true`
---@field pupington_woby_baddog_shadow boolean # `true`
---@field pupington_woby_ribbon_lunar boolean # `true`
---@field pupington_woby_ribbon_shadow boolean # `true`
---@field puppy_chow_builder boolean # `true`
---@field puppy_tzu_builder boolean # `true`
---@field puppy_winter_builder boolean # `true`
---@field rainhat_bonnet boolean # `true`
---@field rainhat_cowboy boolean # `true`
---@field rainhat_floppy boolean # `true`
---@field rainhat_western boolean # `true`
---@field researchlab4_catcoon_costume boolean # `true`
---@field researchlab4_catcoon_costumep boolean # `true`
---@field researchlab4_chef boolean # `true`
---@field researchlab4_chester_costume boolean # `true`
---@field researchlab4_chester_costumep boolean # `true`
---@field researchlab4_derby boolean # `true`
---@field researchlab4_festive_bell_red_firehound boolean # `true`
---@field researchlab4_fish boolean # `true`
---@field researchlab4_glommer_costume boolean # `true`
---@field researchlab4_glommer_costumep boolean # `true`
---@field researchlab4_hutch_costume boolean # `true`
---@field researchlab4_hutch_costumep boolean # `true`
---@field researchlab4_merchant boolean # `true`
---@field researchlab4_tophat_circus boolean # `true`
---@field researchlab4_tophat_harlequin boolean # `true`
---@field researchlab4_tophat_spiked boolean # `true`
---@field researchlab4_tophat_wizard boolean # `true`
---@field researchlab4_western boolean # `true`
---@field researchlab4_witch_pyre boolean # `true`
---@field slingshot2_bandaged boolean # `true`
---@field slingshot2_nature boolean # `true`
---@field slingshot2_spiked boolean # `true`
---@field slingshot2_straws boolean # `true`
---@field slingshot2ex_bandaged boolean # `true`
---@field slingshot2ex_nature boolean # `true`
---@field slingshot2ex_spiked boolean # `true`
---@field slingshot2ex_straws boolean # `true`
---@field slingshot999ex_bandaged boolean # `true`
---@field slingshot999ex_nature boolean # `true`
---@field slingshot999ex_spiked boolean # `true`
---@field slingshot999ex_straws boolean # `true`
---@field slingshotex_bandaged boolean # `true`
---@field slingshotex_nature boolean # `true`
---@field slingshotex_spiked boolean # `true`
---@field slingshotex_straws boolean # `true`
---@field spear_wathgrithr_lightning_charged_lunar boolean # `true`
---@field spear_wathgrithr_lightning_charged_northern boolean # `true`
---@field spear_wathgrithr_lightning_charged_valkyrie boolean # `true`
---@field spear_wathgrithr_lightning_charged_wrestle boolean # `true`
---@field spear_wathgrithr_lightning_lunar boolean # `true`
---@field spear_wathgrithr_lightning_northern boolean # `true`
---@field spear_wathgrithr_lightning_valkyrie boolean # `true`
---@field spear_wathgrithr_lightning_wrestle boolean # `true`
---@field stagehand_carpet boolean # `true`
---@field stagehand_cawnival boolean # `true`
---@field stagehand_cawnival_alt boolean # `true`
---@field stagehand_dragonfly boolean # `true`
---@field stagehand_vintage boolean # `true`
---@field steeringwheel_nautical_item boolean # `true`
---@field steeringwheel_tesla_item boolean # `true`
---@field steeringwheel_wagstaff_item boolean # `true`
---@field tornado_crow boolean # `true`
---@field treasurechest_upgraded_ancient boolean # `true`
---@field treasurechest_upgraded_cake boolean # `true`
---@field treasurechest_upgraded_carpetbag boolean # `true`
---@field treasurechest_upgraded_clock boolean # `true`
---@field treasurechest_upgraded_corruption boolean # `true`
---@field treasurechest_upgraded_cotl_basic boolean # `true`
---@field treasurechest_upgraded_cotl_fancy boolean # `true`
---@field treasurechest_upgraded_crimson boolean # `true`
---@field treasurechest_upgraded_cupid boolean # `true`
---@field treasurechest_upgraded_gingerbread boolean # `true`
---@field treasurechest_upgraded_monster boolean # `true`
---@field treasurechest_upgraded_posh boolean # `true`
---@field treasurechest_upgraded_poshprint boolean # `true`
---@field treasurechest_upgraded_sacred boolean # `true`
---@field treasurechest_upgraded_steamertrunk boolean # `true`
---@field treasurechest_upgraded_traincase boolean # `true`
---@field treasurechest_upgraded_traveltrunk boolean # `true`
---@field treasurechest_upgraded_vintage boolean # `true`
---@field walkingplank_grass_pirate boolean # `true`
---@field walkingplank_nautical boolean # `true`
---@field walkingplank_pirate_skin boolean # `true`
---@field walkingplank_tesla boolean # `true`
---@field walkingplank_wagstaff boolean # `true`
---@field wall_dreadstone_relicitem boolean # `true`
---@field wall_hay_cornitem boolean # `true`
---@field wall_moonrock_victorianitem boolean # `true`
---@field wall_ruins_thulecite2 boolean # `true`
---@field wall_ruins_thulecite2_alt boolean # `true`
---@field wall_ruins_thulecite2item boolean # `true`
---@field wall_ruins_thulecite2item_alt boolean # `true`
---@field wall_ruins_thulecite_alt_item boolean # `true`
---@field wall_ruins_thuleciteitem boolean # `true`
---@field wall_ruins_victorianitem boolean # `true`
---@field wall_stone_ancient_alt_item boolean # `true`
---@field wall_stone_ancientitem boolean # `true`
---@field wall_stone_anitem boolean # `true`
---@field wall_stone_gothicitem boolean # `true`
---@field wall_stone_shellitem boolean # `true`
---@field wall_stone_victorianitem boolean # `true`
---@field wall_wood_ornateitem boolean # `true`
---@field wathgrithr_improvedhat_flower boolean # `true`
---@field wathgrithr_improvedhat_lunar boolean # `true`
---@field wathgrithr_improvedhat_valkyrie boolean # `true`
---@field wathgrithr_improvedhat_western boolean # `true`
---@field wathgrithr_improvedhat_wrestle boolean # `true`
---@field winona_catapult_item_fancy boolean # `true`
---@field winona_catapult_item_spike boolean # `true`
---@field winona_spotlight_item_fancy boolean # `true`
---@field winona_spotlight_item_spike boolean # `true`
---@field winonabattery_high_item_fancy boolean # `true`
---@field winonabattery_high_item_spike boolean # `true`
---@field winonabattery_low_item_fancy boolean # `true`
---@field winonabattery_low_item_spike boolean # `true`
---@field woby_big_baddog boolean # `true`
---@field woby_big_baddog_lunar boolean # `true`
---@field woby_big_baddog_shadow boolean # `true`
---@field woby_big_ribbon boolean # `true`
---@field woby_big_ribbon_lunar boolean # `true`
---@field woby_big_ribbon_shadow boolean # `true`
---@field wx78_scanner_catcoon_item boolean # `true`
---@field wx78_scanner_fancy_item boolean # `true`
---@field wx78_scanner_junky_item boolean # `true`
---@field wx78_scanner_succeeded_catcoon boolean # `true`
---@field wx78_scanner_succeeded_fancy boolean # `true`
---@field wx78_scanner_succeeded_junky boolean # `true`
---@field [any] any
ITEM_DISPLAY_BLACKLIST = {}

---@type engine.TheItems
ItemServerProxy = nil

--- Whether this is the Japanese edition for PlayStation 4.
---@return boolean
function JapaneseOnPS4() end

--- A new list with the items of all `lists`.
---@param ... any[]
---@return any[]
function JoinArrays(...) end

---@class G.json
---@field [any] any
json = {}

--- The value at `start`, and the position after it. `null` becomes nil.
---@param text any
---@param start? number
---@return any
---@return number
function json.decode(text, start) end

--- A value as JSON. An empty table is `[]`, and `'` is escaped, which other parsers refuse.
---@param value any
---@return string
function json.encode(value) end

--- Like `encode`, and leaves `'` alone.
---@param value any
---@return string
function json.encode_compliant(value) end

--- Stands for `null` in a table that is to be encoded.
---@return any
function json.null() end

---@type string
json_settings = nil

--- Ends a thread.
---@param task Task
function KillThread(task) end

--- Ends the threads that belong to `id`.
---@param id any
function KillThreadsWithID(id) end

--- Whether a file exists. The game's own art and sound are taken to.
---@param path string
---@param manifest? any
---@param name? any
---@return boolean
function kleifileexists(path, manifest, name) end

--- Compiles a Lua file. Gives its function, the text of its syntax error, or nil if it is missing.
---@param path string
---@param manifest? any
---@param name? any
---@return function|string|nil
function kleiloadlua(path, manifest, name) end

--- Tells the engine which mods are on.
--- Inert in Postern.
---@param mods? any
function kleiregistermods(mods) end

--- The mods that are installed.
---@type ModIndex
KnownModIndex = nil

---@type engine.Label
Label = nil

---@type Translator
LanguageTranslator = nil

---@type LatchNode
LatchNode = nil

--- Throws `inst` up and away from `launcher`.
---@param inst? EntityScript
---@param launcher? EntityScript
---@param speed? number
function Launch(inst, launcher, speed) end

--- Throws `inst` from a ring around `launcher`, away from it or at `degrees`. It gives the angle in radians.
---@param inst? EntityScript
---@param launcher? EntityScript
---@param speed number
---@param extraSpeed number
---@param height number
---@param radius number
---@param upward? number
---@param degrees? number
---@return number
function Launch2(inst, launcher, speed, extraSpeed, height, radius, upward, degrees) end

--- Throws `inst` from `launcher` towards `target`, or down the screen, give or take `spread` degrees.
---@param inst? EntityScript
---@param launcher? EntityScript
---@param target? EntityScript
---@param force? number
---@param height? number
---@param radius? number
---@param spread? number
function LaunchAt(inst, launcher, target, force, height, radius, spread) end

--- The Lava Arena's unlocks and quests. It is nil while mods load.
---@type CommunityProgression
Lavaarena_CommunityProgression = nil

---@type Leash
Leash = nil

--- The point `t` of the way from `a` to `b`, which may be numbers or vectors. `t` is not clamped.
---@param a any
---@param b any
---@param t any
---@return any
function Lerp(a, b, t) end

---@type engine.Light
Light = nil

---@type engine.LightWatcher
LightWatcher = nil

--- Finds a file as `require` would, and gives it as a function without running it. On failure it gives the reason.
---@param filename string
---@return any
function loadfile(filename) end

--- Runs a prefab file, registers the prefabs that it returns, and gives a list of all that it returned.
---@param path string
---@param batched? boolean
---@param assetRoot? string
---@return any[]
function LoadPrefabFile(path, batched, assetRoot) end

--- Runs a file under `scripts/` once, and gives what it returned.
---@param filename string
---@return any
function LoadScript(filename) end

---@class G.LOC
---@field [any] any
LOC = {}

--- The current entry of `LANGUAGE`.
---@return number
function LOC.GetLanguage() end

--- The languages of the game's own menu.
---@return number[]
function LOC.GetLanguages() end

--- The locale of an entry of `LANGUAGE`, or the current one.
---@param id? number
---@return Locale|nil
function LOC.GetLocale(id) end

--- The locale with a code such as `"zh"`.
---@param code? string
---@return Locale|nil
function LOC.GetLocaleByCode(code) end

--- The code of a language, or of the current one.
---@param id? number
---@return string
function LOC.GetLocaleCode(id) end

--- What is added to the names of images that show a character's name.
---@return string
function LOC.GetNamesImageSuffix() end

--- Whether text shrinks so that whole words fit.
---@return boolean
function LOC.GetShouldTextFit() end

--- How much text is scaled for the current language.
---@return number
function LOC.GetTextScale() end

--- Whether the language is other than English.
---@return boolean
function LOC.IsLocalized() end

--- Makes a locale the current one. nil is English.
---@param locale? Locale
function LOC.SetCurrentLocale(locale) end

--- Lets every entity catch up with `dt` seconds at once, but for players and what goes with them if `sparePlayers`.
---@param dt number
---@param sparePlayers? boolean
function LongUpdate(dt, sparePlayers) end

--- The player who has this user ID.
---@param userid any
---@return EntityScript|nil
function LookupPlayerInstByUserID(userid) end

---@type LoopNode
LoopNode = nil

--- The tables given to `SetSharedLootTable`, by name.
---@type table<string, ((number|string)[])[]>
LootTables = nil

--- The body of something that walks.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeCharacterPhysics(inst, mass, radius) end

--- Calls the component's `OnItemSourceNewOwner` and `OnItemSourceRemoved` as `item`, or its own entity, changes hands.
---@param watcher Watcher
---@param item? EntityScript
function MakeComponentAnInventoryItemSource(watcher, item) end

--- Makes the prefab of an item that becomes the prefab `structure` where it is placed.
---@param name string
---@param structure string
---@param bank string
---@param build? string
---@param animation? string
---@param assets? Asset[]
---@param floating? { size?: string, y_offset?: number, scale: any }
---@param tags? string[]
---@param burnable? boolean|{ fuelvalue?: number }
---@param options? KitOptions
---@param stackSize? number
---@param postInit? fun(inst: EntityScript)
---@return Prefab
function MakeDeployableKitItem(name, structure, bank, build, animation, assets, floating, tags, burnable, options, stackSize, postInit) end

--- Does nothing, as in the game, which keeps it for old mods.
function MakeDragonflyBait() end

--- The body of a flyer, which hits other flyers.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeFlyingCharacterPhysics(inst, mass, radius) end

--- The body of a giant that flies over all obstacles.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeFlyingGiantCharacterPhysics(inst, mass, radius) end

--- The body of a ghost, which passes through obstacles.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeGhostPhysics(inst, mass, radius) end

--- The body of a giant, which steps over small obstacles.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeGiantCharacterPhysics(inst, mass, radius) end

--- Lets `inst` be haunted, to no effect.
---@param inst EntityScript
---@param cooldown? number
---@param value? number
function MakeHauntable(inst, cooldown, value) end

--- A haunt turns `inst` into a prefab, or one of a list, by `chance` or half the time.
---@param inst EntityScript
---@param prefab? string|string[]
---@param chance? number
---@param value? number
---@param quiet? any
function MakeHauntableChangePrefab(inst, prefab, chance, value, quiet) end

--- A haunt fails.
---@param inst EntityScript
---@param chance? number
---@param cooldown? number
function MakeHauntableDropFirstItem(inst, chance, cooldown) end

--- A haunt freezes `inst`, by `chance` or half the time.
---@param inst EntityScript
---@param chance? number
---@param cooldown? number
---@param value? number
function MakeHauntableFreeze(inst, chance, cooldown, value) end

--- A haunt sends `inst`, which must have its stategraph by now, to `state`.
---@param inst? EntityScript
---@param state? string
---@param chance? number
---@param cooldown? number
---@param value? number
function MakeHauntableGoToState(inst, state, chance, cooldown, value) end

--- Like `MakeHauntableGoToState`, with a function that gives the chance.
---@param inst? EntityScript
---@param state? string
---@param chance? (fun(inst: EntityScript): number)
---@param cooldown? number
---@param value? number
function MakeHauntableGoToStateWithChanceFunction(inst, state, chance, cooldown, value) end

--- A haunt fails.
---@param inst EntityScript
---@param chance? number
---@param cooldown? number
function MakeHauntableIgnite(inst, chance, cooldown) end

--- A haunt throws `inst`.
---@param inst EntityScript
---@param chance? number
---@param speed? number
---@param cooldown? number
---@param value? number
function MakeHauntableLaunch(inst, chance, speed, cooldown, value) end

--- A haunt throws `inst`.
---@param inst EntityScript
---@param chance? number
---@param drop? number
---@param speed? number
---@param cooldown? number
---@param value? number
function MakeHauntableLaunchAndDropFirstItem(inst, chance, drop, speed, cooldown, value) end

--- A haunt throws `inst`, yet counts as a failure.
---@param inst EntityScript
---@param chance? number
---@param ignite? number
---@param speed? number
---@param cooldown? number
---@param value? number
function MakeHauntableLaunchAndIgnite(inst, chance, ignite, speed, cooldown, value) end

--- A haunt throws `inst`.
---@param inst EntityScript
---@param chance? number
---@param perish? number
---@param speed? number
---@param share? number
---@param cooldown? number
---@param value? number
function MakeHauntableLaunchAndPerish(inst, chance, perish, speed, share, cooldown, value) end

--- A haunt throws `inst`.
---@param inst EntityScript
---@param chance? number
---@param smash? number
---@param speed? number
---@param cooldown? number
---@param value? number
function MakeHauntableLaunchAndSmash(inst, chance, smash, speed, cooldown, value) end

--- A haunt throws `inst` or, now and then, turns it into a prefab.
---@param inst EntityScript
---@param chance? number
---@param changeChance? number
---@param speed? number
---@param cooldown? number
---@param prefab? string|string[]
---@param changeValue? number
---@param launchValue? number
---@param quiet? any
function MakeHauntableLaunchOrChangePrefab(inst, chance, changeChance, speed, cooldown, prefab, changeValue, launchValue, quiet) end

--- A haunt wakes `inst`, and makes it panic.
---@param inst EntityScript
---@param seconds? number
---@param chance? number
---@param cooldown? number
---@param value? number
function MakeHauntablePanic(inst, seconds, chance, cooldown, value) end

--- A haunt makes `inst` panic.
---@param inst EntityScript
---@param seconds? number
---@param chance? number
---@param ignite? number
---@param cooldown? number
---@param value? number
function MakeHauntablePanicAndIgnite(inst, seconds, chance, ignite, cooldown, value) end

--- A haunt fails.
---@param inst EntityScript
---@param share? number
---@param chance? number
---@param cooldown? number
function MakeHauntablePerish(inst, share, chance, cooldown) end

--- A haunt plays an animation and a sound, each of which may be ended later.
---@param inst EntityScript
---@param animation? string
---@param loop? boolean
---@param queue? boolean
---@param seconds? number
---@param ending? string
---@param loopEnding? boolean
---@param sound? string
---@param soundName? string
---@param soundSeconds? number
---@param chance? number
---@param cooldown? number
---@param value? number
function MakeHauntablePlayAnim(inst, animation, loop, queue, seconds, ending, loopEnding, sound, soundName, soundSeconds, chance, cooldown, value) end

--- A haunt fails.
---@param inst EntityScript
---@param chance? number
---@param cooldown? number
function MakeHauntableWork(inst, chance, cooldown) end

--- A haunt fails.
---@param inst EntityScript
---@param work? number
---@param ignite? number
---@param cooldown? number
function MakeHauntableWorkAndIgnite(inst, work, ignite, cooldown) end

--- A fixed body that slides, without bouncing, once it is given a mass.
---@param inst EntityScript
---@param radius number
---@param height? number
---@return engine.Physics
function MakeHeavyObstaclePhysics(inst, radius, height) end

--- Makes a creature freeze at a coldness of 4, and shatter in huge pieces.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Freezable
function MakeHugeFreezableCharacter(inst, symbol, offset) end

--- Adds and sets up `floater`. Call it on both sides.
---@param inst EntityScript
---@param size? string
---@param offset? number
---@param scale? number|number[]
---@param swapBank? any
---@param frame? number
---@param swap? FloatSwap
---@return Floater
function MakeInventoryFloatable(inst, size, offset, scale, swapBank, frame, swap) end

--- A small bouncing ball, as items have.
---@param inst EntityScript
---@param mass? number
---@param radius? number
---@return engine.Physics
function MakeInventoryPhysics(inst, mass, radius) end

--- Makes `inst` burn for `seconds`, or 30, and leave ash or, as a `structure`, a ruin.
---@param inst EntityScript
---@param seconds? number
---@param offset? Vector3
---@param structure? any
---@param symbol? string
---@return Burnable
function MakeLargeBurnable(inst, seconds, offset, structure, symbol) end

--- Makes a creature burn for 10 seconds once lit. Nearby fires do not light it.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@param scale? number
---@return Burnable
---@return Propagator
function MakeLargeBurnableCharacter(inst, symbol, offset, scale) end

--- Makes a corpse burn for `seconds`, or 10, and erode.
---@param inst EntityScript
---@param seconds? number
---@param symbol? string
---@param offset? Vector3
---@param scale? number
---@return Burnable
---@return Propagator
function MakeLargeBurnableCorpse(inst, seconds, symbol, offset, scale) end

--- Makes a creature freeze at a coldness of 3, and shatter in large pieces.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Freezable
function MakeLargeFreezableCharacter(inst, symbol, offset) end

--- Makes `inst` catch fire at a heat of 45 to 55, and spread it 6 to 8 units.
---@param inst EntityScript
---@return Propagator
function MakeLargePropagator(inst) end

--- Makes `inst` burn for `seconds`, or 20, and leave ash or, as a `structure`, a ruin.
---@param inst EntityScript
---@param seconds? number
---@param offset? Vector3
---@param structure? any
---@param symbol? string
---@return Burnable
function MakeMediumBurnable(inst, seconds, offset, structure, symbol) end

--- Makes a creature burn for 8 seconds once lit. Nearby fires do not light it.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Burnable
---@return Propagator
function MakeMediumBurnableCharacter(inst, symbol, offset) end

--- Makes a corpse burn for `seconds`, or 8, and erode.
---@param inst EntityScript
---@param seconds? number
---@param symbol? string
---@param offset? Vector3
---@param scale? number
---@return Burnable
---@return Propagator
function MakeMediumBurnableCorpse(inst, seconds, symbol, offset, scale) end

--- Makes a creature freeze at a coldness of 2, and shatter in medium pieces.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Freezable
function MakeMediumFreezableCharacter(inst, symbol, offset) end

--- Makes `inst` catch fire at a heat of 15 to 25, and spread it 5 to 7 units.
---@param inst EntityScript
---@return Propagator
function MakeMediumPropagator(inst) end

--- Pauses the `pickable` of `inst` each winter.
---@param inst EntityScript
function MakeNoGrowInWinter(inst) end

--- A fixed body, tagged `blocker`.
---@param inst EntityScript
---@param radius number
---@param height? number
---@return engine.Physics
function MakeObstaclePhysics(inst, radius, height) end

--- Makes the prefab of the outline that is shown while something is being placed.
---@param name string
---@param bank? string
---@param build? string
---@param animation? string
---@param onGround? boolean
---@param snapToGrid? boolean
---@param snapToMeters? boolean
---@param scale? number
---@param fixedCameraOffset? number
---@param facing? string
---@param postInit? fun(inst: EntityScript)
---@param offset? number
---@param onFailed? any
---@return Prefab
function MakePlacer(name, bank, build, animation, onGround, snapToGrid, snapToMeters, scale, fixedCameraOffset, facing, postInit, offset, onFailed) end

--- The fixed body of a pond.
---@param inst EntityScript
---@param radius number
---@param height? number
---@return engine.Physics
function MakePondPhysics(inst, radius, height) end

--- A small ball that hits only the ground.
---@param inst EntityScript
---@param mass? number
---@param radius? number
---@return engine.Physics
function MakeProjectilePhysics(inst, mass, radius) end

--- Makes it an error to change `object[key]`. The object's class must have been declared with setters.
---@param object table
---@param key any
function makereadonly(object, key) end

--- Makes `inst` burn for `seconds`, or 10, and leave ash or, as a `structure`, a ruin.
---@param inst EntityScript
---@param seconds? number
---@param offset? Vector3
---@param structure? any
---@param symbol? string
---@return Burnable
function MakeSmallBurnable(inst, seconds, offset, structure, symbol) end

--- Makes a creature burn for 6 seconds once lit. Nearby fires do not light it.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Burnable
---@return Propagator
function MakeSmallBurnableCharacter(inst, symbol, offset) end

--- Makes a corpse burn for `seconds`, or 6, and erode.
---@param inst EntityScript
---@param seconds? number
---@param symbol? string
---@param offset? Vector3
---@param scale? number
---@return Burnable
---@return Propagator
function MakeSmallBurnableCorpse(inst, seconds, symbol, offset, scale) end

--- Makes a creature freeze at a coldness of 1, and shatter in small pieces.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Freezable
function MakeSmallFreezableCharacter(inst, symbol, offset) end

--- Like `MakeHeavyObstaclePhysics`, and giants step over it.
---@param inst EntityScript
---@param radius number
---@param height? number
---@return engine.Physics
function MakeSmallHeavyObstaclePhysics(inst, radius, height) end

--- A fixed body that giants step over.
---@param inst EntityScript
---@param radius number
---@param height? number
---@return engine.Physics
function MakeSmallObstaclePhysics(inst, radius, height) end

--- Makes `inst` catch fire at a heat of 5 to 10, and spread it 3 to 5 units.
---@param inst EntityScript
---@return Propagator
function MakeSmallPropagator(inst) end

--- Shows its snow if the world has any. Lunar hail is not modelled, so it gains no `lunarhailbuildup`.
---@param inst EntityScript
function MakeSnowCovered(inst) end

--- Gives it a hidden layer of snow, and the tag `SnowCovered`.
---@param inst EntityScript
function MakeSnowCoveredPristine(inst) end

--- The body of a flyer that hits no other.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeTinyFlyingCharacterPhysics(inst, mass, radius) end

--- Makes a creature freeze at a coldness of 1, and shatter in tiny pieces.
---@param inst EntityScript
---@param symbol? string
---@param offset? Vector3
---@return Freezable
function MakeTinyFreezableCharacter(inst, symbol, offset) end

--- The body of a ghost that passes through characters too.
---@param inst EntityScript
---@param mass number
---@param radius number
---@return engine.Physics
function MakeTinyGhostPhysics(inst, mass, radius) end

---@type engine.ManifestManager
ManifestManager = nil

---@type engine.Map
Map = nil

---@type engine.MapExplorer
MapExplorer = nil

---@type engine.MapLayerManager
MapLayerManager = nil

--- Lets an RPC to the server come from a user who has no player. Its handler then gets the user's id.
---@param namespace string
---@param name? string
function MarkUserIDRPC(namespace, name) end

--- `value` held within `min` and `max`.
---@param value number
---@param min number
---@param max number
---@return number
function math.clamp(value, min, max) end

--- How far apart two numbers are.
---@param a number
---@param b number
---@return number
function math.diff(a, b) end

--- `inf`
---@type number
math.inf = nil

--- A list of the numbers from `first` to `last`.
---@param first number
---@param last number
---@param step? number
---@return number[]
function math.range(first, last, step) end

--- Joins lists whose items are `{key, value}`. The first pair for a key is kept, and given the last value.
---@param ... any[][]
---@return any[][]
function MergeKeyValueList(...) end

--- A new table with the entries of all `tables`. Later ones win.
---@param ... table
---@return table
function MergeMaps(...) end

--- A new table with, for each key, the sum of its values in `tables`.
---@param ... table
---@return table<any, number>
function MergeMapsAdditively(...) end

--- Like `MergeMaps`, and merges the tables within too. A key must hold the same type throughout.
---@param ... table
---@return table
function MergeMapsDeep(...) end

--- `ipairs`, or the `__ipairs` of the table's metatable.
---@param table any
---@param ... any
---@return any ...
function metaipairs(table, ...) end

--- `next`, or the `__next` of the table's metatable.
---@param table any
---@param ... any
---@return any ...
function metanext(table, ...) end

--- `pairs`, or the `__pairs` of the table's metatable.
---@param table any
---@param ... any
---@return any ...
function metapairs(table, ...) end

---@type engine.MiniMap
MiniMap = nil

---@type engine.MiniMapEntity
MiniMapEntity = nil

---@type MinPeriod
MinPeriod = nil

---@type table<string, Action[]>
MOD_ACTIONS_BY_ACTION_CODE = nil

--- `"mod"`
---@type string
MOD_COOKBOOK_CATEGORY = nil

---@type boolean
mod_protect_Recipe = nil

---@type table
MOD_RPC = nil

---@type table
MOD_RPC_HANDLERS = nil

--- Gives `test` if it is true, and otherwise calls `moderror`.
---@param test? any
---@param message? any
---@return any
function modassert(test, message) end

--- Reports a mod's own error as a warning, and goes on.
---@param message? any
function moderror(message) end

--- A mod's folder name, with its own name after it if that differs.
---@param modname string
---@return string
function ModInfoname(modname) end

--- Loads the mods, and holds their hooks.
---@type ModWrangler
ModManager = nil

--- Prints only where mods are being debugged.
---@param ... any
function modprint(...) end

--- `true`
---@type boolean
MODS_ENABLED = nil

--- `"../mods/"`
---@type string
MODS_ROOT = nil

---@type MultiConditionNode
MultiConditionNode = nil

--- Declares true or false.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_bool(guid, name, event) end

--- Declares a whole number from 0 to 255.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_byte(guid, name, event) end

--- Declares a list of numbers from 0 to 255.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_bytearray(guid, name, event) end

--- Declares an entity.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_entity(guid, name, event) end

---@type NetEvent
net_event = nil

--- Declares a 32-bit float.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_float(guid, name, event) end

--- Declares the hash of a string.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_hash(guid, name, event) end

--- Declares a signed 32-bit number.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_int(guid, name, event) end

--- Declares a whole number from -32768 to 32767.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_shortint(guid, name, event) end

--- Declares a whole number from 0 to 63.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_smallbyte(guid, name, event) end

--- Declares a list of numbers from 0 to 63.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_smallbytearray(guid, name, event) end

--- Declares a string.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_string(guid, name, event) end

--- Declares a whole number from 0 to 7.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_tinybyte(guid, name, event) end

--- Declares an unsigned 32-bit number.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_uint(guid, name, event) end

--- Declares a list of numbers from 0 to 65535.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_ushortarray(guid, name, event) end

--- Declares a whole number from 0 to 65535.
---@param guid number
---@param name? number|string
---@param event? string
---@return engine.NetVariable
function net_ushortint(guid, name, event) end

---@type engine.Network
Network = nil

--- Has a player say a line of chat. Postern has no chat log to add it to.
---@param guid? any
---@param userid? any
---@param name? any
---@param prefab? any
---@param message? string
---@param colour? any
---@param whisper? any
---@param isEmote? boolean
function Networking_Say(guid, userid, name, prefab, message, colour, whisper, isEmote) end

--- Has an entity say what the server had it say.
---@param guid? any
---@param message? any
---@param duration? any
---@param filter? any
---@param author? any
function Networking_Talk(guid, message, duration, filter, author) end

---@type engine.TheNet
NetworkProxy = nil

---@type table<number, EntityScript>
NewStaticUpdatingEnts = nil

---@type table<number, EntityScript>
NewUpdatingEnts = nil

---@type table<number, EntityScript>
NewWallUpdatingEnts = nil

--- Whether it is day, and `inst` is at peace.
---@param inst EntityScript
---@return boolean
function NocturnalSleepTest(inst) end

--- Whether the day is over, or `inst` is disturbed.
---@param inst EntityScript
---@return boolean
function NocturnalWakeTest(inst) end

--- `0`
---@type number
NODE_COUNT = nil

---@type NotDecorator
NotDecorator = nil

---@type number
num_updating_ents = nil

---@type number
NumEnts = nil

--- A control went down or up.
---@param ... any
function OnControl(...) end

--- Tells an entity that it has fallen asleep: `entitysleep`, its own hook, then its components'.
---@param guid number
function OnEntitySleep(guid) end

--- Tells an entity that it has woken: `entitywake`, its own hook, then its components'.
---@param guid number
function OnEntityWake(guid) end

--- A gesture was made.
---@param gesture? number
function OnGesture(gesture) end

--- A key went down or up.
---@param ... any
function OnInputKey(...) end

--- Text was typed.
---@param text? string
function OnInputText(text) end

--- A mouse button went down or up.
---@param ... any
function OnMouseButton(...) end

--- The mouse moved, for the front end.
---@param x? number
---@param y? number
function OnMouseMove(x, y) end

--- Calls the collision callbacks of two entities that have met, each with itself first.
---@param first number
---@param second? number
---@param ... number
function OnPhysicsCollision(first, second, ...) end

--- Tells an entity and its components that its body has come to rest.
---@param guid number
function OnPhysicsSleep(guid) end

--- Tells an entity and its components that its body is moving again.
---@param guid number
function OnPhysicsWake(guid) end

--- The mouse moved, for the handlers.
---@param x? number
---@param y? number
function OnPosition(x, y) end

--- The first step of a removal: takes the entity out of `Ents`, and stops its stategraph and threads.
---@param guid number
function OnRemoveEntity(guid) end

---@param ... any
---@return any
function optbool(...) end

---@param ... any
---@return any
function optentity(...) end

---@param ... any
---@return any
function optnumber(...) end

---@param ... any
---@return any
function optstring(...) end

---@param ... any
---@return any
function optuint(...) end

--- Like `pairs`, in the byte order of the keys.
---@param table table
---@return function
---@return table
---@return nil
function orderedPairs(table) end

---@type table<string, any>
ORIGINAL_TUNING = nil

---@type table
package.assetpath = nil

---@type Panic
Panic = nil

---@type ParallelNode
ParallelNode = nil

---@type ParallelNodeAny
ParallelNodeAny = nil

---@type engine.ParticleEmitter
ParticleEmitter = nil

---@type engine.Pathfinder
Pathfinder = nil

---@type Periodic
Periodic = nil

--- Smooth noise from 0 to 1. It is 0.5 at whole coordinates, and elsewhere not the game's value.
---@param x number
---@param y number
---@param z number
---@return number
function perlin(x, y, z) end

---@type engine.Physics
Physics = nil

---@type table<number, (fun(inst: EntityScript, other?: EntityScript, ...: number))>
PhysicsCollisionCallbacks = nil

---@type engine.PhysicsWaker
PhysicsWaker = nil

--- Takes `count` items out of `list`, and returns them.
---@param count number
---@param list any[]
---@return any[]
function PickSome(count, list) end

--- `count` items of `list`, which may repeat.
---@param count number
---@param list any[]
---@return any[]
function PickSomeWithDups(count, list) end

--- `"WIN32_STEAM"`
---@type string
PLATFORM = nil

--- `damage`, times `factor` if `target` takes damage as a player does.
---@param target? EntityScript
---@param damage number
---@param factor? number
---@return number
function PlayerDamageMod(target, damage, factor) end

---@type Vector3
Point = nil

--- Whether the world is still being filled.
--- `false`
---@type boolean
POPULATING = nil

---@type PopupManagerWidget
PopupManagerWidget = nil

---@class G.POPUPS
---@field BALATRO PopupManagerWidget
---@field COOKBOOK PopupManagerWidget
---@field GIFTITEM PopupManagerWidget
---@field GROOMER PopupManagerWidget
---@field HERMITCRABWARDROBE PopupManagerWidget
---@field INSPECTACLES PopupManagerWidget
---@field PLANTREGISTRY PopupManagerWidget
---@field PLAYERINFO PopupManagerWidget
---@field PUMPKINCARVING PopupManagerWidget
---@field PUMPKINHATCARVING PopupManagerWidget
---@field SCRAPBOOK PopupManagerWidget
---@field SKILLTREE PopupManagerWidget
---@field SNOWMANDECORATING PopupManagerWidget
---@field WARDROBE PopupManagerWidget
---@field [any] any
POPUPS = {}

---@type table
POPUPS_BY_POPUP_CODE = nil

---@type engine.PostProcessor
PostProcessor = nil

--- Runs after physics and animation have moved on.
---@param dt number
function PostUpdate(dt) end

---@type Prefab
Prefab = nil

---@type table<string, string[]>
PREFAB_SKINS = nil

---@type table<string, table<string, number>>
PREFAB_SKINS_IDS = nil

---@type table<string, Prefab>
PREFABDEFINITIONS = nil

--- Whether a prefab of that name is registered.
---@param name string
---@return boolean
function PrefabExists(name) end

--- The registered prefabs, by name.
---@type table<string, Prefab>
Prefabs = nil

--- `false`
---@type boolean
PRINT_TEXTURE_INFO = nil

--- A table's contents as text, with an indented line for each entry.
---@param table table
---@return string
function PrintTable(table) end

--- Prints `label` and the values, and returns the values.
---@param label any
---@param ... any
---@return any ...
function printwrap(label, ...) end

---@type PriorityNode
PriorityNode = nil

--- What `speaker` says in place of any line, if it has no words.
---@param speaker? EntityScript|string
---@return string|nil
function ProcessString(speaker) end

---@type PlayerProfile
Profile = nil

---@class G.PROTOTYPER_DEFS
---@field [any] any
PROTOTYPER_DEFS = {}

---@class G.PROTOTYPER_DEFS.ancient_altar
---@field filter_text string # `"PROTOTYPER_DEFS.ancient_altar.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_crafting_table.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.ancient_altar = {}

---@class G.PROTOTYPER_DEFS.ancient_altar_broken
---@field filter_text string # `"PROTOTYPER_DEFS.ancient_altar_broken.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_crafting_table.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.ancient_altar_broken = {}

---@class G.PROTOTYPER_DEFS.bookstation
---@field action_str string # `"STUDY"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_books.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.bookstation = {}

---@class G.PROTOTYPER_DEFS.carnival_host
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.carnival_host.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_host.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.carnival_host = {}

---@class G.PROTOTYPER_DEFS.carnival_prizebooth
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.carnival_prizebooth.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_prizebooth.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.carnival_prizebooth = {}

---@class G.PROTOTYPER_DEFS.carpentry_station
---@field filter_text string # `"PROTOTYPER_DEFS.carpentry_station.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_carpentry.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.carpentry_station = {}

---@class G.PROTOTYPER_DEFS.cartographydesk
---@field action_str string # `"CARTOGRAPHY"`
---@field filter_text string # `"PROTOTYPER_DEFS.cartographydesk.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_cartography.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.cartographydesk = {}

---@class G.PROTOTYPER_DEFS.critterlab
---@field action_str string # `"CRITTERS"`
---@field filter_text string # `"PROTOTYPER_DEFS.critterlab.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_orphanage.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.critterlab = {}

---@class G.PROTOTYPER_DEFS.hermitcrab
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.hermitcrab.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_hermitcrab_shop.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.hermitcrab = {}

---@class G.PROTOTYPER_DEFS.hermitcrab_teashop
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.hermitcrab_teashop.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_hermitcrab_teashop.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.hermitcrab_teashop = {}

---@class G.PROTOTYPER_DEFS.lunar_forge
---@field action_str string # `"FORGE"`
---@field filter_text string # `"PROTOTYPER_DEFS.lunar_forge.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_lunar_forge.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.lunar_forge = {}

---@class G.PROTOTYPER_DEFS.madscience_lab
---@field action_str string # `"EXPERIEMENT"`
---@field filter_text string # `"PROTOTYPER_DEFS.madscience_lab.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_madscience_lab.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.madscience_lab = {}

---@class G.PROTOTYPER_DEFS.moon_altar
---@field filter_text string # `"PROTOTYPER_DEFS.moon_altar.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_celestial.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.moon_altar = {}

---@class G.PROTOTYPER_DEFS.moon_altar_astral
---@field filter_text string # `"PROTOTYPER_DEFS.moon_altar_astral.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_celestial.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.moon_altar_astral = {}

---@class G.PROTOTYPER_DEFS.moon_altar_cosmic
---@field filter_text string # `"PROTOTYPER_DEFS.moon_altar_cosmic.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_celestial.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.moon_altar_cosmic = {}

---@class G.PROTOTYPER_DEFS.moonrockseed
---@field filter_text string # `"PROTOTYPER_DEFS.moonrockseed.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_celestial.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.moonrockseed = {}

---@class G.PROTOTYPER_DEFS.none
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_none.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.none = {}

---@class G.PROTOTYPER_DEFS.perdshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.perdshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.perdshrine = {}

---@class G.PROTOTYPER_DEFS.pigshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.pigshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.pigshrine = {}

---@class G.PROTOTYPER_DEFS.portableblender
---@field action_str string # `"USE"`
---@field filter_text string # `"PROTOTYPER_DEFS.portableblender.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_foodprocessing.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.portableblender = {}

---@class G.PROTOTYPER_DEFS.rabbitking_passive
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.rabbitking_passive.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_rabbitking.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.rabbitking_passive = {}

---@class G.PROTOTYPER_DEFS.researchlab
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_science.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.researchlab = {}

---@class G.PROTOTYPER_DEFS.researchlab2
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_science.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.researchlab2 = {}

---@class G.PROTOTYPER_DEFS.researchlab3
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_arcane.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.researchlab3 = {}

---@class G.PROTOTYPER_DEFS.researchlab4
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_arcane.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.researchlab4 = {}

---@class G.PROTOTYPER_DEFS.sculptingtable
---@field action_str string # `"SCULPTING"`
---@field filter_text string # `"PROTOTYPER_DEFS.sculptingtable.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_sculpt.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.sculptingtable = {}

---@class G.PROTOTYPER_DEFS.seafaring_prototyper
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_seafaring.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.seafaring_prototyper = {}

---@class G.PROTOTYPER_DEFS.shadow_forge
---@field action_str string # `"FORGE"`
---@field filter_text string # `"PROTOTYPER_DEFS.shadow_forge.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_shadow_forge.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.shadow_forge = {}

---@class G.PROTOTYPER_DEFS.shellweaver
---@field action_str string # `"FORGE"`
---@field filter_text string # `"PROTOTYPER_DEFS.shellweaver.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_shellweaver.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.shellweaver = {}

---@class G.PROTOTYPER_DEFS.tacklestation
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_fishing.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.tacklestation = {}

---@class G.PROTOTYPER_DEFS.turfcraftingstation
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_turfcrafting.tex"`
---@field is_crafting_station boolean # `false`
---@field [any] any
PROTOTYPER_DEFS.turfcraftingstation = {}

---@class G.PROTOTYPER_DEFS.wagpunk_workstation
---@field filter_text string # `"PROTOTYPER_DEFS.wagpunk_workstation.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_wagpunk_workstation.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.wagpunk_workstation = {}

---@class G.PROTOTYPER_DEFS.wanderingtrader
---@field action_str string # `"TRADE"`
---@field filter_text string # `"PROTOTYPER_DEFS.wanderingtrader.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_wanderingtrader.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.wanderingtrader = {}

---@class G.PROTOTYPER_DEFS.wargshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.wargshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.wargshrine = {}

---@class G.PROTOTYPER_DEFS.waxwelljournal
---@field action_str string # `"READ"`
---@field filter_text string # `"PROTOTYPER_DEFS.waxwelljournal.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_shadow.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.waxwelljournal = {}

---@class G.PROTOTYPER_DEFS.wintersfeastoven
---@field action_str string # `"COOKING"`
---@field filter_text string # `"PROTOTYPER_DEFS.wintersfeastoven.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_feast_oven.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.wintersfeastoven = {}

---@class G.PROTOTYPER_DEFS.yot_catcoonshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yot_catcoonshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yot_catcoonshrine = {}

---@class G.PROTOTYPER_DEFS.yotb_beefaloshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yotb_beefaloshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yotb_beefaloshrine = {}

---@class G.PROTOTYPER_DEFS.yotc_carratshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yotc_carratshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yotc_carratshrine = {}

---@class G.PROTOTYPER_DEFS.yotd_dragonshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yotd_dragonshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yotd_dragonshrine = {}

---@class G.PROTOTYPER_DEFS.yoth_knightshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yoth_knightshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yoth_knightshrine = {}

---@class G.PROTOTYPER_DEFS.yotr_rabbitshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yotr_rabbitshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yotr_rabbitshrine = {}

---@class G.PROTOTYPER_DEFS.yots_snakeshrine
---@field action_str string # `"OFFERING"`
---@field filter_text string # `"PROTOTYPER_DEFS.yots_snakeshrine.filter_text"`
---@field icon_atlas string # `"images/crafting_menu_icons.xml"`
---@field icon_image string # `"station_perd_offering.tex"`
---@field is_crafting_station boolean # `true`
---@field [any] any
PROTOTYPER_DEFS.yots_snakeshrine = {}

--- Pushes an event on the entity with that GUID, if there is one.
---@param guid number
---@param event string
---@param data? any
function PushEntityEvent(guid, event, data) end

---@type RandomNode
RandomNode = nil

--- `tostring`, with no regard for a table's `__tostring`.
---@param value any
---@return string
function rawstring(value) end

---@type Recipe
Recipe = nil

---@type Recipe2
Recipe2 = nil

--- The same direction, from -180 to 180 degrees.
---@param degrees number
---@return number
function ReduceAngle(degrees) end

--- The same direction, from -π to π.
---@param radians number
---@return number
function ReduceAngleRad(radians) end

--- Says which atlas holds an inventory image.
---@param atlas? string
---@param image? string
function RegisterInventoryItemAtlas(atlas, image) end

--- Registers prefabs, each in place of any of its name. It is an error if an asset is missing.
---@param ... Prefab
function RegisterPrefabs(...) end

--- Registers a prefab, after calling `resolve` for each asset that must be a file.
---@param prefab Prefab
---@param resolve fun(prefab: Prefab, asset: Asset)
function RegisterPrefabsImpl(prefab, resolve) end

--- Says which atlas holds a scrapbook icon.
---@param atlas? string
---@param image? string
function RegisterScrapbookIconAtlas(atlas, image) end

--- Registers one prefab.
---@param prefab Prefab
function RegisterSinglePrefab(prefab) end

--- Says which atlas holds a skill tree's background.
---@param atlas? string
---@param image? string
function RegisterSkilltreeBGAtlas(atlas, image) end

--- Says which atlas holds a skill's icon.
---@param atlas? string
---@param image? string
function RegisterSkilltreeIconsAtlas(atlas, image) end

--- Has `fn(dt)` called at each `LongUpdate` of the world.
---@param name string
---@param fn fun(dt: number)
function RegisterStaticComponentLongUpdate(name, fn) end

--- Has `fn(dt)` called once each tick, before any component's update.
---@param name string
---@param fn fun(dt: number)
function RegisterStaticComponentUpdate(name, fn) end

--- The game's releases.
---@class G.ReleaseID
---@field Current string # `"R40_PEARLMAS"`
---@field IDs table<string, string>
---@field [any] any
ReleaseID = {}

--- Carries `value` from the range `a`..`b` to the range `x`..`y`.
---@param value number
---@param a number
---@param b number
---@param x number
---@param y number
---@return number
function Remap(value, a, b, x, y) end

--- Forgets every recipe, the game's own too.
function RemoveAllRecipes() end

--- Takes every `value` out of a list, closing the gaps.
---@param list? any[]
---@param value any
function RemoveByValue(list, value) end

--- Takes back `MakeComponentAnInventoryItemSource`.
---@param watcher Watcher
---@param item? EntityScript
function RemoveComponentInventoryItemSource(watcher, item) end

--- Removes an entity for the engine, as when the server has removed it.
---@param guid number
function RemoveEntity(guid) end

--- Lets a body pass through everything, but for the ground if it can fall.
---@param inst EntityScript
function RemovePhysicsColliders(inst) end

--- Turns one object's property back into a plain field.
---@param object table
---@param key any
function removesetter(object, key) end

--- Spawns a prefab where `original` stands, and removes that.
---@param original EntityScript
---@param name string
---@param skin? string
---@param skinId? any
---@param creator? any
---@return EntityScript
function ReplacePrefab(original, name, skin, skinId, creator) end

--- Makes a client's replicas for an entity that has arrived from the server.
---@param guid number
function ReplicateEntity(guid) end

--- The server halves of the festival events are not published, so this gives functions that do nothing.
--- Inert in Postern.
---@param path? any
---@return table<string, any>
function requireeventfile(path) end

--- The full path of an asset. It is an error if there is none.
---@param path string
---@param force? any
---@param first? string
---@return string
function resolvefilepath(path, force, first) end

--- The same as `softresolvefilepath`.
---@param path string
---@param force? any
---@param first? string
---@return string|nil
function resolvefilepath_soft(path, force, first) end

--- An opaque colour `{r, g, b, 1}`, from parts that go up to 255.
---@param red number
---@param green number
---@param blue number
---@return number[]
function RGB(red, green, blue) end

--- Scales a colour's parts from 255 to 1.
---@param red number
---@param green number
---@param blue number
---@return number
---@return number
---@return number
function RGBToPercentColor(red, green, blue) end

---@type engine.RoadManager
RoadManager = nil

--- Rounds to `places` decimals. A half goes down.
---@param value number
---@param places? number
---@return number
function RoundBiasedDown(value, places) end

--- Rounds to `places` decimals. A half goes up.
---@param value number
---@param places? number
---@return number
function RoundBiasedUp(value, places) end

--- The multiple of `step` that is nearest to `value`.
---@param value number
---@param step number
---@return number
function RoundToNearest(value, step) end

--- `true`
---@type boolean
RUN_GLOBAL_INIT = nil

---@type RunAway
RunAway = nil

--- Calls `fn` with `env` as its globals. Gives what `xpcall` gives, with a traceback for an error.
---@param fn any
---@param env table
---@return any ...
function RunInEnvironment(fn, env) end

--- Like `RunInEnvironment`, but prints an error and gives `""` for it.
---@param fn any
---@param env table
---@return any ...
function RunInEnvironmentSafe(fn, env) end

--- Runs source code with no access to the globals. Gives what `xpcall` gives, or nil and a syntax error.
---@param source string
---@return any ...
function RunInSandbox(source) end

--- Like `RunInSandbox`, with fresh globals. An error becomes whatever `handler` makes of it.
---@param source string
---@param handler? function
---@return any ...
function RunInSandboxSafe(source, handler) end

--- Like `RunInSandboxSafe`. An endless loop meets Postern's own time limit.
---@param source string
---@param handler? function
---@return any ...
function RunInSandboxSafeCatchInfiniteLoops(source, handler) end

--- Runs one tick's timed tasks, then its threads.
---@param tick number
function RunScheduler(tick) end

--- Loads a file with `LoadScript`, and calls what it returned, if anything.
---@param filename string
function RunScript(filename) end

--- Like `RunScheduler`, for the static scheduler.
---@param tick number
function RunStaticScheduler(tick) end

--- Stores a persistent string, then calls `done`.
---@param name string
---@param data string
---@param encode? boolean
---@param done? function
function SavePersistentString(name, data, encode, done) end

---@type Scheduler
scheduler = nil

--- A time as `m:ss`, or as seconds alone under a minute.
---@param time number
---@return string
function SecondsToTimeString(time) end

---@type SelectorNode
SelectorNode = nil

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

--- Would send one of `CLIENT_RPC`. Each is unsupported.
---@param code? any
---@param ... any
function SendRPCToClient(code, ...) end

--- Sends one of `RPC` to the server. Only those that craft, or work an inventory or a container, are modelled.
---@param code? any
---@param ... any
function SendRPCToServer(code, ...) end

--- Would send one of `SHARD_RPC`. Each is unsupported.
---@param code? any
---@param ... any
function SendRPCToShard(code, ...) end

---@type SequenceNode
SequenceNode = nil

---@type engine.ServerNonSleepable
ServerNonSleepable = nil

--- `flags` with the bits of `mask`.
---@param flags number
---@param mask number
---@return number
function setbit(flags, mask) end

--- Selects an entity. nil, or a removed one, selects nothing.
---@param inst? EntityScript
function SetDebugEntity(inst) end

--- Notes that a menu has paused the local player, or let them go.
---@param paused boolean
function SetPause(paused) end

--- Names a loot table, for `SetChanceLootTable`.
---@param name string
---@param table? ((number|string)[])[]
function SetSharedLootTable(name, table) end

--- Sets whether the adjective comes first with this name or adjective. A function builds the whole name.
---@param word any
---@param rule any
function SetUsesPrefix(word, rule) end

---@type StateGraphWrangler
SGManager = nil

---@param ... any
---@return any
function SGStateGraph(...) end

---@type engine.ShadeRenderer
ShadeRenderer = nil

---@type engine.ShadowManager
ShadowManager = nil

--- Calls `ShakeCamera` on every player, with these arguments.
---@param ... any
function ShakeAllCameras(...) end

--- Calls `ShakeCamera` on each player who passes `test`.
---@param test (fun(player: EntityScript): any)
---@param ... any
function ShakeAllCamerasWithFilter(test, ...) end

--- Copies a table's entries into `target`, or into a new table. Any other value is returned as it is.
---@param value any
---@param target? table
---@return any
function shallowcopy(value, target) end

--- The other shards, by ID. There are none.
---@return table
function Shard_GetConnectedShards() end

--- Whether this is the master shard.
---@return boolean
function Shard_IsMaster() end

--- Whether the shard with this ID can be reached.
---@param id? any
---@return boolean
function Shard_IsWorldAvailable(id) end

---@type table
SHARD_MOD_RPC = nil

---@type table
SHARD_MOD_RPC_HANDLERS = nil

---@type engine.ShardClient
ShardClient = nil

---@type engine.ShardNetwork
ShardNetwork = nil

---@type engine.TheShard
ShardProxy = nil

--- Whether an asset need not exist as a file. A dedicated server needs no sound or video.
---@param file string
---@param type string
---@return boolean
function ShouldIgnoreResolve(file, type) end

--- Shuffles the list itself, and returns it.
---@param list any[]
---@return any[]
function shuffleArray(list) end

--- A table's keys, as a shuffled list.
---@param table table
---@return any[]
function shuffledKeys(table) end

---@type engine.TheSim
Sim = nil

--- `"sleep"`
---@type string
SLEEP = nil

--- Suspends the running thread for `seconds`, rounded up to a tick.
---@param seconds number
---@return any ...
function Sleep(seconds) end

--- The low 16 bits of `hash`.
---@param text number|string
---@return number
function smallhash(text) end

--- The full path of an asset, or nil if there is none. `first` is a folder to try before all others.
---@param path string
---@param force? any
---@param first? string
---@return string|nil
function softresolvefilepath(path, force, first) end

--- Visits a table in the order of its keys, giving a count, the key and the value.
---@param table table
---@param comparison? function
---@return function
---@return table
function sorted_pairs(table, comparison) end

--- A sorted list of a table's keys.
---@param table table
---@return any[]
function sortedKeys(table) end

---@type engine.SoundEmitter
SoundEmitter = nil

--- A `FrameEvent` that plays a sound.
---@param frame number
---@param sound string
---@return TimeEvent
function SoundFrameEvent(frame, sound) end

--- A `TimeEvent` that plays a sound.
---@param time number
---@param sound string
---@return TimeEvent
function SoundTimeEvent(time, sound) end

---@type SourceModifierList
SourceModifierList = nil

--- Spawns a prefab, or another of an entity's prefab, at a point or at an entity.
---@param prefab? EntityScript|string
---@param place? EntityScript|Vector3
---@param scale? any
---@param offset? any
---@return EntityScript|nil
function SpawnAt(prefab, place, scale, offset) end

--- A new entity of a prefab, at the origin. An unknown name is logged, and gives nil.
---@param name string
---@param skin? string
---@param skinId? any
---@param creator? any
---@return EntityScript|nil
function SpawnPrefab(name, skin, skinId, creator) end

--- Builds a prefab's entity for the engine, runs the mods' hooks on it, and gives its GUID or -1.
---@param path string
---@return number
function SpawnPrefabFromSim(path) end

--- Remakes an entity from what its `GetSaveRecord` gave, and enters it in `newents`.
---@param record SaveRecord
---@param newents? table<EntityScript|number, { entity: EntityScript, data?: table<string, any> }>
---@return EntityScript|nil
function SpawnSaveRecord(record, newents) end

--- `amount`, raised as combat is in spring.
---@param amount number
---@param forced? boolean
---@return number
function SpringCombatMod(amount, forced) end

--- A growing time, shortened as it is in spring.
---@param amount number
---@param forced? boolean
---@return number
function SpringGrowthMod(amount, forced) end

---@type StandAndAttack
StandAndAttack = nil

--- Whether nothing keeps `inst` up: a home nearby, a fight, fire, ice or a busy state.
---@param inst EntityScript
---@return boolean
function StandardSleepChecks(inst) end

--- Whether a fight, fire or ice wakes `inst`.
---@param inst EntityScript
---@return boolean
function StandardWakeChecks(inst) end

---@type StandStill
StandStill = nil

--- Like `StartThread`, on the clock that runs while the game is paused.
---@param fn function
---@param id? any
---@param param? any
---@return Task
function StartStaticThread(fn, id, param) end

--- Starts a thread that runs `fn(param)`. With no `id`, it takes that of the thread that starts it.
---@param fn function
---@param id? any
---@param param? any
---@return Task
function StartThread(fn, id, param) end

---@type State
State = nil

---@type StateGraph
StateGraph = nil

---@type StateGraphInstance
StateGraphInstance = nil

---@type StateGraphWrangler
StateGraphWrangler = nil

---@type Scheduler
staticScheduler = nil

--- One tick of the clock that ignores pauses. While paused, it also runs `OnStaticUpdate` and stategraph events.
---@param dt number
function StaticUpdate(dt) end

---@type table<number, EntityScript>
StaticUpdatingEnts = nil

--- Drops every thread and timed task.
function StopAllThreads() end

--- The components that have been stopped since the last pass, each with its entity.
---@type table<table, EntityScript>
StopUpdatingComponents = nil

---@type table
StopUpdatingEnts = nil

--- A `{first, last}` for each match of a pattern.
---@param subject string
---@param pattern string
---@param start? number
---@param plain? boolean
---@return number[][]
function string.findall(subject, pattern, start, plain) end

---@param ... any
---@return any
function string.random(...) end

--- Where a pattern's final match starts and ends.
---@param subject string
---@param pattern string
---@param start? number
---@param plain? boolean
---@return number|nil ...
function string.rfind(subject, pattern, start, plain) end

--- Where the last `part` starts and ends. `start` counts from the end.
---@param subject string
---@param part string
---@param start? number
---@return number|nil ...
function string.rfind_plain(subject, part, start) end

--- The non-empty runs between separators, which are given as the inside of a pattern's set. The default is `:`.
---@param subject string
---@param separators? string
---@return string[]
function string.split(subject, separators) end

--- The characters with these code points.
---@param ... number
---@return string
function string.utf8char(...) end

--- The number of characters.
---@param text string
---@return number
function string.utf8len(text) end

--- The text in lower case.
---@param text string
---@return string
function string.utf8lower(text) end

--- `string.sub`, counting characters.
---@param text string
---@param first? number
---@param last? number
---@return string
function string.utf8sub(text, first, last) end

--- The text in upper case.
---@param text string
---@return string
function string.utf8upper(text) end

--- Whether any of `patterns` matches.
---@param subject string
---@param patterns string[]
---@return boolean
function StringContainsAnyInArray(subject, patterns) end

--- Orders strings by their bytes, whatever the locale.
---@param a string
---@param b string
---@return boolean
function stringidsorter(a, b) end

---@type table<string, any>
STRINGS = nil

--- Replaces each `{name}` with `values[name]`, where that exists.
---@param template string
---@param values any
---@return string
function subfmt(template, values) end

--- A copy of `table` without the keys of `unwanted`. Where both hold a table, it goes on within them.
---@param table table
---@param unwanted table
---@return table
function SubtractMapKeys(table, unwanted) end

--- Whether `value` is among the table's values. A nil table has none.
---@param table? table
---@param value any
---@return boolean
function table.contains(table, value) end

--- Whether `key` is among the table's own keys. A nil table has none.
---@param table? table
---@param key any
---@return boolean
function table.containskey(table, key) end

--- How many entries hold `value`, or how many there are in all.
---@param table table
---@param value? any
---@return number
function table.count(table, value) end

--- Follows a path such as `"a.b.c"` from a table, or from the globals if only the path is given.
---@param table any
---@param path? any
---@return any
function table.getfield(table, path) end

--- A list of the table's keys.
---@param table table
---@return any[]
function table.getkeys(table) end

--- A new table with keys and values exchanged.
---@param table table
---@return table<any, any>
function table.invert(table) end

--- Whether two tables have the same keys.
---@param a table
---@param b table
---@return boolean
function table.keysareidentical(a, b) end

--- Takes the first `value` out of a list, closing the gap, and returns it.
---@param list any[]
---@param value any
---@return any
function table.removearrayvalue(list, value) end

--- Clears one key that holds `value`, and returns the value.
---@param table table
---@param value any
---@return any
function table.removetablevalue(table, value) end

--- A new list with the items in the opposite order.
---@param list any[]
---@return any[]
function table.reverse(list) end

--- Reverses the list itself, and returns it.
---@param list any[]
---@return any[]
function table.reverse_inplace(list) end

--- A key that holds `value`.
---@param table table
---@param value any
---@return any
function table.reverselookup(table, value) end

--- Follows `keys` through nested tables, and gives what is there if it has the type `type`, or `type` is nil.
---@param table any
---@param type any
---@param ... any
---@return any
function table.typecheckedgetfield(table, type, ...) end

--- A table on one line, as `{ key=value }`. `convert` may replace each key and value.
---@param table? table
---@param convert? function
---@return string
function tabletodictstring(table, convert) end

--- A list on one line, as `[ a, b ]`. `convert` may replace each item.
---@param list? any[]
---@param convert? (fun(item: any): any)
---@return string
function tabletoliststring(list, convert) end

--- For `seconds`, `inst` collides with nothing but the world.
---@param inst EntityScript
---@param seconds number
function TemporarilyRemovePhysics(inst, seconds) end

---@class G.terrain
---@field [any] any
terrain = {}

---@class G.terrain.filter
---@field acorn_sapling table
---@field basalt table
---@field basalt_pillar table
---@field beefalo table
---@field beehive table
---@field beemine table
---@field beequeenhive table
---@field berrybush table
---@field berrybush2 table
---@field berrybush_juicy table
---@field blue_mushroom table
---@field bullkelp_beachedroot table
---@field carrot_planted table
---@field catcoonden table
---@field cave_hole table
---@field critterlab table
---@field daywalkerspawningground table
---@field dead_sea_bones table
---@field deciduoustree table
---@field deciduoustree_burnt table
---@field deciduoustree_normal table
---@field deciduoustree_short table
---@field deciduoustree_stump table
---@field deciduoustree_tall table
---@field deerspawningground table
---@field depleted_grass table
---@field driftwood_log table
---@field driftwood_small1 table
---@field driftwood_small2 table
---@field driftwood_tall table
---@field evergreen table
---@field evergreen_burnt table
---@field evergreen_normal table
---@field evergreen_short table
---@field evergreen_sparse table
---@field evergreen_sparse_normal table
---@field evergreen_sparse_short table
---@field evergreen_sparse_tall table
---@field evergreen_stump table
---@field evergreen_tall table
---@field fireflies table
---@field firepit table
---@field flint table
---@field flower table
---@field flower_cave table
---@field grass table
---@field gravestone table
---@field green_mushroom table
---@field houndbone table
---@field houndmound table
---@field lightflier_flower table
---@field livingtree table
---@field log table
---@field mandrake table
---@field marblestatue table
---@field marbletree table
---@field marsh_bush table
---@field marsh_tree table
---@field mermhouse table
---@field molehill table
---@field monkeybarrel_spawner table
---@field moon_fissure table
---@field moon_tree table
---@field moon_tree_normal table
---@field moon_tree_short table
---@field moon_tree_tall table
---@field moonbase table
---@field moonglass_rock table
---@field moonrocknugget table
---@field mushtree_moon table
---@field mushtree_tall table
---@field palmcone_sapling table
---@field palmconetree table
---@field palmconetree_normal table
---@field palmconetree_short table
---@field palmconetree_tall table
---@field pighouse table
---@field pigman table
---@field pinecone_sapling table
---@field pond table
---@field pond_mos table
---@field quagmire_fern table
---@field quagmire_lamp_post table
---@field quagmire_pond_park table
---@field quagmire_rock table
---@field quagmire_spotspice_shrub table
---@field quagmire_sugarwoodtree table
---@field quagmire_sugarwoodtree_normal table
---@field quagmire_sugarwoodtree_small table
---@field quagmire_sugarwoodtree_tall table
---@field rabbithole table
---@field red_mushroom table
---@field reeds table
---@field rock1 table
---@field rock2 table
---@field rock_flintless table
---@field rock_ice table
---@field rock_moon table
---@field rock_petrified_tree table
---@field rocks table
---@field sapling table
---@field slurper_spawner table
---@field spiderden table
---@field spiderden_2 table
---@field spiderden_3 table
---@field stagehand table
---@field tallbirdnest table
---@field tentacle table
---@field toadstool_cap table
---@field trap_starfish table
---@field trap_teeth table
---@field twiggy_normal table
---@field twiggy_short table
---@field twiggy_tall table
---@field twiggytree table
---@field twigs table
---@field wasphive table
---@field worm_spawner table
---@field [any] any
terrain.filter = {}

---@param ... any
---@return any
function terrain.filter.Print(...) end

---@type engine.TextEditWidget
TextEditWidget = nil

---@type engine.TextWidget
TextWidget = nil

--- The camera. It is nil while mods load.
---@type FollowCamera
TheCamera = nil

--- What the camera follows: an entity that goes with the local player. It is nil until there is a world.
---@type EntityScript
TheFocalPoint = nil

--- Nil while the mods' main files run.
---@type FrontEnd
TheFrontEnd = nil

---@type engine.TheGameService
TheGameService = nil

--- An entity that outlives the world.
---@type EntityScript
TheGlobalInstance = nil

---@type engine.TheHaptics
TheHaptics = nil

---@type Input
TheInput = nil

---@type engine.TheInputProxy
TheInputProxy = nil

---@type engine.TheInventory
TheInventory = nil

---@type engine.TheItems
TheItems = nil

---@type Mixer
TheMixer = nil

---@type engine.TheNet
TheNet = nil

--- The player at this machine. A dedicated server has none.
---@type EntityScript|nil
ThePlayer = nil

---@type engine.TheShard
TheShard = nil

---@type engine.TheSim
TheSim = nil

---@type engine.TheSystemService
TheSystemService = nil

--- The world. It is nil while mods load.
---@type World
TheWorld = nil

---@type engine.TileGroupManager
TileGroupManager = nil

---@type TimeEvent
TimeEvent = nil

--- A list of the arguments.
---@param ... any
---@return any[]
function toarray(...) end

--- A list of the arguments, or nil if there are none.
---@param ... any
---@return any[]|nil
function toarrayornil(...) end

--- A vector from a vector, a list of three numbers, or three strings of digits. nil gives nothing.
---@param first any
---@param y? any
---@param z? any
---@return Vector3|nil
function ToVector3(first, y, z) end

---@type engine.Transform
Transform = nil

--- Replaces each text of `strings` that the default language has a translation for.
---@param strings table
function TranslateStringTable(strings) end

---@type Translator
Translator = nil

--- The text without white space at either end.
---@param subject string
---@return string
function TrimString(subject) end

--- `false`
---@type boolean
TRUE_DEDICATED_SERVER = nil

--- For each computed entry of `TUNING`, its function and the value that the function is given.
---@type table<any, any[]>
TUNING_MODIFIERS = nil

---@type engine.TwitchOptions
TwitchOptions = nil

---@type engine.UITransform
UITransform = nil

--- A number from -1 to 1.
---@return number
function UnitRand() end

--- One tick: timed tasks, threads, component updates, stategraphs, then their events.
---@param dt number
function Update(dt) end

---@type table<number, EntityScript>
UpdatingEnts = nil

--- `false`
---@type boolean
USE_SESSION_METADATA = nil

--- The ID of a user who is given by place in the list, by ID or by name.
---@param user any
---@return string|nil
function UserToClientID(user) end

--- The name of a user who is given by place in the list, by ID or by name.
---@param user any
---@return string|nil
function UserToName(user) end

--- The player of a user who is given by place in the list, by ID or by name.
---@param user any
---@return EntityScript|nil
function UserToPlayer(user) end

--- The characters with these code points.
---@param ... number
---@return string
function utf8char(...) end

--- The number of characters.
---@param text string
---@return number
function utf8strlen(text) end

--- The text in lower case.
---@param text string
---@return string
function utf8strtolower(text) end

--- The text in upper case.
---@param text string
---@return string
function utf8strtoupper(text) end

--- `string.sub`, counting characters.
---@param text string
---@param first? number
---@param last? number
---@return string
function utf8substr(text, first, last) end

--- Gives `skin` if the player may craft the prefab with it.
---@param userid? any
---@param prefab? string
---@param skin? string
---@return string|nil
function ValidateRecipeSkinRequest(userid, prefab, skin) end

--- The sum of two vectors.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number
---@return number
---@return number
function Vec3Util_Add(x1, y1, z1, x2, y2, z2) end

--- The distance between two points.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number
function Vec3Util_Dist(x1, y1, z1, x2, y2, z2) end

--- The squared distance between two points.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number
function Vec3Util_DistSq(x1, y1, z1, x2, y2, z2) end

--- The dot product.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number
function Vec3Util_Dot(x1, y1, z1, x2, y2, z2) end

--- The length.
---@param x number
---@param y number
---@param z number
---@return number
function Vec3Util_Length(x, y, z) end

--- The squared length.
---@param x number
---@param y number
---@param z number
---@return number
function Vec3Util_LengthSq(x, y, z) end

--- The point `t` of the way from the first to the second.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@param t number
---@return number
---@return number
---@return number
function Vec3Util_Lerp(x1, y1, z1, x2, y2, z2, t) end

--- The vector scaled to length 1, and the length that it had.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
---@return number
function Vec3Util_NormalAndLength(x, y, z) end

--- The vector scaled to length 1.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function Vec3Util_Normalize(x, y, z) end

--- A vector times a number.
---@param x number
---@param y number
---@param z number
---@param scale number
---@return number
---@return number
---@return number
function Vec3Util_Scale(x, y, z, scale) end

--- The first vector less the second.
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number
---@return number
---@return number
function Vec3Util_Sub(x1, y1, z1, x2, y2, z2) end

---@type Vector3
Vector3 = nil

--- The level offset at an angle of `theta` radians, `radius` long.
---@param theta number
---@param radius? number
---@return Vector3
function Vector3FromTheta(theta, radius) end

--- The sum of two vectors.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@return number
---@return number
function VecUtil_Add(x1, z1, x2, z2) end

--- The distance between two points.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@return number
function VecUtil_Dist(x1, z1, x2, z2) end

--- The squared distance between two points.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@return number
function VecUtil_DistSq(x1, z1, x2, z2) end

--- The dot product.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@return number
function VecUtil_Dot(x1, z1, x2, z2) end

--- The vector's direction, from 0 to 360.
---@param x number
---@param z number
---@return number
function VecUtil_GetAngleInDegrees(x, z) end

--- The vector's direction, from 0 to 2π.
---@param x number
---@param z number
---@return number
function VecUtil_GetAngleInRads(x, z) end

--- The length.
---@param x number
---@param z number
---@return number
function VecUtil_Length(x, z) end

--- The squared length.
---@param x number
---@param z number
---@return number
function VecUtil_LengthSq(x, z) end

--- The point `t` of the way from the first to the second.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@param t number
---@return number
---@return number
function VecUtil_Lerp(x1, z1, x2, z2, t) end

--- The vector scaled to length 1, and the length that it had.
---@param x number
---@param z number
---@return number
---@return number
---@return number
function VecUtil_NormalAndLength(x, z) end

--- The vector scaled to length 1.
---@param x number
---@param z number
---@return number
---@return number
function VecUtil_Normalize(x, z) end

--- Like `VecUtil_Normalize`, but the zero vector stays zero.
---@param x number
---@param z number
---@return number
---@return number
function VecUtil_NormalizeNoNaN(x, z) end

--- The second point, turned about the first.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@param radians number
---@return number
---@return number
function VecUtil_RotateAroundPoint(x1, z1, x2, z2, radians) end

--- The vector, turned.
---@param x number
---@param z number
---@param radians number
---@return number
---@return number
function VecUtil_RotateDir(x, z, radians) end

--- A vector times a number.
---@param x number
---@param z number
---@param scale number
---@return number
---@return number
function VecUtil_Scale(x, z, scale) end

--- The unit vector `t` of the shorter way round from the first direction to the second.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@param t number
---@return number
---@return number
function VecUtil_Slerp(x1, z1, x2, z2, t) end

--- The first vector less the second.
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
---@return number
---@return number
function VecUtil_Sub(x1, z1, x2, z2) end

---@class G.VEGGIES
---@field [any] any
VEGGIES = {}

---@class G.VEGGIES.asparagus
---@field cooked_health number # `3`
---@field cooked_hunger number # `25`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `3`
---@field hunger number # `12.5`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field seed_weight number # `1`
---@field [any] any
VEGGIES.asparagus = {}

---@class G.VEGGIES.berries
---@field cooked_float_settings table
---@field cooked_health number # `1`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `0`
---@field hunger number # `9.375`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field secondary_foodtype string # `"BERRY"`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.berries = {}

---@class G.VEGGIES.berries.lure_data
---@field build string # `"oceanfishing_lure_mis"`
---@field lure_data table
---@field single_use boolean # `true`
---@field symbol string # `"hook_berries"`
---@field [any] any
VEGGIES.berries.lure_data = {}

---@class G.VEGGIES.berries_juicy
---@field cooked_health number # `3`
---@field cooked_hunger number # `18.75`
---@field cooked_perishtime number # `480`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `1`
---@field hunger number # `12.5`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `960`
---@field sanity number # `0`
---@field secondary_foodtype string # `"BERRY"`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.berries_juicy = {}

---@class G.VEGGIES.berries_juicy.lure_data
---@field build string # `"oceanfishing_lure_mis"`
---@field lure_data table
---@field single_use boolean # `true`
---@field symbol string # `"hook_juiceberries"`
---@field [any] any
VEGGIES.berries_juicy.lure_data = {}

---@class G.VEGGIES.cactus_meat
---@field cooked_health number # `1`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `4800`
---@field cooked_sanity number # `15`
---@field health number # `-3`
---@field hunger number # `12.5`
---@field perishtime number # `4800`
---@field sanity number # `-5`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.cactus_meat = {}

---@class G.VEGGIES.carrot
---@field cooked_float_settings table
---@field cooked_health number # `3`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `1`
---@field hunger number # `12.5`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `4800`
---@field sanity number # `0`
---@field seed_weight number # `2.5`
---@field [any] any
VEGGIES.carrot = {}

---@class G.VEGGIES.carrot.halloweenmoonmutable_settings
---@field prefab string # `"carrat"`
---@field [any] any
VEGGIES.carrot.halloweenmoonmutable_settings = {}

---@class G.VEGGIES.cave_banana
---@field cooked_float_settings table
---@field cooked_health number # `3`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `0`
---@field extra_tags_cooked table
---@field extra_tags_fresh table
---@field float_settings table
---@field health number # `1`
---@field hunger number # `12.5`
---@field perishtime number # `4800`
---@field sanity number # `0`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.cave_banana = {}

---@class G.VEGGIES.corn
---@field cooked_health number # `3`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `7200`
---@field cooked_sanity number # `0`
---@field health number # `3`
---@field hunger number # `25`
---@field perishtime number # `4800`
---@field sanity number # `0`
---@field seed_weight number # `2.5`
---@field [any] any
VEGGIES.corn = {}

---@class G.VEGGIES.dragonfruit
---@field cooked_float_settings table
---@field cooked_health number # `20`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `3`
---@field hunger number # `9.375`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.dragonfruit = {}

---@class G.VEGGIES.dragonfruit.halloweenmoonmutable_settings
---@field prefab string # `"fruitdragon"`
---@field [any] any
VEGGIES.dragonfruit.halloweenmoonmutable_settings = {}

---@param ... any
---@return any
function VEGGIES.dragonfruit.halloweenmoonmutable_settings.onmutatefn(...) end

---@class G.VEGGIES.durian
---@field cooked_health number # `0`
---@field cooked_hunger number # `25`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `-5`
---@field health number # `-3`
---@field hunger number # `25`
---@field perishtime number # `4800`
---@field sanity number # `-5`
---@field secondary_foodtype string # `"MONSTER"`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.durian = {}

---@class G.VEGGIES.eggplant
---@field cooked_health number # `20`
---@field cooked_hunger number # `25`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `0`
---@field health number # `8`
---@field hunger number # `25`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `4800`
---@field sanity number # `0`
---@field seed_weight number # `1`
---@field [any] any
VEGGIES.eggplant = {}

---@class G.VEGGIES.fig
---@field cooked_float_settings table
---@field cooked_health number # `1`
---@field cooked_hunger number # `18.75`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `0`
---@field hunger number # `12.5`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field secondary_foodtype string # `"BERRY"`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.fig = {}

---@class G.VEGGIES.fig.lure_data
---@field build string # `"oceanfishing_lure_mis"`
---@field lure_data table
---@field single_use boolean # `true`
---@field symbol string # `"hook_fig"`
---@field [any] any
VEGGIES.fig.lure_data = {}

---@class G.VEGGIES.garlic
---@field cooked_health number # `1`
---@field cooked_hunger number # `9.375`
---@field cooked_perishtime number # `4800`
---@field cooked_sanity number # `-5`
---@field float_settings table
---@field health number # `0`
---@field hunger number # `9.375`
---@field perishtime number # `7200`
---@field sanity number # `-10`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.garlic = {}

---@class G.VEGGIES.kelp
---@field cooked_float_settings table
---@field cooked_health number # `0`
---@field cooked_hunger number # `9.375`
---@field cooked_perishtime number # `4800`
---@field cooked_sanity number # `-5`
---@field float_settings table
---@field health number # `-1`
---@field hunger number # `9.375`
---@field perishtime number # `4800`
---@field sanity number # `-10`
---@field seed_weight number # `0`
---@field [any] any
VEGGIES.kelp = {}

---@class G.VEGGIES.kelp.dryable
---@field build string # `"meat_rack_food_tot"`
---@field health number # `1`
---@field hunger number # `9.375`
---@field perish number # `9600`
---@field sanity number # `10`
---@field time number # `120`
---@field [any] any
VEGGIES.kelp.dryable = {}

---@class G.VEGGIES.onion
---@field cooked_health number # `1`
---@field cooked_hunger number # `9.375`
---@field cooked_perishtime number # `4800`
---@field cooked_sanity number # `-5`
---@field float_settings table
---@field health number # `0`
---@field hunger number # `9.375`
---@field perishtime number # `7200`
---@field sanity number # `-10`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.onion = {}

---@class G.VEGGIES.pepper
---@field cooked_health number # `-3`
---@field cooked_hunger number # `9.375`
---@field cooked_perishtime number # `7200`
---@field cooked_sanity number # `-10`
---@field float_settings table
---@field health number # `-20`
---@field hunger number # `9.375`
---@field issnowmandecor boolean # `true`
---@field perishtime number # `7200`
---@field sanity number # `-15`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.pepper = {}

---@class G.VEGGIES.pomegranate
---@field cooked_float_settings table
---@field cooked_health number # `20`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `3`
---@field hunger number # `9.375`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field seed_weight number # `0.5`
---@field [any] any
VEGGIES.pomegranate = {}

---@class G.VEGGIES.potato
---@field cooked_health number # `20`
---@field cooked_hunger number # `25`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `-3`
---@field hunger number # `12.5`
---@field perishtime number # `4800`
---@field sanity number # `-5`
---@field seed_weight number # `2.5`
---@field [any] any
VEGGIES.potato = {}

---@class G.VEGGIES.pumpkin
---@field cooked_float_settings table
---@field cooked_health number # `8`
---@field cooked_hunger number # `37.5`
---@field cooked_perishtime number # `2880`
---@field cooked_sanity number # `0`
---@field health number # `3`
---@field hunger number # `37.5`
---@field perishtime number # `4800`
---@field sanity number # `0`
---@field seed_weight number # `1`
---@field [any] any
VEGGIES.pumpkin = {}

---@class G.VEGGIES.tomato
---@field cooked_health number # `20`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `4800`
---@field cooked_sanity number # `0`
---@field float_settings table
---@field health number # `3`
---@field hunger number # `12.5`
---@field perishtime number # `2880`
---@field sanity number # `0`
---@field seed_weight number # `2.5`
---@field [any] any
VEGGIES.tomato = {}

---@class G.VEGGIES.watermelon
---@field cooked_health number # `1`
---@field cooked_hunger number # `12.5`
---@field cooked_perishtime number # `1440`
---@field cooked_sanity number # `7.5`
---@field float_settings table
---@field health number # `3`
---@field hunger number # `12.5`
---@field perishtime number # `2880`
---@field sanity number # `5`
---@field seed_weight number # `1`
---@field [any] any
VEGGIES.watermelon = {}

---@type engine.VFXEffect
VFXEffect = nil

---@type engine.VideoWidget
VideoWidget = nil

--- Would open a web page.
--- Inert in Postern.
---@param url? any
---@param untracked? any
function VisitURL(url, untracked) end

---@type WaitNode
WaitNode = nil

--- Puts the running thread back among those that run each tick.
function Wake() end

--- Ends a thread's sleep or hibernation.
---@param task? Task
function WakeTask(task) end

--- Simulated seconds since the start.
---@return number
function walltime() end

--- One frame: remote calls, wall updates, the camera, then input and widgets.
---@param dt number
function WallUpdate(dt) end

---@type table<number, EntityScript>
WallUpdatingEnts = nil

---@type Wander
Wander = nil

---@type engine.WaveComponent
WaveComponent = nil

--- One of a table's keys, each as likely as its value is large.
---@param weights table<any, number>
---@return any
function weighted_random_choice(weights) end

--- A list of `count` weighted choices.
---@param weights table<any, number>
---@param count number
---@return any[]
function weighted_random_choices(weights, count) end

--- Runs `node` for as long as `condition` holds.
---@param condition? any
---@param name? any
---@param node? any
---@return any
function WhileNode(condition, name, node) end

--- Suspends the running thread until the next tick.
---@return any ...
function Yield() end

--- `data` as compressed text, under the key `str`.
---@param data any
---@return { str: string }
function ZipAndEncodeSaveData(data) end

--- `data` as compressed text.
---@param data any
---@return string
function ZipAndEncodeString(data) end
