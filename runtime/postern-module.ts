import type { Entity } from "../bindings/core/entityscript.js";
import { LuaTable } from "../lua/index.js";
import { ScriptControls } from "./script-controls.js";
import type { Session } from "./session.js";

/** What `require("postern")` gives to scripts and specs. Mods cannot require it. */
export class Postern extends ScriptControls {
  static readonly native: boolean = true;

  constructor(protected readonly session: Session) {
    super(session.game, new LuaTable());
  }

  /**
   * Runs that many ticks, or one.
   * @lua
   */
  step(ticks?: number): void {
    this.session.step(ticks ?? 1);
  }

  /**
   * Runs that much game time, to the nearest tick.
   * @lua
   */
  advance(seconds: number): void {
    this.session.advance(seconds);
  }

  /**
   * Adds and returns a player, by default Wilson at the origin. The first is the local one.
   * @lua
   */
  addplayer(prefab?: string, x?: number, z?: number): Entity {
    return this.session.addPlayer(prefab, x, z);
  }

  /**
   * Sets the world's temperature, and holds it there.
   * @lua
   */
  settemperature(degrees: number): void {
    this.session.setTemperature(degrees);
  }
}

/** Has `package.loaded` answer for the module when a script asks. It is never stored there, where mods would find it. */
export function offerPosternModule(session: Session): void {
  const { vm, scripts } = session;
  const loaded = vm.registry.get("_LOADED") as LuaTable;
  const previous = loaded.supplier;
  loaded.supplier = {
    missing(key) {
      const isOurs = key === "postern" && vm.kindAt(0) === "C" && scripts.areCalling(vm.globals.get("require"));
      return isOurs ? session.postern.$raw : previous?.missing(key);
    },
    complete: () => previous?.complete?.(),
  };
}
