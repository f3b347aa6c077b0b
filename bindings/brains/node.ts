import { entries, get, items, type List, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import { numeric, or, sprintf, tostring } from "../lua-values.js";
import type { Value } from "../types.js";

export type Status = "READY" | "RUNNING" | "SUCCESS" | "FAILED";

/** A value, or a function that gives it. */
export type Given<T> = T | ((...args: never[]) => T);

/** A node of a behaviour tree. A subclass sets its `status` in `Visit`. */
export class BehaviourNode extends Script {
  declare name: string;
  declare children?: List<BehaviourNode>;
  declare parent?: BehaviourNode;
  declare status: Status;
  /** Its status at the end of the last update. */
  declare lastresult: Status;
  declare nextupdatetick: number;
  declare nextupdatetime?: number;
  declare id: number;

  OnStop?(): void;

  protected get now(): number {
    return this.G.GetTime();
  }

  protected get nodes(): BehaviourNode[] {
    return items(this.children ?? []);
  }

  _ctor(name?: Value, children?: Value, ..._rest: Value[]): void {
    const { globals } = this.game.vm;
    this.name = or(name, "") as string;
    this.children = children as List<BehaviourNode>;
    this.status = this.lastresult = "READY";
    this.nextupdatetick = 0;
    this.id = globals.get("NODE_COUNT") as number;
    globals.set("NODE_COUNT", this.id + 1);
    for (const [, child] of entries(this.children ?? [])) child.parent = this;
  }

  /** Does its work for this update. */
  Visit(): void {
    this.status = "FAILED";
  }

  /** Notes each node's status in `lastresult`. */
  SaveStatus(): void {
    this.lastresult = this.status;
    for (const [, child] of entries(this.children ?? [])) child.SaveStatus();
  }

  /** Resets whatever has finished. */
  Step(): void {
    if (this.status !== "RUNNING") this.Reset();
    else for (const child of this.nodes) child.Step();
  }

  /** Makes it and its children ready to start again. */
  Reset(): void {
    if (this.status === "READY") return;
    this.status = "READY";
    for (const child of this.nodes) child.Reset();
  }

  /** Calls `OnStop` on it and on all below it. */
  Stop(): void {
    this.OnStop?.();
    for (const child of this.nodes) child.Stop();
  }

  /** Says that it needs no visit for so many seconds. */
  Sleep(seconds: number): void {
    this.nextupdatetime = this.now + seconds;
  }

  /** The seconds until this node needs a visit, or nil if it needs none of its own. */
  GetSleepTime(): number | undefined {
    if (this.status !== "RUNNING" || this.children || this.isCondition()) return undefined;
    return Math.max(0, (this.nextupdatetime ?? 0) - this.now);
  }

  /** The seconds until it, or a running node below it, needs a visit. */
  GetTreeSleepTime(): number | undefined {
    const below = this.nodes.flatMap((child) => (child.status === "RUNNING" ? (child.GetTreeSleepTime() ?? []) : []));
    const times = below.concat(this.GetSleepTime() ?? []);
    return times.length === 0 ? undefined : Math.min(...times);
  }

  /** Calls `fn` with each node above it, nearest first. */
  DoToParents(fn: (node: BehaviourNode) => void): void {
    if (!this.parent) return;
    fn(this.parent);
    this.parent.DoToParents(fn);
  }

  /** What it is doing, for debugging. */
  DBString(): string {
    return "";
  }

  /** Its name and status, for debugging. */
  GetString(): string {
    const detail = this.status === "RUNNING" ? tostring(this.DBString()) : "";
    return `${this.name} - ${this.status} <${this.lastresult}> (${detail})`;
  }

  /** A line for it and each node below it. */
  GetTreeString(indent: string = ""): string {
    const own = sprintf("%s%s>%2.2f\n", indent, this.GetString(), this.GetTreeSleepTime() ?? 0);
    return own + this.nodes.map((child) => child.GetTreeString(`${indent}   >`)).join("");
  }

  isCondition(): boolean {
    return false;
  }

  /** Visits its one child, and gives that child's status. */
  protected visitChild(at = 1): Status {
    const child = get(this.children ?? [], at) as BehaviourNode;
    child.Visit();
    return child.status;
  }

  protected resolve<T>(given: Given<T>, ...args: Value[]): T {
    return (typeof given === "function" ? this.$realm.callAll(given, args)[0] : given) as T;
  }

  protected amount(given: Value, name: string, ...args: Value[]): number {
    return numeric(this.resolve(given, ...args), name);
  }
}

/** Succeeds if its function gives true, and fails otherwise. */
export class ConditionNode extends BehaviourNode {
  declare fn: () => Value;

  override _ctor(fn?: Value, name?: Value): void {
    super._ctor(or(name, "Condition"));
    this.fn = fn as () => Value;
  }

  override Visit(): void {
    this.status = truthy(this.fn()) ? "SUCCESS" : "FAILED";
  }

  override isCondition(): boolean {
    return true;
  }
}

/** A condition with one test to start and another to go on. */
export class MultiConditionNode extends BehaviourNode {
  declare start: () => Value;
  declare continue: () => Value;
  declare running?: Value;

  override _ctor(start?: Value, keep?: Value, name?: Value): void {
    super._ctor(or(name, "Condition"));
    Object.assign(this, { start, continue: keep });
  }

  override Visit(): void {
    this.running = truthy(this.running) ? this.continue() : this.start();
    this.status = truthy(this.running) ? "SUCCESS" : "FAILED";
  }
}

/** Runs until its function gives true. */
export class ConditionWaitNode extends BehaviourNode {
  declare fn: () => Value;

  override _ctor(fn?: Value, name?: Value): void {
    super._ctor(or(name, "Wait"));
    this.fn = fn as () => Value;
  }

  override Visit(): void {
    this.status = truthy(this.fn()) ? "SUCCESS" : "RUNNING";
  }
}

/** Calls its function, and succeeds. */
export class ActionNode extends BehaviourNode {
  declare action: () => void;

  override _ctor(action?: Value, name?: Value): void {
    super._ctor(or(name, "ActionNode"));
    this.action = action as () => void;
  }

  override Visit(): void {
    this.action();
    this.status = "SUCCESS";
  }
}

/** Runs for a time, and succeeds. */
export class WaitNode extends BehaviourNode {
  declare wait_time: Value;
  declare wake_time: number;

  override _ctor(seconds?: Value): void {
    super._ctor("Wait");
    this.wait_time = seconds;
  }

  override Visit(): void {
    const { now } = this;
    if (this.status !== "RUNNING") this.wake_time = now + this.amount(this.wait_time, "wait_time");
    this.status = now >= this.wake_time ? "SUCCESS" : "RUNNING";
    // The time is negative, as in the game, so a waiting brain thinks in every tick.
    if (this.status === "RUNNING") this.Sleep(now - this.wake_time);
  }

  override DBString(): string {
    return sprintf("%2.2f", this.wake_time - this.now);
  }
}
