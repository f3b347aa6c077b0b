import { ActionMultipliers } from "./shared/action-multipliers.js";

/** Scales the wear that a character's actions put on tools. */
export class EfficientUser extends ActionMultipliers {}
