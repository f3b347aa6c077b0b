// The modules outside the other folders, by the name that `require` takes.
export { easing } from "./easing.js";
export { loaded as class, loaded as constants, loaded as debugtools } from "./loaded.js";
export { loaded as dumper, loaded as fonts, loaded as mathutil } from "./loaded.js";
export { loaded as simutil, loaded as strings, loaded as stringutil } from "./loaded.js";
export { loaded as tuning, loaded as util, loaded as vec3util } from "./loaded.js";
export { loaded as vector3, loaded as vecutil, json } from "./loaded.js";
export { sourceModifierList as "util/sourcemodifierlist" } from "./sourcemodifierlist.js";
export { spDamageUtil as "components/spdamageutil" } from "../components/spdamageutil.js";
export { equipSlotUtil as equipslotutil } from "./equipslotutil.js";
export { containers } from "./containers.js";
export { loaded as actions, loaded as bufferedaction, loaded as componentactions } from "./loaded.js";
export { cameraShake as camerashake } from "./camerashake.js";
export { cameraComponent as "components/followcamera" } from "../page-only.js";
export { communityProgression as lavaarena_communityprogression } from "./lavaarena_communityprogression.js";
export { locales as "languages/loc" } from "./loaded.js";
export { PlayerProfile as playerprofile } from "./playerprofile.js";
export * from "./speech.js";
export { loaded as prefabutil } from "./loaded.js";
export { techTree as techtree } from "../crafting/tech.js";
export { cookingModule as cooking } from "../crafting/cooking.js";
export { preparedFoods as preparedfoods, preparedNonFoods as preparednonfoods } from "../crafting/dishes.js";
export { spicedFoods as spicedfoods, warlyFoods as preparedfoods_warly } from "../crafting/dishes.js";
export { Input as input } from "../widgets/input/input.js";
export * from "../brains/modules.js";
export { userCommands as usercommands } from "../modding/user-commands.js";
export { farmPlants as "prefabs/farm_plant_defs", skinAffinities as skin_affinity_info } from "./definitions.js";
export { layouts as "map/layouts", staticLayout as "map/static_layout" } from "./worldgen.js";
export {
  fertilizers as "prefabs/fertilizer_nutrient_defs",
  oceanFish as "prefabs/oceanfishdef",
} from "./definitions.js";
export { levels as "map/levels", objectLayout as "map/object_layout", rooms as "map/rooms" } from "./definitions.js";
export {
  startLocations as "map/startlocations",
  tasks as "map/tasks",
  taskSets as "map/tasksets",
} from "./definitions.js";
export { modUtil as modutil, weeds as "prefabs/weed_defs" } from "./definitions.js";
export { voteUtil as voteutil } from "./voteutil.js";
export { writeables } from "./writeables.js";
export { WeightedList as "util/weighted_list" } from "./weighted-list.js";
export { blockerSets as "map/blockersets" } from "./definitions.js";
