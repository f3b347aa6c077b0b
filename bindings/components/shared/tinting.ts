import { type Dict, entries, get, set } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import { isEntity } from "./modifiers.js";

/** What `bloomer` and `colouradder` share: an effect that sources push and pop, and that children follow. */
export abstract class Tinting extends Component {
  /** The entities that show its effect too. */
  declare children: Dict<Entity, (child: Entity) => void>;
  declare _onremovesource: (source: Entity) => void;

  /** Has another entity show its effect too. */
  AttachChild(child: Entity): void {
    if (get(this.children, child)) return;
    const forget = (): void => set(this.children, child, undefined);
    set(this.children, child, forget);
    this.inst.ListenForEvent("onremove", forget, child);
    this.passOn(child);
  }

  /** Undoes `AttachChild`. */
  DetachChild(child: Entity): void {
    const forget = get(this.children, child);
    if (!forget) return;
    this.inst.RemoveEventCallback("onremove", forget, child);
    forget(child);
    this.withdraw(child);
  }

  protected abstract passOn(child: Entity): void;
  protected abstract withdraw(child: Entity): void;

  protected begin(inst: Entity, pop: (source: Entity) => void): void {
    this.inst = inst;
    this.children = {};
    this._onremovesource = pop;
  }

  protected end(sources: Value[]): void {
    for (const source of sources) this.watch(source, false);
    for (const [child] of entries(this.children)) this.DetachChild(child);
  }

  /** Starts or stops waiting for the removal of a source, if it is an entity. */
  protected watch(source: Value, on: boolean): void {
    if (isEntity(this.game, source))
      this.inst[on ? "ListenForEvent" : "RemoveEventCallback"]("onremove", this._onremovesource, source);
  }

  protected passOnToAll(): void {
    for (const [child] of entries(this.children)) this.passOn(child);
  }
}
