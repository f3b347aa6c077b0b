import { type Dict, entries, get, isEmpty, set } from "../../lua/index.js";
import { ask } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Recipe } from "../crafting/recipe.js";
import { type Levels, Techs } from "../crafting/tech.js";

/** A crafting station, which lends its knowledge to the builders near it. */
export class Prototyper extends Component {
  /** The levels that it lends. */
  declare trees: Levels;
  /** Whether any builder is using it. */
  declare on: boolean;
  /** The set of its builders. */
  declare doers: Dict<Entity, boolean>;
  /** The tag that a builder needs to use it. */
  declare restrictedtag?: string;
  declare onturnon?: (inst: Entity) => void;
  declare onturnoff?: (inst: Entity) => void;
  declare onturnonfordoer?: (inst: Entity, doer: Entity) => void;
  declare onturnofffordoer?: (inst: Entity, doer: Entity) => void;
  /** Runs when something is learned or made at it. */
  declare onactivate?: (inst: Entity, doer?: Entity, recipe?: Recipe) => void;
  declare onremovedoer: (doer: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.AddTag("prototyper");
    this.trees = this.game.service(Techs).create();
    this.on = false;
    this.doers = {};
    this.onremovedoer = (doer) => this.TurnOff(doer);
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("prototyper");
    for (const [doer] of entries(this.doers)) this.release(doer);
    this.shutDown();
    set(this, "doers", undefined);
  }

  /** Starts serving a builder. */
  TurnOn(doer: Entity): void {
    if (get(this.doers, doer)) return;
    set(this.doers, doer, true);
    this.inst.ListenForEvent("onremove", this.onremovedoer, doer);
    this.onturnonfordoer?.(this.inst, doer);
    if (!this.on) this.onturnon?.(this.inst);
    this.on = true;
  }

  /** Stops serving a builder. */
  TurnOff(doer: Entity): void {
    if (!get(this.doers, doer)) return;
    this.release(doer);
    if (isEmpty(this.doers)) this.shutDown();
  }

  /** A copy of its levels. */
  GetTechTrees(): Levels {
    return callGlobal(this.game, "deepcopy", this.trees)[0] as Levels;
  }

  /** Tells it that `doer` has used it for a recipe. */
  Activate(doer?: Entity, recipe?: Recipe): void {
    ask(this.inst, "craftingstation", "RecipeCrafted", this.doers, recipe?.name);
    this.onactivate?.(this.inst, doer, recipe);
  }

  private release(doer: Entity): void {
    set(this.doers, doer, undefined);
    this.inst.RemoveEventCallback("onremove", this.onremovedoer, doer);
    this.onturnofffordoer?.(this.inst, doer);
  }

  private shutDown(): void {
    if (this.on) this.onturnoff?.(this.inst);
    this.on = false;
  }
}
