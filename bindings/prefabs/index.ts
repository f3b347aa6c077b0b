// The modules of `prefabs/`, by name.
export { heatrock } from "./heatrock.js";
export {
  explosions as explode_small,
  impact,
  shatter,
  structureCollapse as structure_collapse_fx,
} from "./effects/bursts.js";
export {
  characterFire as character_fire,
  fire,
  fireLight as firefx_light,
  smoke as smoke_plant,
} from "./effects/flames.js";
export { fx } from "./fx.js";
export { forest } from "./forest.js";
export { forestNetwork as forest_network } from "./forest_network.js";
export { minimap } from "./minimap.js";
export { world } from "./world.js";
export { backpack } from "./backpack.js";
export { icebox, treasurechest } from "./chests.js";
export { ash, boards, charcoal, cutgrass, cutstone, flint, gears, goldnugget, log, nitre } from "./materials.js";
export { poop, rocks as inv_rocks, rope, silk, spoiledFood as spoiledfood, twigs } from "./materials.js";
export { playerClassified as player_classified } from "./player_classified.js";
export { playerCommon as player_common } from "./player_common.js";
export { wilson } from "./wilson.js";
export { wolfgang } from "./wolfgang.js";
export { focalpoint } from "./focalpoint.js";
export { lavaarenaLucy as lavaarena_lucy } from "./lavaarena_lucy.js";
export { reticule, reticulelong } from "./reticules.js";
export { dumbbells } from "./dumbbells.js";
export { hound } from "./hound.js";
export { mightyGym as mighty_gym, potatosack } from "./mighty_gym.js";
