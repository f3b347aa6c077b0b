export { LuaError } from "./errors.js";
export type { Client, Game } from "./harness/api.js";
export { createGame } from "./harness/game.js";
export type { GameOptions } from "./harness/options.js";
export type { Components, Entity, EntityWith, Prefabs } from "./harness/types.js";
