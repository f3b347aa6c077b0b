import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, sprintf } from "../lua-values.js";
import { random } from "../random.js";
import { holderOf } from "./items/holder.js";
import { setTag } from "./items/lookup.js";
import { airAround, spoilingRate } from "./perishable/rate.js";

const STAGES = ["fresh", "stale", "spoiled"];

function retag(self: Perishable): void {
  if (self.perishremainingtime === undefined) return;
  const { inst, G } = self;
  const share = self.GetPercent();
  const stage = share >= G.TUNING.PERISH_FRESH ? "fresh" : share > G.TUNING.PERISH_STALE ? "stale" : "spoiled";
  if (inst.HasTag(stage)) return;
  for (const tag of STAGES) setTag(inst, tag, tag === stage);
  inst.PushEvent("forceperishchange");
}

const onPeriod = (inst: Entity, period: number): void => inst.components.perishable?.age(period);

/** Spoils over time, passing through the tags `fresh`, `stale` and `spoiled`. */
export class Perishable extends Component {
  static readonly setters = { perishtime: retag, perishremainingtime: retag };

  /** The seconds that a fresh one lasts. */
  declare perishtime?: number;
  /** The seconds that it has left. */
  declare perishremainingtime?: number;
  /** The prefab that it turns into. */
  declare onperishreplacement?: string;
  declare localPerishMultiplyer: number;
  /** Whether something frozen is melting by a fire. */
  declare frozenfiremult: boolean;
  declare ignorewentness?: boolean;
  declare perishfn?: (inst: Entity) => void;
  declare onreplacedfn?: (inst: Entity, replacement: Entity) => void;
  declare updatetask?: ReturnType<Entity["DoPeriodicTask"]>;
  /** The seconds that the next update stands for, where that is not a whole period. */
  declare start_dt?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.frozenfiremult = false;
    this.localPerishMultiplyer = 1;
  }

  OnRemoveFromEntity(): void {
    for (const tag of STAGES) this.inst.RemoveTag(tag);
  }

  OnRemoveEntity(): void {
    this.StopPerishing();
  }

  /** Whether at least half of its time is left. */
  IsFresh(): boolean {
    return this.inst.HasTag("fresh");
  }

  /** Whether it is between fresh and spoiled. */
  IsStale(): boolean {
    return this.inst.HasTag("stale");
  }

  /** Whether no more than a fifth of its time is left. */
  IsSpoiled(): boolean {
    return this.inst.HasTag("spoiled");
  }

  /** Whether its time is running. */
  IsPerishing(): boolean {
    return this.updatetask !== undefined;
  }

  /** Sets the seconds that it lasts, and makes it fresh. */
  SetPerishTime(seconds?: number): void {
    this.perishtime = seconds;
    this.perishremainingtime = seconds;
    if (this.updatetask) this.StartPerishing();
  }

  /** Sets the seconds that it lasts, and keeps it as fresh as it is. */
  SetNewMaxPerishTime(seconds?: number): void {
    const share = this.GetPercent();
    this.perishtime = seconds;
    this.SetPercent(share);
  }

  /** Scales how fast it spoils. */
  SetLocalMultiplier(multiplier: number): void {
    this.localPerishMultiplyer = multiplier;
  }

  /** How its own rate of spoiling is scaled. */
  GetLocalMultiplier(): number {
    return this.localPerishMultiplyer;
  }

  /** Sets what to call when its time is up. */
  SetOnPerishFn(fn?: (inst: Entity) => void): void {
    this.perishfn = fn;
  }

  /** The share of its time that is left. */
  GetPercent(): number {
    const { perishtime: total = 0, perishremainingtime: left } = this;
    return left !== undefined && total > 0 ? Math.min(left / total, 1) : 0;
  }

  /** Sets the share of its time that is left, and pushes `perishchange`. */
  SetPercent(share: number): void {
    if (this.perishtime !== undefined) {
      this.perishremainingtime = clamp(share, 0, 1) * this.perishtime;
      this.announce();
    }
    if (this.updatetask) this.StartPerishing();
  }

  /** Takes away a share of its whole time. */
  ReducePercent(share: number): void {
    this.SetPercent(this.GetPercent() - share);
  }

  /** Gives it more time, up to that of a fresh one, if its time is running. */
  AddTime(seconds: number): void {
    if (this.updatetask) this.shift(numeric(seconds, "time"));
  }

  /** Averages its stack's time with that of `count` more items. */
  Dilute(count: number, theirTime: number): void {
    const size = this.inst.components.stackable?.stacksize;
    if (size === undefined) return;
    const own = this.perishremainingtime ?? this.perishtime;
    this.perishremainingtime =
      own === undefined ? theirTime : (size * own + count * numeric(theirTime, "timeleft")) / (count + size);
    this.announce();
  }

  /** Starts its time running. It is checked about every ten seconds, at an offset of its own. */
  StartPerishing(): void {
    this.halt();
    const period = 10 + random(this.game) * 8 * this.G.FRAMES;
    this.start_dt = 2 * random(this.game);
    this.updatetask = this.inst.DoPeriodicTask(period, onPeriod, this.start_dt, period);
  }

  /** Stops its time. */
  StopPerishing(): void {
    this.halt();
  }

  /** Ends it now: pushes `perished`, and puts `onperishreplacement` in its place. */
  Perish(): void {
    const { inst } = this;
    this.halt();
    this.perishfn?.(inst);
    if (inst.IsValid()) inst.PushEvent("perished");
    const name = inst.IsValid() ? this.onperishreplacement : undefined;
    const remains = name === undefined ? undefined : this.G.SpawnPrefab(name);
    if (!remains) return;
    const [size, stack] = [inst.components.stackable?.StackSize(), remains.components.stackable];
    if (size !== undefined && stack) {
      if (size > stack.maxsize) stack.SetIgnoreMaxSize(true);
      stack.SetStackSize(size);
    }
    remains.Transform.SetPosition(...inst.Transform.GetWorldPosition());
    this.onreplacedfn?.(inst, remains);
    const owner = inst.components.inventoryitem?.owner;
    const holder = owner && (owner.components.inventory ?? holderOf(owner));
    const slot = holder?.GetItemSlot(inst);
    inst.Remove();
    holder?.GiveItem(remains, slot);
  }

  LongUpdate(dt = 0): void {
    if (!this.updatetask) return;
    const untilNext = this.G.GetTaskRemaining(this.updatetask);
    this.start_dt = undefined;
    this.age(dt);
    if (this.IsPerishing() && untilNext >= 0) this.start_dt ??= untilNext;
  }

  OnSave(): { paused?: boolean; time?: number } {
    return { paused: !this.updatetask || undefined, time: this.perishremainingtime };
  }

  OnLoad(data?: { paused?: boolean; time?: number }): void {
    if (data?.time !== undefined) this.perishremainingtime = data.time;
    if (data?.paused) this.StopPerishing();
    else if (data?.time !== undefined) this.StartPerishing();
  }

  GetDebugString(): string {
    const { perishremainingtime: left = 0 } = this;
    if (left <= 0) return "perished";
    return sprintf(
      "%s %2.2fs %s",
      this.updatetask ? "Perishing" : "Paused",
      left,
      this.frozenfiremult ? "frozenfiremult" : "",
    );
  }

  age(period: number): void {
    const { inst } = this;
    const seconds = this.start_dt ?? period;
    this.start_dt = undefined;
    const owner = inst.components.inventoryitem?.owner;
    const air = airAround(inst, owner);
    if (this.perishremainingtime !== undefined) this.shift(-seconds * spoilingRate(this, owner, air));
    const { edible } = inst.components;
    if (edible && edible.temperaturedelta > 0 && !owner?.HasTag("nocool")) {
      if (owner?.HasTag("fridge")) edible.AddChill(1);
      else if (air < this.G.TUNING.OVERHEAT_TEMP - 5) edible.AddChill(0.25);
    }
    if ((this.perishremainingtime ?? Infinity) <= 0) this.Perish();
  }

  private shift(seconds: number): void {
    const old = numeric(this.perishremainingtime, "perishremainingtime");
    const left = Math.min(old + seconds, numeric(this.perishtime, "perishtime"));
    this.perishremainingtime = left;
    if (Math.floor(old * 100) !== Math.floor(left * 100)) this.announce();
  }

  private announce(): void {
    this.inst.PushEvent("perishchange", { percent: this.GetPercent() });
  }

  private halt(): void {
    this.updatetask?.Cancel();
    this.updatetask = undefined;
  }
}
