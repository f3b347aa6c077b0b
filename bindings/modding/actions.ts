import { Failure, get, insert, invoke, isTable, len, type List, set, truthy } from "../../lua/index.js";
import type { Action } from "../actions/action.js";
import type { Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** A mod's own actions. */
export class ModActions extends ModFunctions {
  /** Adds an action to `ACTIONS` and gives it. Takes an id, a text and a function, or one `Action`. */
  AddAction(id: Value, text?: Value, fn?: Value): Action {
    const { G } = this;
    const { modname } = this.env;
    const isAction = isTable(id) && truthy(get(id, "is_a")) && truthy(invoke(id, "is_a", G.Action)[0]);
    if (!isAction && typeof text !== "string")
      throw new Failure("AddAction needs the action's text as its second argument");
    if (!isAction && typeof fn !== "function")
      throw new Failure("AddAction needs the action's function as its third argument");
    const action = isAction ? (id as Action) : Object.assign(G.Action(), { id, str: text, fn });
    if (typeof action.id !== "string") throw new Failure("AddAction needs a string as the action's id");
    action.mod_name = modname;
    set(G.ACTIONS, action.id, action);
    const ids = this.listIn(G.ACTION_MOD_IDS);
    insert(ids, action.id);
    action.code = len(ids);
    set(this.listIn(G.MOD_ACTIONS_BY_ACTION_CODE), action.code, action);
    set(get(G.STRINGS as object, "ACTIONS") as object, action.id, action.str);
    return action;
  }

  /** Has `fn` offer actions for entities with a component. `kind` is SCENE, USEITEM, POINT, EQUIPPED, INVENTORY or ISVALID. */
  AddComponentAction(kind: string, component: string, fn?: Value): void {
    this.$realm.callAll(get(this.G, "AddComponentAction"), [kind, component, fn, this.env.modname]);
  }

  private listIn(lists: object): List<Value> {
    if (get(lists, this.env.modname) === undefined) set(lists, this.env.modname, []);
    return get(lists, this.env.modname) as List<Value>;
  }
}
