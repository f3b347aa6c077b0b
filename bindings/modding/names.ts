// The names in the game's mod environment.
const words = (text: string): string[] => text.trim().split(/\s+/);

/** The globals that a mod can use without `GLOBAL.`. */
export const COPIED_GLOBALS = words(`
  pairs ipairs print math table type string tostring require Class TUNING LEVELCATEGORY GROUND WORLD_TILES LOCKS
  KEYS LEVELTYPE Prefab Asset Ingredient MOD_RPC CLIENT_MOD_RPC SHARD_MOD_RPC CurrentRelease modassert moderror
`);

/** Its functions. One that no class in `ENVIRONMENT_PARTS` defines is unsupported. */
export const ENVIRONMENT_FUNCTIONS = words(`
  AddAction AddBrainPostInit AddCharacterRecipe AddClassPostConstruct AddClientModRPCHandler AddComponentAction
  AddComponentPostInit AddCookerRecipe AddCustomizeGroup AddCustomizeItem AddDeconstructRecipe AddFalloffTexture
  AddGameMode AddGamePostInit AddGlobalClassPostConstruct AddIngredientValues AddLevel AddLevelPreInit
  AddLevelPreInitAny AddLoadingTip AddLocation AddMinimapAtlas AddModCharacter AddModRPCHandler AddModShadersInit
  AddModShadersSortAndEnable AddPlayerPostInit AddPopup AddPrefabPostInit AddPrefabPostInitAny AddPrototyperDef
  AddRecipe AddRecipe2 AddRecipeFilter AddRecipePostInit AddRecipePostInitAny AddRecipeTab AddRecipeToFilter
  AddReplicableComponent AddRoom AddRoomPreInit AddShardModRPCHandler AddSimPostInit AddStartLocation
  AddStategraphActionHandler AddStategraphEvent AddStategraphPostInit AddStategraphState AddTask AddTaskPreInit
  AddTaskSet AddTaskSetPreInit AddTaskSetPreInitAny AddTile AddUserCommand AddVoteCommand ChangeFalloffRenderOrder
  ChangeMiniMapTileRenderOrder ChangeTileRenderOrder ExcludeClothingSymbolForModCharacter GetClientModRPC
  GetClientModRPCHandler GetCustomizeDescription GetModConfigData GetModRPC GetModRPCHandler GetShardModRPC
  GetShardModRPCHandler LoadPOFile Recipe RegisterInventoryItemAtlas RegisterScrapbookIconAtlas
  RegisterSkilltreeBGForCharacter RegisterSkilltreeIconsAtlas RegisterTileRange ReloadPreloadAssets
  RemapSoundEvent RemoveCustomizeGroup RemoveCustomizeItem RemoveDefaultCharacter RemoveLoadingTip
  RemoveRecipeFromFilter RemoveRemapSoundEvent SendModRPCToClient SendModRPCToServer SendModRPCToShard
  SetFalloffProperty SetLoadingTipCategoryIcon SetLoadingTipCategoryWeights SetMiniMapTileProperty SetModHUDFocus
  SetTileProperty
`);

/** The keys of `postinitfns`. */
export const HOOK_KINDS = words(`
  LevelPreInit LevelPreInitAny TaskSetPreInit TaskSetPreInitAny TaskPreInit RoomPreInit GamePostInit SimPostInit
  ModShadersInit ModShadersSortAndEnable StategraphPostInit ComponentPostInit PrefabPostInitAny PrefabPostInit
  RecipePostInitAny RecipePostInit
`);

/** The keys of `postinitdata`. */
export const DATA_KINDS = words(`
  MinimapAtlases StategraphActionHandler StategraphState StategraphEvent
`);

/** The game's releases, oldest first. */
export const RELEASES = words(`
  R01_ANR_PART1 R02_ANR_WARTSANDALL R03_ANR_ARTSANDCRAFTS R04_ANR_CUTEFUZZYANIMALS R05_ANR_HERDMENTALITY
  R06_ANR_AGAINSTTHEGRAIN R07_ANR_HEARTOFTHERUINS R08_ROT_TURNOFTIDES R09_ROT_SALTYDOG R09_ROT_HOOKLINEANDINKER
  R11_ROT_SHESELLSSEASHELLS R12_ROT_TROUBLEDWATERS R13_ROT_FORGOTTENKNOWLEDGE R14_FARMING_REAPWHATYOUSOW
  R15_QOL_WORLDSETTINGS R16_ROT_MOONSTORMS R17_WATERLOGGED R18_QOL_SERVERPAUSING R19_REFRESH_WOLFGANG
  R20_QOL_CRAFTING4LIFE R21_REFRESH_WX78 R22_PIRATEMONKEYS R23_REFRESH_WICKERBOTTOM R24_STS_ALITTLEDRAMA
  R25_REFRESH_WAXWELL R26_LOBBY_NETWORKQOL R27_REFRESH_WILSON R28_LUNAR_RIFT R29_SHADOW_RIFT R30_ST_WOODWOLFWORM
  R31_LUNAR_MUTANTS R32_ST_WATHGRITHRWILLOW R33_QOL_SPRINGCLEANING R34_OCEANQOL_WINONAWURT R35_SANITYTROUBLES
  R36_ST_WENDWALTWORT R37_LUNAR_CAGE R38_ELECTROCUTE R39_WHIRL_VAULT R40_PEARLMAS
`);

/** The top-level modules that the game has required before any mod loads, so that no mod can override them. */
export const STARTUP_MODULES = words(`
  actions beefalo_clothing behaviourtree brain bufferedaction chathistory class clothing componentactions
  componentutil config constants custompresets datagrid debugmenu debugprint debugtools dlcsupport dlcsupport_strings
  dumper easing emitters emoji_items emote_items entitlementlookups entityreplica entityscript entityscriptproxy
  events falloffdefs fileutil fonts frontend gamemodes globalvariableoverrides groundcreepdefs input inspect
  item_blacklist json klump mainfunctions math2d mathutil misc_items mixer mixes modcompatability modindex mods
  modutil motdmanager netvars networkclientrpc networking ocean_util physics playerprofile popupmanager prefablist
  prefabs prefabskin prefabskins preloadsounds profiler recipe recipes recipes_filter reload saveindex scheduler
  shardindex shardnetworking shardsaveindex simutil skin_affinity_info skin_set_info skin_strings skins_defs_data
  skinsutils speech_walter speech_wanda speech_warly speech_wathgrithr speech_waxwell speech_webber speech_wendy
  speech_wickerbottom speech_willow speech_wilson speech_winona speech_wolfgang speech_woodie speech_wormwood
  speech_wortox speech_wurt speech_wx78 splitscreenutils_pc standardcomponents stategraph stats strict strings
  strings_pretranslated strings_stageactor stringutil techtree tiledefs tilegroups tilemanager translator tuning
  update upsell usercommands util vec3util vector3 vecutil worldsettings_overrides worldtiledefs wxputils
`);
