import type { List } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { cancel, type Point, type Task } from "../shared/living.js";

/** Flying unseen at first, until the thrower's animation lets go of it. */
export abstract class ProjectileDelay extends Component {
  /** Who, or which weapon, threw it. */
  declare owner?: Entity;
  /** Whether a `catcher` can catch it. */
  declare cancatch: boolean;
  /** Where it has been while unseen. */
  declare delaypos?: List<{ pos: Point; rot: number }>;
  declare delayowner?: Entity;
  declare delaytask?: Task;
  declare _ondelaycancel: () => void;

  /** Hides it for `seconds`, and puts off any hit until then. A shot vanishes if its thrower changes state first. */
  DelayVisibility(seconds: number): void {
    const { inst, owner } = this;
    cancel(this.delaytask);
    inst.Hide();
    const disposable = !this.cancatch && !inst.components.inventoryitem && owner?.IsValid();
    this.dependOn(disposable ? (owner!.components.inventoryitem?.GetGrandOwner() ?? owner) : undefined);
    this.delaypos = [];
    this.delaytask = inst.DoTaskInTime(seconds, () => {
      this.delaytask = undefined;
      inst.Show();
      this.dependOn(undefined);
    });
  }

  protected dependOn(thrower: Entity | undefined): void {
    const { inst, delayowner: old, _ondelaycancel: vanish } = this;
    if (thrower === old) return;
    for (const event of ["onremove", "newstate"]) {
      if (old) inst.RemoveEventCallback(event, vanish, old);
      if (thrower) inst.ListenForEvent(event, vanish, thrower);
    }
    this.delayowner = thrower;
  }
}
