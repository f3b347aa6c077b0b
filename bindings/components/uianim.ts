import { get, invoke, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import { lerp, numeric } from "../lua-values.js";
import type { Value } from "../types.js";
import type { WidgetEntity } from "../widgets/widget/tree.js";

export type Point = Record<"x" | "y" | "z", number>;
export type Tint = Record<"r" | "g" | "b" | "a", number>;

/** Each keeps its state in the fields `<track>_t`, `_start`, `_dest`, `_duration` and `_whendone`. */
const TRACKS = ["scale", "pos", "tint", "rot"] as const;
type Track = (typeof TRACKS)[number];

/** Moves, scales, turns and tints a widget over time. */
export class Tweens extends Component {
  declare inst: WidgetEntity;
  declare update_while_paused?: boolean;
  declare rot_infinite?: boolean;

  _ctor(inst: WidgetEntity): void {
    this.inst = inst;
    this.update_while_paused = true;
  }

  /** Sets whether it goes on while the game is paused. */
  UpdateWhilePaused(update?: boolean): void {
    this.update_while_paused = update;
  }

  /** Starts scaling, after finishing any scaling under way. */
  ScaleTo(from: number, to: number, duration: number, done?: () => void): void {
    if (get(this, "scale_t") !== undefined) this.FinishCurrentScale();
    this.begin("scale", from, to, duration, done);
  }

  /** Starts moving. The function of any move under way is called. */
  MoveTo(from: Point, to: Point, duration: number, done?: () => void): void {
    this.stop("pos", true);
    this.begin("pos", from, to, duration, done);
    this.apply("pos", 0);
  }

  /** Starts turning. If `infinite`, it turns by `to` each frame. */
  RotateTo(from: number, to: number, duration: number, done?: () => void, infinite?: boolean): void {
    this.stop("rot", true);
    this.begin("rot", from, to, duration, done);
    this.rot_infinite = truthy(infinite);
    this.inst.UITransform.SetRotation(from);
  }

  /** Starts tinting, if the widget can be tinted. */
  TintTo(from: Tint, to: Tint, duration: number, done?: () => void): void {
    if (get(get(this.inst, "widget") as object, "SetTint")) this.begin("tint", from, to, duration, done);
  }

  /** Jumps to the end of the scaling. */
  FinishCurrentScale(): void {
    this.finish("scale");
  }

  /** Jumps to the end of the tinting. */
  FinishCurrentTint(): void {
    this.finish("tint");
  }

  /** Stops `ScaleTo`. Any `complete` but nil has its function called. */
  CancelScaleTo(complete?: Value): void {
    this.stop("scale", complete !== undefined);
  }

  /** Stops `MoveTo`. Any `complete` but nil has its function called. */
  CancelMoveTo(complete?: Value): void {
    this.stop("pos", complete !== undefined);
  }

  /** Stops `RotateTo`. Any `complete` but nil has its function called. */
  CancelRotateTo(complete?: Value): void {
    this.stop("rot", complete !== undefined);
  }

  /** Stops `TintTo`. Any `complete` but nil has its function called. */
  CancelTintTo(complete?: Value): void {
    this.stop("tint", complete !== undefined);
  }

  override OnWallUpdate(dt: number): void {
    const { inst } = this;
    if (!truthy(this.update_while_paused) && truthy(invoke(this.G.TheNet, "IsServerPaused")[0])) return;
    for (const track of TRACKS) {
      const before = get(this, `${track}_t`) as number | undefined;
      if (before === undefined || !inst.IsValid()) continue;
      set(this, `${track}_t`, before + dt);
      const share = (before + dt) / numeric(get(this, `${track}_duration`), "duration");
      if (track === "rot" && this.rot_infinite)
        inst.UITransform.SetRotation(inst.UITransform.GetRotation() + (get(this, "rot_dest") as number));
      else if (share < 1) this.apply(track, (share - 1) ** 3 + 1);
      else this.finish(track);
    }
    if (TRACKS.every((track) => get(this, `${track}_t`) === undefined)) inst.StopWallUpdatingComponent(this);
  }

  private begin(track: Track, start: Value, dest: Value, duration: number, whendone?: () => void): void {
    for (const [key, value] of Object.entries({ start, dest, duration, whendone, t: 0 }))
      set(this, `${track}_${key}`, value);
    this.inst.StartWallUpdatingComponent(this);
  }

  private stop(track: Track, notify: boolean): void {
    const done = get(this, `${track}_whendone`) as (() => void) | undefined;
    set(this, `${track}_t`, undefined);
    set(this, `${track}_whendone`, undefined);
    if (notify && done) done();
  }

  private finish(track: Track): void {
    if (!this.inst.IsValid()) return;
    this.apply(track, 1);
    this.stop(track, true);
  }

  private apply(track: Track, share: number): void {
    const transform = this.inst.UITransform;
    const value = (key?: string): number => {
      const [from, to] = ["start", "dest"].map((end) => {
        const whole = get(this, `${track}_${end}`);
        return (key === undefined ? whole : get(whole as object, key)) as number;
      });
      return share === 1 ? to : share === 0 ? from : lerp(numeric(from, "start"), numeric(to, "dest"), share);
    };
    if (track === "rot") transform.SetRotation(value());
    else if (track === "pos") transform.SetPosition(value("x"), value("y"), value("z"));
    else if (track === "tint") invoke(get(this.inst, "widget") as object, "SetTint", ...[..."rgba"].map(value));
    else {
      const [x, y, z] = transform.GetScale().map((old) => (old < 0 ? -value() : value()));
      transform.SetScale(x, y, z);
    }
  }
}
