import { entries, insert, type List, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { cancel, comparable, hasDied, indexable, inState, type Point, type Task } from "./shared/living.js";

type RedirectFn = (inst: Entity, coldness: number, seconds?: number, noFreeze?: Value) => Value;

const ICE_TINT = [82 / 255, 115 / 255, 124 / 255];
/** Repeated freezing raises resistance to at most this many times its own. */
const MOST_RESISTANCE = 2.5;
const RESISTANCE_DECAY_PERIOD = 30;

function onAttacked(inst: Entity, data: { damage?: number }): void {
  const self = inst.components.freezable!;
  if (!self.IsFrozen() || !inst.IsValid()) return;
  self.damagetotal += Math.abs(numeric(data.damage, "damage"));
  if (self.damagetotal >= self.damagetobreak) self.Unfreeze();
}

/** Gathers coldness, freezes once it has enough, and thaws with time or a blow. */
export class Freezable extends Component {
  /** `NORMAL`, `FROZEN` or `THAWING`. */
  declare state: string;
  declare coldness: number;
  /** The coldness at which it freezes. Starts at 1. */
  declare resistance: number;
  declare extraresist?: number;
  /** Whether each freeze adds to its resistance. */
  declare diminishingreturns?: boolean;
  /** The seconds that each stage lasts. Starts at 10. */
  declare wearofftime: number;
  declare damagetotal: number;
  /** The damage that breaks the ice. Starts at 0. */
  declare damagetobreak: number;
  declare fxlevel: number;
  declare fxdata: List<{ prefab: string; x: number; y: number; z: number; follow?: string }>;
  declare onfreezefn?: (inst: Entity) => void;
  declare redirectfn?: RedirectFn;
  declare wearofftask?: Task;
  declare diminishingtask?: Task;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.state = "NORMAL";
    this.resistance = this.fxlevel = 1;
    this.coldness = this.damagetotal = this.damagetobreak = 0;
    this.wearofftime = 10;
    this.fxdata = [];
    inst.ListenForEvent("attacked", onAttacked);
    inst.AddTag("freezable");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveEventCallback("attacked", onAttacked);
    this.inst.RemoveTag("freezable");
    cancel(this.diminishingtask);
    cancel(this.wearofftask);
  }

  /** Sets the coldness at which it freezes. */
  SetResistance(resistance: number): void {
    this.resistance = resistance;
  }

  /** Sets the seconds that each stage lasts. */
  SetDefaultWearOffTime(seconds: number): void {
    this.wearofftime = seconds;
  }

  /** Sets what sees coldness first, and swallows it by giving true. */
  SetRedirectFn(fn?: RedirectFn): void {
    this.redirectfn = fn;
  }

  /** Adds an effect to spawn when the ice breaks. */
  AddShatterFX(prefab: string, offset: Point, symbol?: string): void {
    const { x, y, z } = indexable(offset);
    insert(this.fxdata, { prefab, x, y, z, follow: symbol });
  }

  /** Sets the size of that effect. */
  SetShatterFXLevel(level: number): void {
    this.fxlevel = level;
  }

  /** Spawns the effects of breaking ice. */
  SpawnShatterFX(): void {
    for (const [, { prefab, x, y, z, follow }] of entries(this.fxdata)) {
      const fx = this.G.SpawnPrefab(prefab);
      if (!fx) continue;
      if (follow === undefined) {
        this.inst.AddChild(fx);
        fx.Transform.SetPosition(x, y, z);
      } else fx.entity.AddFollower().FollowSymbol(this.inst.GUID, follow, x, y, z);
      fx.components.shatterfx?.SetLevel(this.fxlevel);
    }
  }

  /** Whether it is frozen or thawing. */
  IsFrozen(): boolean {
    return this.state === "FROZEN" || this.state === "THAWING";
  }

  /** Whether it is thawing. */
  IsThawing(): boolean {
    return this.state === "THAWING";
  }

  /** Adds coldness, which freezes it for `seconds` at its resistance. With `noFreeze`, a creature stops just short. */
  AddColdness(amount: number, seconds?: number, noFreeze?: Value): void {
    const { inst } = this;
    if (truthy(this.redirectfn?.(inst, amount, seconds, noFreeze))) return;
    this.coldness = Math.max(0, this.coldness + comparable(amount));
    if (amount > 0 && this.IsFrozen()) this.Freeze(seconds);
    else if (amount > 0) {
      const limit = comparable(this.ResolveResistance());
      const exempt = inst.sg !== undefined && (truthy(noFreeze) || inState(inst, "nofreeze"));
      if (exempt) this.coldness = Math.min(this.coldness, limit);
      if (exempt || this.coldness < limit) this.StartWearingOff();
      else this.Freeze(seconds);
    }
    this.UpdateTint();
  }

  /** Freezes it if it is alive and visible, stopping its brain, fight and walk. Pushes `freeze`. */
  Freeze(seconds?: number): void {
    const { inst } = this;
    if (!inst.entity.IsVisible() || hasDied(inst)) return;
    this.onfreezefn?.(inst);
    if (!inst.IsValid()) return;
    if (this.diminishingtask) this.scheduleDecay();
    const fresh = this.state !== "FROZEN";
    this.state = "FROZEN";
    this.StartWearingOff(seconds);
    this.UpdateTint();
    inst.StopBrain("frozen");
    inst.components.combat?.SetTarget(undefined);
    inst.components.locomotor?.Stop();
    if (!fresh) return;
    inst.PushEvent("freeze");
    if (truthy(this.diminishingreturns) && inst.IsValid())
      this.SetExtraResist((this.extraresist ?? 0) + this.resistance / 4);
  }

  /** Starts the thaw, and pushes `onthaw`. */
  Thaw(seconds?: number): void {
    if (!this.IsFrozen() || hasDied(this.inst)) return;
    this.state = "THAWING";
    this.coldness = 0;
    this.inst.PushEvent("onthaw");
    this.StartWearingOff(this.ResolveWearOffTime(seconds ?? this.wearofftime));
  }

  /** Breaks the ice, and pushes `unfreeze` if it is alive. */
  Unfreeze(): void {
    const { inst } = this;
    if (!this.IsFrozen()) return;
    this.state = "NORMAL";
    this.coldness = this.damagetotal = 0;
    this.SpawnShatterFX();
    this.UpdateTint();
    if (hasDied(inst)) return;
    inst.RestartBrain("frozen");
    inst.PushEvent("unfreeze");
    if (inst.IsValid()) inst.components.combat?.BlankOutAttacks(0.3);
  }

  /** Clears the ice and coldness, with no event. */
  Reset(): void {
    this.state = "NORMAL";
    this.coldness = 0;
    this.UpdateTint();
  }

  /** Starts the wait for the next stage. */
  StartWearingOff(seconds?: number): void {
    cancel(this.wearofftask);
    if (!this.inst.IsValid()) return;
    this.wearofftask = this.inst.DoTaskInTime(this.ResolveWearOffTime(seconds ?? this.wearofftime), () =>
      this.wearOff(),
    );
  }

  /** The seconds until the next stage. */
  GetTimeToWearOff(): number | undefined {
    return this.wearofftask && this.G.GetTaskRemaining(this.wearofftask);
  }

  /** Tints it as blue as it is cold. */
  UpdateTint(): void {
    const { AnimState, components } = this.inst;
    if (!AnimState) return;
    const limit = this.IsFrozen() ? 0 : this.ResolveResistance();
    const share = this.coldness >= limit ? 1 : this.coldness / limit;
    const [r, g, b] = ICE_TINT.map((channel) => channel * share);
    if (!components.colouradder) AnimState.SetAddColour(r, g, b, 0);
    else if (share > 0) components.colouradder.PushColour("freezable", r, g, b, 0);
    else components.colouradder.PopColour("freezable");
  }

  /** Sets the resistance gained from being frozen, which fades. */
  SetExtraResist(extra: number): void {
    this.extraresist = clamp(extra, 0, this.resistance * MOST_RESISTANCE);
    if (this.extraresist <= 0) this.diminishingtask = cancel(this.diminishingtask);
    else if (!this.diminishingtask) this.scheduleDecay();
  }

  /** Its resistance, with what it has gained. */
  ResolveResistance(): number {
    const { resistance, extraresist } = this;
    return extraresist === undefined ? resistance : Math.min(resistance * MOST_RESISTANCE, resistance + extraresist);
  }

  /** `seconds`, shortened by the resistance that it has gained. */
  ResolveWearOffTime(seconds: number): number {
    if (!this.extraresist) return seconds;
    return numeric(seconds, "seconds") * clamp(1 - this.extraresist / (this.resistance * MOST_RESISTANCE), 0.1, 1);
  }

  OnSave(): { extraresist: number } | undefined {
    return this.extraresist ? { extraresist: Math.floor(this.extraresist * 10) * 0.1 } : undefined;
  }

  OnLoad(data: { extraresist?: number }): void {
    if (data.extraresist !== undefined) this.SetExtraResist(data.extraresist);
  }

  GetDebugString(): string {
    const decay = this.diminishingtask ? this.G.GetTaskRemaining(this.diminishingtask) : 0;
    const numbers = [this.coldness, this.ResolveResistance(), this.resistance, this.extraresist ?? 0, decay];
    return sprintf("%s: %2.2f / %2.2f <- %2.2f + %2.2f (Decay: %2.2f)", this.state, ...numbers);
  }

  private wearOff(): void {
    if (this.state === "FROZEN") this.Thaw();
    else if (this.state === "THAWING") this.Unfreeze();
    else {
      this.coldness = Math.max(0, this.coldness - 1);
      if (this.coldness > 0) this.StartWearingOff();
    }
    this.UpdateTint();
  }

  /** The gained resistance never fades so far that the present coldness would exceed it. */
  private scheduleDecay(): void {
    cancel(this.diminishingtask);
    this.diminishingtask = this.inst.DoPeriodicTask(RESISTANCE_DECAY_PERIOD, () => {
      const extra = this.extraresist!;
      const next = Math.max(0, extra - 0.1, this.coldness - this.resistance);
      if (next < extra) this.SetExtraResist(next);
    });
  }
}
