import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import type { Point } from "./shared/living.js";

type DebuffFn = (inst: Entity, target?: Entity, symbol?: string, offset?: Point, data?: Value, giver?: Entity) => void;

/** Makes its entity an effect that a `debuffable` can carry. */
export class Debuff extends Component {
  /** The name under which it is carried. */
  declare name?: Value;
  /** Who carries it. */
  declare target?: Entity;
  /** Whether it stays on a player who despawns. */
  declare keepondespawn?: boolean;
  declare onattachedfn?: DebuffFn;
  declare ondetachedfn?: DebuffFn;
  declare onextendedfn?: DebuffFn;
  declare onchangefollowsymbolfn?: DebuffFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Sets what runs when it is put on. */
  SetAttachedFn(fn?: DebuffFn): void {
    this.onattachedfn = fn;
  }

  /** Sets what runs when it is taken off. */
  SetDetachedFn(fn?: DebuffFn): void {
    this.ondetachedfn = fn;
  }

  /** Sets what runs when it is given again. */
  SetExtendedFn(fn?: DebuffFn): void {
    this.onextendedfn = fn;
  }

  /** Sets what runs when its carrier names another symbol to follow. */
  SetChangeFollowSymbolFn(fn?: DebuffFn): void {
    this.onchangefollowsymbolfn = fn;
  }

  /** Takes itself off its carrier. */
  Stop(): void {
    this.target?.components.debuffable?.RemoveDebuff(this.name);
  }

  /** Records its carrier, and runs the attach callback. */
  AttachTo(name: Value, target: Entity, symbol?: string, offset?: Point, data?: Value, giver?: Entity): void {
    this.name = name;
    this.target = target;
    this.onattachedfn?.(this.inst, target, symbol, offset, data, giver);
  }

  /** Forgets its carrier, and runs the detach callback. */
  OnDetach(): void {
    const { target } = this;
    this.name = this.target = undefined;
    this.ondetachedfn?.(this.inst, target);
  }

  /** Runs the extend callback. */
  Extend(symbol?: string, offset?: Point, data?: Value, giver?: Entity): void {
    this.onextendedfn?.(this.inst, this.target, symbol, offset, data, giver);
  }

  /** Runs the callback for a new symbol. */
  ChangeFollowSymbol(symbol?: string, offset?: Point): void {
    this.onchangefollowsymbolfn?.(this.inst, this.target, symbol, offset);
  }
}
