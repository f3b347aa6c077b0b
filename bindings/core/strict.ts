import { Failure, type LuaKey, LuaTable, type LuaValue, Native, NO_RESULTS, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { keysOf, subtable } from "./raw.js";

declare module "../types.js" {
  interface Globals extends Pick<StrictGlobals, "global"> {}
}

/** Makes it an error to read an undeclared global, or to create one anywhere but in a main chunk. */
export class StrictGlobals extends Functions {
  private readonly metatable: LuaTable;

  constructor(game: GameContext) {
    super(game);
    const { globals } = game.vm;
    globals.set("__STRICT", true);
    this.metatable = globals.metatable ??= new LuaTable();
    this.metatable.set("__declared", new LuaTable());
    this.metatable.set("__index", new Native("__index", (table, name) => this.read(table, name), true));
    this.metatable.set("__newindex", new Native("__newindex", (...args) => this.create(...args), true));
  }

  /**
   * Declares globals, so that they can be read while nil and assigned from a function.
   * @lua
   */
  global(...names: string[]): void {
    for (const name of names) {
      if (name === undefined) return;
      this.declare(this.$realm.toLua(name) as LuaKey);
    }
  }

  /** Declares every global that has a value, as the game's own files do by assigning them. */
  declareDefined(): void {
    for (const name of keysOf(this.game.vm.globals)) this.declare(name);
  }

  private declare(name: LuaKey): void {
    subtable(this.metatable, "__declared")?.set(name, true);
  }

  private isDeclared(name: LuaValue): boolean {
    return truthy(this.game.vm.index(this.metatable.get("__declared"), name));
  }

  private refusal(name: LuaValue, describe: (name: string) => string): Failure {
    return new Failure(describe(String(this.game.vm.concat("", name))));
  }

  private read(table: LuaValue, name: LuaValue): LuaValue {
    if (!this.isDeclared(name) && (this.game.vm.kindAt(1) ?? "C") !== "C") {
      throw this.refusal(name, (text) => `variable '${text}' is not declared`);
    }
    return table instanceof LuaTable ? table.get(name) : undefined;
  }

  private create(table?: LuaValue, name?: LuaValue, value?: LuaValue): readonly LuaValue[] {
    const { vm } = this.game;
    if (name === undefined || Number.isNaN(name)) vm.setIndex(new LuaTable(), name, value);
    if (truthy(vm.globals.get("__STRICT")) && !this.isDeclared(name)) {
      const writer = vm.kindAt(1);
      // A global that is supplied on demand is one that the game has defined already.
      if ((writer === "Lua" || writer === "tail") && vm.globals.rawget(name) === undefined) {
        throw this.refusal(name, (text) => `assign to undeclared variable '${text}'`);
      }
      this.declare(name as LuaKey);
    }
    if (table instanceof LuaTable) table.set(name as LuaKey, value);
    return NO_RESULTS;
  }
}
