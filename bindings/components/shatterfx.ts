import { get, len, type List } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** The animation of breaking ice. */
export class ShatterFX extends Component {
  declare levels: List<{ anim: string; pre?: string }>;
  declare level?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.levels = [];
  }

  /** Plays the animation of that size. */
  SetLevel(size: number): void {
    const { AnimState } = this.inst;
    const level = Math.min(size, len(this.levels));
    const look = get(this.levels, level);
    if (!look || level === this.level) return;
    const opening = this.level === undefined ? look.pre : undefined;
    if (opening) AnimState.PlayAnimation(opening);
    AnimState[opening ? "PushAnimation" : "PlayAnimation"](look.anim, true);
    this.level = level;
  }
}
