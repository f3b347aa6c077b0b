import { type Dict, get, type List, LuaTable, Native, rawTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { classOf, type LuaClass } from "../core/class.js";
import { Action, type ActionFunctions } from "./action.js";
import { BufferedAction } from "./buffered-action.js";
import { ComponentActions } from "./component-actions.js";
import { DynamicPosition } from "./dynamic-position.js";
import { type ActionId, facts } from "./facts.js";
import { gymActions } from "./gym-actions.js";
import { foodActions } from "./food-actions.js";
import { itemActions } from "./item-actions.js";
import { replicateActions } from "./replication.js";
import { worldActions } from "./world-actions.js";
import { craftingActions } from "./crafting-actions.js";

declare module "../types.js" {
  interface Globals {
    Action: LuaClass<Action>;
    BufferedAction: LuaClass<BufferedAction>;
    DynamicPosition: LuaClass<DynamicPosition>;
    /** Every action, by id. */
    ACTIONS: Record<ActionId, Action>;
    ACTION_IDS: List<string>;
    ACTIONS_BY_ACTION_CODE: List<Action>;
    /** The ids of each mod's actions, by code. */
    ACTION_MOD_IDS: Dict<string, List<string>>;
    MOD_ACTIONS_BY_ACTION_CODE: Dict<string, List<Action>>;
  }
}

/** What the modelled actions do. A new group needs only its entry here. */
export type ActionGroup = Partial<Record<ActionId, ActionFunctions>>;
const FILTER_PRIORITIES = { paused: 999, ghost: 99, mounted: 20, floaterheld: 15, heavylifting: 10, default: -99 };
const MODELLED: ActionGroup = { ...craftingActions, ...itemActions, ...worldActions, ...gymActions, ...foodActions };

/** Fills `ACTIONS`. A function that the game has and we lack can be read and wrapped, and is unsupported when called. */
function defineActions(game: GameContext, all: LuaTable, byCode: LuaTable): void {
  const plain = rawTable(classOf(game, Action)());
  const texts = get(game.G.STRINGS as object, "ACTIONS") as object;
  let code = 0;
  for (const [id, { functions, ...fields }] of Object.entries(facts().actions)) {
    const action = plain.clone();
    for (const key in fields) action.set(key, fields[key]);
    const modelled = MODELLED[id as ActionId];
    for (const name of ["fn", ...(functions?.split(" ") ?? [])]) {
      const fn = modelled?.[name as keyof ActionFunctions];
      action.set(name, game.realm.toLua(fn) ?? new Native(name, () => game.unsupported(`ACTIONS.${id}.${name}`), true));
    }
    action.set("str", game.realm.toLua(get(texts, id)) ?? "ACTION");
    action.set("id", id);
    action.set("code", ++code);
    all.set(id, action);
    byCode.set(code, action);
  }
}

/** Fills `ACTIONS_MAP_REMAP`, which says by code what an action becomes when it is aimed at the map. */
function defineMapActions(game: GameContext, table: LuaTable): void {
  const ids = Object.keys(facts().actions);
  for (const id of ["ACTIVATE", "BLINK", "TOSS"])
    table.set(ids.indexOf(id) + 1, new Native(id, () => game.unsupported(`ACTIONS.${id} on the map`), true));
}

/** Defines `Action`, `BufferedAction`, `ACTIONS` and the tables that go with it. The large ones are built at first use. */
export function installActions(game: GameContext): void {
  const byCode = new LuaTable();
  const all = LuaTable.deferred((table) => defineActions(game, table, byCode));
  byCode.supplier = { missing: (code) => (all.get("WALKTO"), byCode.get(code)) };
  const globals = {
    Action: classOf(game, Action),
    BufferedAction: classOf(game, BufferedAction),
    DynamicPosition: classOf(game, DynamicPosition),
    ACTIONS: all,
    ACTION_IDS: Object.keys(facts().actions),
    ACTIONS_BY_ACTION_CODE: byCode,
    ACTIONS_MAP_REMAP: LuaTable.deferred((table) => defineMapActions(game, table)),
    ACTION_MOD_IDS: {},
    MOD_ACTIONS_BY_ACTION_CODE: {},
  };
  for (const [name, value] of Object.entries(globals)) game.vm.globals.set(name, game.realm.toLua(value));
  game.vm.globals.set("ACTION_FILTER_PRIORITIES", game.realm.toLua(FILTER_PRIORITIES));
  game.service(ComponentActions);
  replicateActions(game);
}
