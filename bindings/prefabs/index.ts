// The modules of `prefabs/`, by name.
export { heatrock } from "./heatrock.js";
