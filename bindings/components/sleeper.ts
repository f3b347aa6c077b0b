import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Listener } from "../core/entity/events.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, sprintf } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import { cancel, comparable, hasDied, inState, type Task } from "./shared/living.js";

type Test = (inst: Entity) => Value;

const RESISTANCE_DECAY_PERIOD = 30;

const wake = (inst: Entity): void => inst.components.sleeper?.WakeUp();
const LISTENERS: Record<string, Listener<Entity, never>> = {
  onignite: wake,
  firedamage: wake,
  attacked: wake,
  newcombattarget: (inst: Entity, data: { target?: Entity }) => data.target && inst.components.sleeper?.StartTesting(),
};

/** Sleeps and wakes by its tests, and can be put to sleep. */
export class Sleeper extends Component {
  declare isasleep: boolean;
  /** Keeps it from waking by itself. */
  declare hibernate: boolean;
  /** The seconds between tests, give or take a half. Starts at 4. */
  declare testperiod: number;
  declare testtime: number;
  declare sleeptestfn?: Test;
  declare waketestfn?: Test;
  declare sleepiness: number;
  /** The sleepiness that it withstands. Starts at 1. */
  declare resistance: number;
  /** The seconds in which 1 of sleepiness fades. */
  declare wearofftime: number;
  /** Whether each sleep shortens the next. */
  declare diminishingreturns?: boolean;
  declare extraresist?: number;
  declare watchlight: boolean;
  declare lasttransitiontime: number;
  declare lasttesttime: number;
  declare testtask?: Task;
  declare wearofftask?: Task;
  declare diminishingtask?: Task;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.AddTag("sleeper");
    this.isasleep = this.hibernate = this.watchlight = false;
    this.testperiod = 4;
    this.resistance = 1;
    this.sleepiness = 0;
    this.wearofftime = 10;
    this.lasttransitiontime = this.lasttesttime = this.G.GetTime();
    this.useTests(false);
    this.StartTesting();
    for (const [event, fn] of Object.entries(LISTENERS)) inst.ListenForEvent(event, fn);
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("sleeper");
    [this.testtask, this.wearofftask, this.diminishingtask].forEach(cancel);
    for (const [event, fn] of Object.entries(LISTENERS)) this.inst.RemoveEventCallback(event, fn);
  }

  OnEntitySleep(): void {
    this.StopTesting();
  }

  OnEntityWake(): void {
    this.StartTesting();
  }

  /** Makes it sleep at night. */
  SetDefaultTests(): void {
    this.useTests(false);
  }

  /** Sets whether it sleeps by day, or at night. */
  SetNocturnal(nocturnal?: boolean): void {
    this.useTests(truthy(nocturnal));
  }

  /** Sets the test for falling asleep. */
  SetSleepTest(fn?: Test): void {
    this.sleeptestfn = fn;
    this.StartTesting();
  }

  /** Sets the test for waking, which first runs after `delay` if it is asleep. */
  SetWakeTest(fn?: Test, delay?: number): void {
    this.waketestfn = fn;
    this.StartTesting(delay);
  }

  /** Sets the sleepiness that it withstands. */
  SetResistance(resistance: number): void {
    this.resistance = resistance;
  }

  /** Starts the test that fits its state. */
  StartTesting(delay?: number): void {
    if (this.isasleep) this.SetTest(() => this.testWaking(), delay);
    else this.SetTest(() => this.testSleeping());
  }

  /** Stops testing. */
  StopTesting(): void {
    this.testtask = cancel(this.testtask);
  }

  /** Runs `fn` at the testing period, in place of the current test. */
  SetTest(fn?: Test, delay?: number): void {
    this.testtask = cancel(this.testtask);
    if (!fn || !this.inst.IsValid()) return;
    this.testtime = Math.max(0, this.testperiod + random(this.game) - 0.5);
    this.testtask = this.inst.DoPeriodicTask(this.testtime, fn, delay);
  }

  /** Whether it is asleep. */
  IsAsleep(): boolean {
    return this.isasleep;
  }

  /** Whether it will not wake by itself. */
  IsHibernating(): boolean {
    return this.hibernate;
  }

  /** Whether it was put to sleep. */
  IsInDeepSleep(): boolean {
    return this.IsAsleep() && this.sleepiness > 0;
  }

  /** The seconds since it woke, or 0. */
  GetTimeAwake(): number {
    return this.isasleep ? 0 : this.G.GetTime() - this.lasttransitiontime;
  }

  /** The seconds since it fell asleep, or 0. */
  GetTimeAsleep(): number {
    return this.isasleep ? this.G.GetTime() - this.lasttransitiontime : 0;
  }

  /** Makes it drowsy. Past its resistance it sleeps for `seconds`, and exactly at it, after a pause. */
  AddSleepiness(amount: number, seconds?: number): void {
    const { inst } = this;
    this.sleepiness += amount;
    if (this.isasleep || this.sleepiness > comparable(this.resistance)) this.GoToSleep(seconds);
    else if (this.sleepiness === this.resistance)
      inst.DoTaskInTime(this.resistance, () => inst.components.sleeper?.GoToSleep(seconds));
    else this.wearofftask ??= inst.DoPeriodicTask(this.wearofftime, () => this.wearOff());
  }

  /** Puts it to sleep, for at least `seconds`, if it is alive and visible. Pushes `gotosleep`. */
  GoToSleep(seconds?: number): void {
    const { inst, isasleep: already } = this;
    if (!inst.entity.IsVisible() || hasDied(inst)) return;
    this.lasttransitiontime = this.G.GetTime();
    this.isasleep = true;
    this.wearofftask = cancel(this.wearofftask);
    inst.StopBrain("sleeper");
    inst.components.combat?.SetTarget(undefined);
    if (!inState(inst, "nosleep")) inst.components.locomotor?.Stop();
    if (!already) inst.PushEvent("gotosleep");
    if (!already && truthy(this.diminishingreturns) && inst.IsValid()) this.SetExtraResist((this.extraresist ?? 0) + 1);
    this.SetWakeTest(this.waketestfn, seconds && seconds * this.GetSleepTimeMultiplier());
  }

  /** Wakes it, and pushes `onwakeup`. */
  WakeUp(): void {
    const { inst } = this;
    this.hibernate = false;
    if (!this.isasleep || hasDied(inst)) return;
    this.lasttransitiontime = this.G.GetTime();
    this.isasleep = false;
    this.sleepiness = 0;
    inst.RestartBrain("sleeper");
    inst.PushEvent("onwakeup");
    this.SetSleepTest(this.sleeptestfn);
  }

  /** Sets the resistance gained from sleeping, which fades. */
  SetExtraResist(extra: number): void {
    this.extraresist = clamp(extra, 0, this.wearofftime);
    const fade = (): void => this.SetExtraResist(this.extraresist! - 0.1);
    if (this.extraresist <= 0) this.diminishingtask = cancel(this.diminishingtask);
    else this.diminishingtask ??= this.inst.DoPeriodicTask(RESISTANCE_DECAY_PERIOD, fade);
  }

  /** How much that resistance shortens a sleep. */
  GetSleepTimeMultiplier(): number {
    return Math.max(0.2, 1 - (this.extraresist ?? 0) * 0.1);
  }

  OnSave(): { extraresist: number } | undefined {
    return this.extraresist ? { extraresist: Math.floor(this.extraresist * 10) * 0.1 } : undefined;
  }

  OnLoad(data: { extraresist?: number }): void {
    if (data.extraresist !== undefined) this.SetExtraResist(data.extraresist);
  }

  GetDebugString(): string {
    const { G } = this;
    const times = [G.GetTime() - this.lasttransitiontime, this.lasttesttime + this.testtime - G.GetTime()];
    const decay = this.diminishingtask ? G.GetTaskRemaining(this.diminishingtask) : 0;
    const state = sprintf("%s for %2.2f / %2.2f", this.isasleep ? "SLEEPING" : "AWAKE", ...times);
    const numbers = [this.sleepiness, this.resistance, this.GetSleepTimeMultiplier(), decay];
    return sprintf("%s Sleepy: %d/%d -- Multiplier: %2.2f (Decay: %2.2f)", state, ...numbers);
  }

  private useTests(nocturnal: boolean): void {
    this.sleeptestfn = this.G[nocturnal ? "NocturnalSleepTest" : "DefaultSleepTest"];
    this.waketestfn = this.G[nocturnal ? "NocturnalWakeTest" : "DefaultWakeTest"];
  }

  private passes(test: Test | undefined): boolean {
    this.lasttesttime = this.G.GetTime();
    return truthy(test?.(this.inst));
  }

  private testSleeping(): void {
    if (this.passes(this.sleeptestfn)) this.GoToSleep();
  }

  private testWaking(): void {
    if (truthy(this.hibernate)) this.StopTesting();
    else if (this.passes(this.waketestfn)) this.WakeUp();
  }

  private wearOff(): void {
    if (this.sleepiness <= 0) return;
    this.sleepiness = Math.max(0, this.sleepiness - 1);
    if (this.sleepiness === 0) this.wearofftask = cancel(this.wearofftask);
  }
}
