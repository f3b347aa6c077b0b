import { Component } from "../core/component.js";
import type { Listener } from "../core/entity/events.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";

interface Trap {
  RemoveBait(): void;
  BaitTaken(taker?: Entity): void;
}

const trapOf = (inst: Entity): Trap | undefined => inst.components.bait!.trap;
const leaveTrap = (inst: Entity): void => trapOf(inst)?.RemoveBait();

const LISTENERS: Record<string, Listener<Entity, never>> = {
  onremove: leaveTrap,
  onpickup: leaveTrap,
  oneaten: (inst: Entity, data: { eater?: Entity }) => trapOf(inst)?.BaitTaken(data.eater),
  onstolen(inst: Entity, { thief }: { thief: Entity }): void {
    const trap = trapOf(inst);
    if (trap) trap.BaitTaken(thief);
    else thief.components.inventory?.GiveItem(inst);
  },
};

/** Can be put in a trap, which it tells when it is taken. */
export class Bait extends Component {
  /** The `trap` component that holds it. */
  declare trap?: Trap;

  _ctor(inst: Entity): void {
    this.inst = inst;
    for (const [event, fn] of Object.entries(LISTENERS)) inst.ListenForEvent(event, fn);
  }

  OnRemoveFromEntity(): void {
    for (const [event, fn] of Object.entries(LISTENERS)) this.inst.RemoveEventCallback(event, fn);
  }

  /** Whether it is in no trap. */
  IsFree(): boolean {
    return this.trap === undefined;
  }

  GetDebugString(): string {
    return `Trap:${tostring(this.trap)}`;
  }
}
