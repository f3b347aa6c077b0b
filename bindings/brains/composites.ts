// The nodes that choose among several children.
import { get, len, truthy } from "../../lua/index.js";
import { or, sprintf, tostring } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import { EventNode } from "./decorators.js";
import { BehaviourNode, ConditionNode, type Status } from "./node.js";

/** A node that takes its children in turn. */
abstract class InTurn extends BehaviourNode {
  /** The child that it has got to. */
  declare idx: number;

  override Reset(): void {
    super.Reset();
    this.idx = 1;
  }

  override DBString(): string {
    return tostring(this.idx);
  }

  /** Goes on until a child runs or gives `decisive`, and takes that status. Gives whether one did. */
  protected advance(decisive: Status): boolean {
    if (this.status !== "RUNNING") this.idx = 1;
    for (; this.idx <= len(this.children ?? []); this.idx++) {
      const status = this.visitChild(this.idx);
      if (status !== "RUNNING" && status !== decisive) continue;
      this.status = status;
      return true;
    }
    return false;
  }
}

/** Runs its children in turn until one fails. */
export class SequenceNode extends InTurn {
  override _ctor(children?: Value): void {
    super._ctor("Sequence", children);
    this.idx = 1;
  }

  override Visit(): void {
    if (!this.advance("FAILED")) this.status = "SUCCESS";
  }
}

/** Runs its children in turn until one succeeds. */
export class SelectorNode extends InTurn {
  override _ctor(children?: Value): void {
    super._ctor("Selector", children);
    this.idx = 1;
  }

  override Visit(): void {
    if (!this.advance("SUCCESS")) this.status = "FAILED";
  }
}

/** A sequence that starts again, up to `maxreps` times. */
export class LoopNode extends InTurn {
  declare maxreps?: number;
  declare rep: number;

  override _ctor(children?: Value, maxreps?: Value): void {
    super._ctor("Sequence", children);
    Object.assign(this, { idx: 1, maxreps, rep: 0 });
  }

  override Reset(): void {
    super.Reset();
    this.rep = 0;
  }

  override Visit(): void {
    if (this.status !== "RUNNING") this.rep = 0;
    if (this.advance("FAILED")) return;
    this.idx = 1;
    if (++this.rep >= (this.maxreps ?? Infinity)) this.status = "SUCCESS";
    else for (const child of this.nodes) child.Reset();
  }
}

/** Runs a child chosen at random, or the next that does not fail. */
export class RandomNode extends BehaviourNode {
  declare idx?: number;

  override _ctor(children?: Value): void {
    super._ctor("Random", children);
  }

  override Reset(): void {
    super.Reset();
    this.idx = undefined;
  }

  override Visit(): void {
    if (this.status !== "READY") return void (this.status = this.visitChild(this.idx));
    const count = len(this.children ?? []);
    const first = Math.floor(random(this.game) * count);
    let status: Status = "FAILED";
    for (let tried = 0; tried < count && status === "FAILED"; tried++)
      status = this.visitChild((this.idx = ((first + tried) % count) + 1));
    this.status = status;
  }
}

/** Runs the first child that does not fail, and chooses again every `period` seconds. */
export class PriorityNode extends BehaviourNode {
  declare period?: number;
  /** When it last chose. */
  declare lasttime?: number;
  declare idx?: number;

  override _ctor(children?: Value, period?: Value, noscatter?: Value): void {
    super._ctor("Priority", children);
    const seconds = (this.period = or(period, 1) as number);
    if (!truthy(noscatter)) this.lasttime = seconds * 0.5 + seconds * random(this.game);
  }

  private get nextChoice(): number {
    return this.lasttime === undefined || this.period === undefined ? -Infinity : this.lasttime + this.period;
  }

  override GetSleepTime(): number | undefined {
    if (this.status === "RUNNING") return Math.max(0, this.nextChoice - this.now);
    return this.status === "READY" ? 0 : undefined;
  }

  override Reset(): void {
    super.Reset();
    this.idx = undefined;
  }

  override Visit(): void {
    const current = this.idx === undefined ? undefined : get(this.children ?? [], this.idx);
    if (this.nextChoice < this.now) return this.choose(current);
    if (current?.status !== "RUNNING") return;
    this.status = this.visitChild(this.idx);
    if (this.status !== "RUNNING") this.lasttime = undefined;
  }

  override DBString(): string {
    return sprintf("execute %d, eval in %2.2f", this.idx ?? -1, (this.lasttime ?? 0) + (this.period ?? 0) - this.now);
  }

  /** While an event is being handled, any other of at least its priority may take over, wherever it stands. */
  private choose(current: BehaviourNode | undefined): void {
    this.lasttime = this.now;
    let found = false;
    for (const [i, child] of this.nodes.entries()) {
      const rivals = current instanceof EventNode && child instanceof EventNode && current.priority <= child.priority;
      const passedOver = found && !rivals;
      if (passedOver || child.status === "FAILED" || child.status === "SUCCESS") child.Reset();
      if (passedOver) continue;
      const status = this.visitChild(i + 1);
      if (status !== "SUCCESS" && status !== "RUNNING") continue;
      if (rivals && this.idx !== i + 1) this.nodes[(this.idx ?? 0) - 1]?.Reset();
      Object.assign(this, { status, idx: i + 1 });
      found = true;
    }
    if (!found) this.status = "FAILED";
  }
}

/** Runs its children side by side: any failure fails it, and it needs every success. Each visit tests its conditions. */
export class ParallelNode extends BehaviourNode {
  declare stoponanycomplete?: boolean;

  override _ctor(children?: Value, name?: Value): void {
    super._ctor(or(name, "Parallel"), children);
  }

  override Step(): void {
    if (this.status !== "RUNNING") return this.Reset();
    for (const child of this.nodes) if (child.status === "SUCCESS" && child instanceof ConditionNode) child.Reset();
  }

  override Visit(): void {
    const { nodes } = this;
    let running = 0;
    for (const [i, child] of nodes.entries()) {
      if (child instanceof ConditionNode) child.Reset();
      const status = child.status === "SUCCESS" ? child.status : this.visitChild(i + 1);
      if (status === "FAILED") return void (this.status = status);
      if (status === "RUNNING") running++;
    }
    this.status = running === 0 || (this.stoponanycomplete && running < nodes.length) ? "SUCCESS" : "RUNNING";
  }
}

/** A parallel node that succeeds as soon as any child does. */
export class ParallelNodeAny extends ParallelNode {
  override _ctor(children?: Value): void {
    super._ctor(children, "Parallel(Any)");
    this.stoponanycomplete = true;
  }
}
