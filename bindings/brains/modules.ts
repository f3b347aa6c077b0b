// The modules of brains. A behaviour's file only defines its global, which is there without it.
export { loaded as "behaviours/chaseandattack" } from "../modules/loaded.js";
export { loaded as "behaviours/chaseandram" } from "../modules/loaded.js";
export { loaded as "behaviours/standandattack" } from "../modules/loaded.js";
export { loaded as "behaviours/attackwall" } from "../modules/loaded.js";
export { loaded as "behaviours/wander" } from "../modules/loaded.js";
export { loaded as "behaviours/leash" } from "../modules/loaded.js";
export { loaded as "behaviours/follow" } from "../modules/loaded.js";
export { loaded as "behaviours/panic" } from "../modules/loaded.js";
export { loaded as "behaviours/runaway" } from "../modules/loaded.js";
export { loaded as "behaviours/avoidelectricfence" } from "../modules/loaded.js";
export { loaded as "behaviours/findlight" } from "../modules/loaded.js";
export { loaded as "behaviours/doaction" } from "../modules/loaded.js";
export { loaded as "behaviours/faceentity" } from "../modules/loaded.js";
export { loaded as "behaviours/standstill" } from "../modules/loaded.js";
export { loaded as "behaviours/minperiod" } from "../modules/loaded.js";
export { loaded as "behaviours/chattynode" } from "../modules/loaded.js";
export { brainCommon as "brains/braincommon" } from "./index.js";
