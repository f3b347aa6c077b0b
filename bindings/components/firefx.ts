import { get, items, len, type List, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { lerp } from "../lua-values.js";
import type { Value } from "../types.js";
import type { Point } from "./shared/living.js";

type Phase = "pre" | "anim" | "pst";

/** How a fire looks and sounds at one size. */
export interface FireLevel extends Partial<Record<Phase | `${Phase}_controlled_burn` | "pst_fast" | "sound", string>> {
  radius: number;
  intensity: number;
  falloff: number;
  colour: List<number>;
  soundintensity?: number;
}

const SOUNDS = "dontstarve/common/fire";

/** The animation, light and sound of a flame. */
export class FireFX extends Component {
  declare levels: List<FireLevel>;
  declare level?: number;
  declare percent: number;
  declare radius_levels?: List<number>;
  declare current_radius: number;
  /** The entity that gives the light. */
  declare light: Entity;
  declare offset_fxlight_position?: Point;
  declare controlled_burn?: Value;
  declare playingsound?: string;
  declare playingsoundintensity?: number;
  declare playignitesound: boolean;
  declare bigignitesoundthresh: number;
  declare lightsound?: string;
  declare extinguishsound?: string;
  declare extinguishsoundtest?: () => Value;
  declare usedayparamforsound: boolean;
  declare isday?: boolean;
  declare _onremovelighttarget: () => void;

  static readonly aliases = { OnRemoveFromEntity: "OnRemoveEntity" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.levels = [];
    this.percent = this.current_radius = 1;
    this.playignitesound = true;
    this.bigignitesoundthresh = 3;
    this.usedayparamforsound = false;
    this.light = this.G.SpawnPrefab("firefx_light")!;
    this._onremovelighttarget = () => this.light.entity.SetParent(inst.entity);
    this._onremovelighttarget();
    inst.StartUpdatingComponent(this);
  }

  OnRemoveEntity(): void {
    this.light.Remove();
  }

  /** Makes the light shine from `target`, until that is removed. */
  AttachLightTo(target: Entity): void {
    const { inst, light, offset_fxlight_position: offset } = this;
    const old = light.entity.GetParent() as Entity | undefined;
    if (old === target) return;
    if (old !== inst) light.RemoveEventCallback("onremove", this._onremovelighttarget, old);
    if (target !== inst) light.ListenForEvent("onremove", this._onremovelighttarget, target);
    light.entity.SetParent(target.entity);
    if (offset) light.Transform.SetPosition(...offset.Get());
  }

  /** Sets where the light sits on what it is next attached to. */
  SetFxLightOffsetPosition(offset?: Point): void {
    this.offset_fxlight_position = offset;
  }

  /** The radius of the light at the top of `level`. */
  GetLevelRadius(level: number): number {
    return (this.radius_levels && get(this.radius_levels, level)) ?? get(this.levels, level)!.radius;
  }

  /** Sets the radius from the level, and how far into it the fire is. */
  UpdateRadius(): void {
    const level = this.level!;
    this.current_radius = lerp(
      level > 1 ? this.GetLevelRadius(level - 1) : 0,
      this.GetLevelRadius(level),
      this.percent,
    );
    this.light.Light!.SetRadius(this.current_radius);
  }

  /** Sets how far into its level the fire is. */
  SetPercentInLevel(percent: number): void {
    this.percent = percent;
    this.UpdateRadius();
    const [low, high] = [Math.max(1, this.level! - 1), this.level!].map((level) => get(this.levels, level)!.intensity);
    this.light.Light!.SetIntensity(lerp(low, high, percent));
  }

  /** Sets the size of the fire. A first call plays its opening, unless `immediate`. */
  SetLevel(level: number, immediate?: Value, controlled?: Value): void {
    const { AnimState, SoundEmitter } = this.inst;
    const old = this.level;
    const stoked = this.controlled_burn !== undefined && controlled === undefined;
    this.controlled_burn = controlled;
    if (!stoked && (level <= 0 || level === old)) return;
    if (this.playignitesound && (stoked || level > (old ?? 0))) {
      SoundEmitter.PlaySound(
        this.lightsound ?? `${SOUNDS}Burst${level >= this.bigignitesoundthresh ? "Large" : "Small"}`,
      );
    }
    this.level = Math.min(level, len(this.levels));
    const look = get(this.levels, this.level)!;
    const opens = old === undefined && !truthy(immediate) && look.pre !== undefined;
    if (opens) AnimState.PlayAnimation(this.animation(look, "pre")!);
    AnimState[opens ? "PushAnimation" : "PlayAnimation"](this.animation(look, "anim")!, true);
    this.shine(look);
    this.crackle(look);
  }

  /** Silences the fire, and gives true if it has a closing animation, which it starts. */
  Extinguish(fast?: Value): true | void {
    const { AnimState, SoundEmitter } = this.inst;
    if (this.playingsound !== undefined) SoundEmitter.KillSound("fire");
    this.playingsound = this.playingsoundintensity = undefined;
    if (this.extinguishsoundtest && !truthy(this.extinguishsoundtest())) return;
    SoundEmitter.PlaySound(this.extinguishsound ?? `${SOUNDS}Out`);
    const look = get(this.levels, this.level!);
    const closing = look && ((truthy(fast) ? look.pst_fast : undefined) ?? this.animation(look, "pst"));
    if (closing === undefined) return;
    AnimState.PlayAnimation(closing);
    return true;
  }

  OnUpdate(): void {
    const phase = this.G.GetTime() * 30;
    const flicker = Math.sin(phase) + Math.sin(phase + 2) + Math.sin(phase + 0.7777);
    this.light.Light!.SetRadius(this.current_radius + 0.025 + flicker * 0.0125);
    if (!this.usedayparamforsound || this.isday === this.G.TheWorld.state.isday) return;
    this.isday = this.G.TheWorld.state.isday;
    this.inst.SoundEmitter.SetParameter("fire", "daytime", this.isday ? 1 : 2);
  }

  OnEntitySleep(): void {
    this.inst.SoundEmitter.KillSound("fire");
  }

  OnEntityWake(): void {
    this.sound();
  }

  private sound(): void {
    const { SoundEmitter } = this.inst;
    if (this.playingsound === undefined) return;
    if (!SoundEmitter.PlayingSound("fire")) SoundEmitter.PlaySound(this.playingsound, "fire");
    if (this.playingsoundintensity !== undefined)
      SoundEmitter.SetParameter("fire", "intensity", this.playingsoundintensity);
  }

  private animation(look: FireLevel, phase: Phase): string | undefined {
    return (truthy(this.controlled_burn) ? look[`${phase}_controlled_burn`] : undefined) ?? look[phase];
  }

  private shine({ intensity, falloff, colour }: FireLevel): void {
    const light = this.light.Light!;
    this.current_radius = this.GetLevelRadius(this.level!);
    light.Enable(true);
    light.SetIntensity(intensity);
    light.SetRadius(this.current_radius);
    light.SetFalloff(falloff);
    light.SetColour(...(items(colour) as [number, number, number]));
  }

  private crackle({ sound, soundintensity }: FireLevel): void {
    const { inst, playingsound: old } = this;
    if (old !== undefined && old !== sound) inst.SoundEmitter.KillSound("fire");
    this.playingsound = sound;
    this.playingsoundintensity = sound === undefined ? undefined : soundintensity;
    if (!inst.IsAsleep()) this.sound();
  }
}
