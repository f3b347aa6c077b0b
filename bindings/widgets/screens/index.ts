// The modules of `screens/`, by name.
export { PlayerHud as playerhud } from "./playerhud.js";
