import { LuaTable } from "../../lua/index.js";
import { facts, watchGaps } from "../actions/facts.js";
import type { GameContext } from "../context.js";
import { CommonHandlers } from "./common/handlers.js";
import { CommonStates } from "./common/states.js";

/** Defines the globals `CommonStates` and `CommonHandlers`, which the game has from the start. */
export function installCommonStates(game: GameContext): void {
  const tables = [
    ["CommonStates", CommonStates, "commonStates"],
    ["CommonHandlers", CommonHandlers, "commonHandlers"],
  ] as const;
  for (const [name, Library, known] of tables) {
    const table = LuaTable.deferred(() => {
      new Library(game, table);
      watchGaps(game, game.realm.toJs(table) as object, `${name}.`, () => facts().names[known]);
    });
    game.vm.globals.set(name, table);
  }
}
