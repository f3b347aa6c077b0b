// The four ways in which TypeScript appears in Lua. docs/architecture.md has the rules for writing each.
import { Library, type LuaTable, NativeObject, View } from "../lua/index.js";
import { type GameContext, gameOf } from "./context.js";
import type { Globals } from "./types.js";

/** A class that the game has in Lua. Its objects are tables, which hold all their state. */
export abstract class Script extends View {
  /** The setters of its properties, each called with the object, the new value and the old one after every store. */
  static readonly setters?: Record<string, (self: never, value: never, old: never) => void>;
  /** Further entries of the class's table, such as constants and metamethods. */
  static members?(game: GameContext): Record<string, unknown>;
  /** Methods that are the very same function as another: `{ LongUpdate: "OnUpdate" }`. */
  static readonly aliases?: Record<string, string>;

  get G(): Globals {
    return this.$realm.globals as unknown as Globals;
  }

  get game(): GameContext {
    return gameOf(this);
  }
}

/** An object of the game's native engine. Lua sees userdata, and the state is TypeScript's own. */
export abstract class EngineObject extends NativeObject {
  constructor(readonly game: GameContext) {
    super(game.realm);
  }
}

/** Functions that the game has in Lua: globals, unless another table is given. `game.service(X)` installs them. */
export abstract class Functions extends Library {
  readonly G: Globals;

  constructor(
    readonly game: GameContext,
    table: LuaTable = game.vm.globals,
  ) {
    super(game.realm, table);
    this.G = game.G;
  }
}

/** Functions of the game's native engine. */
export abstract class EngineFunctions extends Functions {
  static readonly native: boolean = true;
}
