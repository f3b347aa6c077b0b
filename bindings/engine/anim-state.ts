import { truthy } from "../../lua/index.js";
import type { Value } from "../types.js";
import { type Active, Animations } from "./active-list.js";
import { Appearance } from "./appearance.js";
import { TICK_TIME, TICKS_PER_SECOND } from "./clock.js";
import { sameName } from "./hash.js";
import type { Name } from "./object.js";
import { FACING_DOWN } from "./transform.js";

/** The art is not read, so every animation has this many frames, one to a tick. */
const FRAMES = 30;

interface Queued {
  name: Name | undefined;
  loop: boolean;
}

/** An entity's animation. Each lasts 30 ticks, then pushes `animover`, and `animqueueover` if it was the last. */
export class AnimState extends Appearance implements Active {
  listed = false;
  animation: Name | undefined = undefined;
  loop = false;
  private frame = 0;
  private speed = 1;
  private state: "playing" | "held" | "done" = "held";
  private paused = false;
  private queue: Queued[] = [];

  get isActive(): boolean {
    return this.entity.valid && this.state !== "done";
  }

  step(): void {
    if (this.paused || this.state === "held") return;
    const lap = Math.floor(this.frame / FRAMES);
    this.frame += this.speed;
    if (!this.loop) {
      if (this.frame >= FRAMES - 1e-9) this.finish();
    } else if (this.queue.length > 0 && Math.floor(this.frame / FRAMES) > lap) {
      this.startNext();
      this.entity.pushEvent("animover");
    }
  }

  /** Its line in the entity's debug string. */
  describe(): string {
    const [bank, build, animation] = [this.bank, this.build, this.animation].map((name) => name ?? "nil");
    const progress = `Frame: ${Math.floor(this.frame % FRAMES)}.00/${FRAMES} Facing: ${FACING_DOWN}`;
    return `AnimState: bank: ${bank} build: ${build} anim: ${animation} anim/${bank}.zip:${animation} ${progress}\n`;
  }

  /** Plays an animation now, and forgets those queued. */
  PlayAnimation(name?: Name, loop?: Value): void {
    this.play(name, truthy(loop));
  }

  /** Plays an animation after the current one. It loops unless `loop` is false. */
  PushAnimation(name?: Name, loop?: Value): void {
    if (this.animation === undefined || this.state === "done") this.start(name, loop !== false);
    else this.queue.push({ name, loop: loop !== false });
  }

  /** Picks the set of animations, and plays one of them. */
  SetBankAndPlayAnimation(bank?: Name, name?: Name, loop?: Value): void {
    this.bank = bank;
    this.play(name, truthy(loop));
  }

  /** Holds an animation still, a fraction of the way through. */
  SetPercent(name?: Name, fraction?: number): void {
    this.play(name, false);
    this.frame = (fraction ?? 0) * FRAMES;
    this.state = "held";
  }

  /** Whether this is the animation being played. */
  IsCurrentAnimation(name?: Name): boolean {
    return sameName(this.animation, name);
  }

  /** Whether the last animation has ended. */
  AnimDone(): boolean {
    return this.state === "done";
  }

  /** Seconds since the animation began. */
  GetCurrentAnimationTime(): number {
    return this.frame * TICK_TIME;
  }

  /** The frame being shown, from 0. */
  GetCurrentAnimationFrame(): number {
    const frame = Math.floor(this.frame);
    return this.loop ? ((frame % FRAMES) + FRAMES) % FRAMES : Math.min(frame, FRAMES - 1);
  }

  /** The animation's length in seconds, which is always 1. */
  GetCurrentAnimationLength(): number {
    return FRAMES / TICKS_PER_SECOND;
  }

  /** The animation's length in frames, which is always 30. */
  GetCurrentAnimationNumFrames(): number {
    return FRAMES;
  }

  /** The bank, the animation and the frame. */
  GetHistoryData(): [bank: Name | undefined, animation: Name | undefined, frame: number] {
    return [this.bank, this.animation, Math.floor(this.frame)];
  }

  /** Jumps to a time in the animation. */
  SetTime(seconds: number): void {
    this.frame = seconds * TICKS_PER_SECOND;
  }

  /** Jumps to a frame of the animation. */
  SetFrame(frame: number): void {
    this.frame = frame;
  }

  /** Skips ahead in the animation. */
  FastForward(seconds: number = 0): void {
    this.frame += seconds * TICKS_PER_SECOND;
  }

  /** Plays animations faster or slower. */
  SetDeltaTimeMultiplier(speed: number = 1): void {
    this.speed = speed;
  }

  /** Stops the animation where it is. */
  Pause(): void {
    this.paused = true;
  }

  /** Undoes `Pause`. */
  Resume(): void {
    this.paused = false;
  }

  private play(name: Name | undefined, loop: boolean): void {
    this.queue = [];
    this.start(name, loop);
  }

  private start(name: Name | undefined, loop: boolean): void {
    this.animation = name;
    this.loop = loop;
    this.frame = 0;
    this.state = "playing";
    if (!this.listed) this.game.service(Animations).add(this);
    if (name !== undefined) this.game.host.observer.animation?.(this.entity.guid, String(name), loop);
  }

  private startNext(): void {
    const next = this.queue.shift();
    if (next !== undefined) this.start(next.name, next.loop);
  }

  /** Listeners of `animover` still see the animation that ended, and may play another in place of the queue. */
  private finish(): void {
    const { queue } = this;
    const last = queue.length === 0;
    this.frame = FRAMES;
    if (last) this.state = "done";
    this.entity.pushEvent("animover");
    if (last) this.entity.pushEvent("animqueueover");
    else if (this.queue === queue) this.startNext();
  }
}
