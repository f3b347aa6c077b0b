import { get, LuaTable, rawTable } from "../../lua/index.js";
import { Functions, Script } from "../base.js";
import type { GameContext } from "../context.js";
import { Classes, classOf } from "../core/class.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

/** The game's own, in the order of their codes. */
const IDS = `BALATRO COOKBOOK GIFTITEM GROOMER HERMITCRABWARDROBE INSPECTACLES PLANTREGISTRY PLAYERINFO PUMPKINCARVING
  PUMPKINHATCARVING SCRAPBOOK SKILLTREE SNOWMANDECORATING WARDROBE`.split(/\s+/);

/** A screen that the server can open for a player. */
export class PopupManagerWidget extends Script {
  declare id?: string;
  declare code?: number;
  declare mod_name?: string;
  /** Shows or hides the screen. */
  declare fn: () => void;
  declare validaterpcfn: () => boolean;

  _ctor(): void {
    this.validaterpcfn = () => true;
    this.fn = () => undefined;
  }

  /** Tells the server that the player has closed it. From a client this is unsupported. */
  Close(inst: Entity, ...args: Value[]): void {
    this.tellServer(inst, "ms_closepopup", "ClosePopup", args);
  }

  /** Sends values to the server. From a client this is unsupported. */
  SendMessageToServer(inst: Entity, ...args: Value[]): void {
    this.tellServer(inst, "ms_popupmessage", "RecievePopupMessage", args);
  }

  __tostring(): string {
    return `${this.id} (${this.code})`;
  }

  private tellServer(inst: Entity, event: string, rpc: string, values: Value[]): void {
    if (!this.G.TheWorld.ismastersim) this.game.unsupported(`RPC.${rpc}`);
    const args = this.game.table(values);
    rawTable(args).set("n", values.length);
    inst.PushEvent(event, { popup: this, args });
  }
}

/** Finds popups by their codes. */
export class PopupLookups extends Functions {
  /** The popup with that code: the game's, or a mod's. */
  GetPopupFromPopupCode(code?: Value, mod?: string): Value {
    return this.find("POPUPS_BY_POPUP_CODE", code, mod);
  }

  /** The id of the popup with that code. */
  GetPopupIDFromPopupCode(code?: Value, mod?: string): Value {
    return this.find("POPUP_IDS", code, mod);
  }

  private find(table: string, code: Value, mod?: string): Value {
    const list = mod === undefined ? get(this.G, table) : get(get(this.G, `MOD_${table}`) as object, mod);
    return list && get(list as object, code);
  }
}

export function installPopups(game: GameContext): void {
  const popups = IDS.map((id, i) => {
    const lacking = (name: string) => (): never => game.unsupported(`POPUPS.${id}.${name}`);
    const fields = { id, code: i + 1, fn: lacking("fn"), validaterpcfn: lacking("validaterpcfn") };
    return rawTable(Object.assign(classOf(game, PopupManagerWidget)(), fields));
  });
  const globals = {
    PopupManagerWidget: game.service(Classes).bind(PopupManagerWidget),
    POPUPS: LuaTable.from(Object.fromEntries(IDS.map((id, i) => [id, popups[i]]))),
    POPUP_IDS: LuaTable.of([...IDS]),
    POPUPS_BY_POPUP_CODE: LuaTable.of(popups),
    MOD_POPUP_IDS: new LuaTable(),
    MOD_POPUPS_BY_POPUP_CODE: new LuaTable(),
  };
  for (const [name, value] of Object.entries(globals)) game.vm.globals.set(name, value);
  game.service(PopupLookups);
}
