// The modules of `prefabs/`, by name.
export { heatrock } from "./heatrock.js";
export { forest } from "./forest.js";
export { forestNetwork as forest_network } from "./forest_network.js";
export { minimap } from "./minimap.js";
export { world } from "./world.js";
