// The nodes that wrap one child.
import { invoke, set } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { or, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { BehaviourNode, type Status } from "./node.js";

/** The base of nodes that change their child's result. */
export class DecoratorNode extends BehaviourNode {
  override _ctor(name?: Value, child?: Value): void {
    super._ctor(or(name, "Decorator"), [child]);
  }

  protected translate(changes: Partial<Record<Status, Status>>): void {
    const status = this.visitChild();
    this.status = changes[status] ?? status;
  }
}

/** Swaps its child's success and failure. */
export class NotDecorator extends DecoratorNode {
  override _ctor(child?: Value): void {
    super._ctor("Not", child);
  }

  override Visit(): void {
    this.translate({ SUCCESS: "FAILED", FAILED: "SUCCESS" });
  }
}

/** Fails if its child is still running. */
export class FailIfRunningDecorator extends DecoratorNode {
  override _ctor(child?: Value): void {
    super._ctor("FailIfRunning", child);
  }

  override Visit(): void {
    this.translate({ RUNNING: "FAILED" });
  }
}

/** Fails even if its child succeeds. */
export class FailIfSuccessDecorator extends DecoratorNode {
  override _ctor(child?: Value): void {
    super._ctor("FailIfSuccess", child);
  }

  override Visit(): void {
    this.translate({ SUCCESS: "FAILED" });
  }
}

/** Runs its child when an event is pushed on the entity. */
export class EventNode extends BehaviourNode {
  declare inst: Entity;
  declare event: string;
  declare priority: number;
  declare eventfn?: (inst: Entity, data: Value) => void;
  declare triggered?: boolean;
  /** The data of the last such event. */
  declare data?: Value;

  override _ctor(inst: Entity, event: string, child?: Value, priority?: Value): void {
    super._ctor(`Event(${event})`, [child]);
    Object.assign(this, { inst, event, priority: or(priority, 0) });
    inst.ListenForEvent(event, (this.eventfn = (_inst: Entity, data: Value) => this.OnEvent(data)));
  }

  override OnStop(): void {
    if (this.eventfn) this.inst.RemoveEventCallback(this.event, this.eventfn);
    this.eventfn = undefined;
  }

  /** Starts its child again, and has the brain choose anew. */
  OnEvent(data?: Value): void {
    if (this.status === "RUNNING") this.nodes[0].Reset();
    this.triggered = true;
    this.data = data;
    if (this.inst.brain) invoke(this.inst.brain, "ForceUpdate");
    const priority = this.game.vm.globals.rawget("PriorityNode");
    this.DoToParents((node) => invoke(node, "is_a", priority)[0] === true && set(node, "lasttime", undefined));
  }

  override Step(): void {
    super.Step();
    this.triggered = false;
  }

  override Reset(): void {
    this.triggered = false;
    super.Reset();
  }

  override Visit(): void {
    if (this.status === "READY" && this.triggered) this.status = "RUNNING";
    if (this.status === "RUNNING") this.status = this.nodes.length === 1 ? this.visitChild() : "FAILED";
  }
}

/** Fails for a time after each start of its child. */
export class LatchNode extends BehaviourNode {
  declare inst: Entity;
  declare latchduration: Value;
  declare currentlatchduration: number;
  declare lastlatchtime: number;

  override _ctor(inst: Entity, duration?: Value, child?: Value): void {
    super._ctor(`Latch (${tostring(duration)})`, [child]);
    Object.assign(this, { inst, latchduration: duration, currentlatchduration: 0, lastlatchtime: -Infinity });
  }

  override Visit(): void {
    if (this.status === "READY") {
      if (this.now <= this.lastlatchtime + this.currentlatchduration) return void (this.status = "FAILED");
      this.lastlatchtime = this.now;
      this.currentlatchduration = this.amount(this.latchduration, "latchduration", this.inst);
      this.status = "RUNNING";
    }
    if (this.status === "RUNNING") this.status = this.visitChild();
  }
}
