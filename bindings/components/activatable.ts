import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { tagSetters } from "./shared/tag-setters.js";

/** Gives whether it worked and, if not, perhaps why. */
type Attempt = (inst: Entity, doer?: Entity) => Value;

const TAGS = {
  inactive: "inactive",
  standingaction: "standingactivation",
  quickaction: "quickactivation",
  forcerightclickaction: "activatable_forceright",
  forcenopickupaction: "activatable_forcenopickup",
};

/** Does something when a player activates it. */
export class Activatable extends Component {
  /** Whether it is ready. Activating clears it. */
  declare inactive: boolean;
  declare standingaction: boolean;
  declare quickaction: boolean;
  declare forcerightclickaction: boolean;
  declare forcenopickupaction: boolean;
  /** What it does. */
  declare OnActivate?: Attempt;
  /** Answers `CanActivate`, in place of `inactive`. */
  declare CanActivateFn?: Attempt;

  static readonly setters = tagSetters(TAGS);

  _ctor(inst: Entity, onActivate?: Attempt): void {
    this.inst = inst;
    this.OnActivate = onActivate;
    this.inactive = true;
    this.standingaction = this.quickaction = this.forcerightclickaction = this.forcenopickupaction = false;
  }

  OnRemoveFromEntity(): void {
    for (const tag of Object.values(TAGS)) this.inst.RemoveTag(tag);
  }

  /** Whether `doer` may activate it, and perhaps why not. */
  CanActivate(doer?: Entity): [can: Value, reason: Value] {
    const [can, reason] = this.CanActivateFn
      ? this.$realm.callAll(this.CanActivateFn, [this.inst, doer])
      : [this.inactive];
    return [can, reason];
  }

  /** Runs `OnActivate` and gives its results. Pushes `onactivated` if it worked. */
  DoActivate(doer?: Entity): [worked: Value, reason?: Value] {
    if (!this.OnActivate) return [undefined];
    this.inactive = false;
    const [worked, reason] = this.$realm.callAll(this.OnActivate, [this.inst, doer]);
    if (truthy(worked)) this.inst.PushEvent("onactivated", { doer });
    return [worked, reason];
  }

  GetDebugString(): string {
    return tostring(this.inactive);
  }
}
