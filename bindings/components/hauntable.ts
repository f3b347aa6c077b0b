import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric } from "../lua-values.js";
import type { Value } from "../types.js";
import { comparable } from "./shared/living.js";
import { others } from "./shared/others.js";

/** Reacts to a ghost, and gives whether the haunt took. */
export type HauntFn = (inst: Entity, haunter?: Entity) => Value;

const NEXT_FLICKER: Record<string, string> = { off: "on", on: "fadeout", fadeout: "off" };
const alwaysTakes: HauntFn = () => true;

/** Reacts when a player's ghost haunts it. */
export class Hauntable extends Component {
  declare onhaunt?: HauntFn;
  declare onunhaunt?: (inst: Entity) => void;
  /** Whether a haunt is wearing off. It is tagged `haunted` while so. */
  declare haunted: Value;
  /** What a haunt gives the ghost. `TUNING.HAUNT_INSTANT_REZ` revives it. */
  declare hauntvalue?: number;
  declare no_wipe_value: boolean;
  /** The seconds that a haunt lasts. */
  declare cooldown?: number;
  declare cooldowntimer: number;
  declare cooldown_on_successful_haunt: boolean;
  /** Whether a brain should run in fright. */
  declare panic: boolean;
  declare panicable?: boolean;
  declare panictimer: number;
  declare usefx: boolean;
  declare flicker: string;

  static readonly setters = {
    haunted: (self: Hauntable, haunted: boolean) => self.inst.AddOrRemoveTag("haunted", haunted),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.onhaunt = alwaysTakes;
    this.haunted = this.no_wipe_value = this.panic = false;
    this.cooldown_on_successful_haunt = this.usefx = true;
    this.cooldowntimer = this.panictimer = 0;
    this.flicker = "off";
  }

  OnRemoveFromEntity(): void {
    this.StopFX();
    this.StopShaderFX();
    this.inst.RemoveTag("haunted");
  }

  /** Sets the reaction. */
  SetOnHauntFn(fn?: HauntFn): void {
    this.onhaunt = fn;
  }

  /** Sets what runs when a haunt wears off. */
  SetOnUnHauntFn(fn?: (inst: Entity) => void): void {
    this.onunhaunt = fn;
  }

  /** Sets what every haunt gives the ghost. */
  SetHauntValue(value?: number): void {
    if (value === undefined) return;
    this.hauntvalue = value;
    this.no_wipe_value = true;
  }

  /** Frightens it for at least `seconds`. */
  Panic(seconds?: number): void {
    const time = numeric(seconds ?? this.G.TUNING.HAUNT_PANIC_TIME_SMALL, "seconds");
    this.haunted = this.panic = true;
    this.panictimer = Math.max(this.panictimer, time);
    this.cooldowntimer = Math.max(this.cooldowntimer, time);
    this.inst.StartUpdatingComponent(this);
  }

  /** Runs the reaction, starts the cooldown, and pushes `haunted`. */
  DoHaunt(ghost?: Entity): void {
    const { inst } = this;
    const { TUNING } = this.G;
    const { itemmimic } = others(inst);
    if (this.onhaunt && itemmimic) return itemmimic.TurnEvil(ghost);
    if (this.onhaunt) {
      this.haunted = this.onhaunt(inst, ghost);
      if (truthy(this.haunted)) {
        if (ghost) this.reward(ghost);
        if (truthy(this.cooldown_on_successful_haunt)) this.coolDown(TUNING.HAUNT_COOLDOWN_MEDIUM);
      } else if (inst.IsValid()) {
        this.haunted = true;
        this.coolDown(TUNING.HAUNT_COOLDOWN_SMALL);
      }
    }
    inst.PushEvent("haunted");
  }

  /** Starts the flicker, unless told not to. */
  StartFX(noFlicker?: Value): void {
    if (!truthy(noFlicker) && truthy(this.usefx)) this.AdvanceFlickerState();
  }

  /** Moves the flicker from `off` to `on` to `fadeout`, and round again. */
  AdvanceFlickerState(): void {
    this.flicker = NEXT_FLICKER[this.flicker] ?? this.flicker;
  }

  /** Ends the flicker. */
  StopFX(): void {
    this.flicker = "fadeout";
    this.AdvanceFlickerState();
  }

  /** Draws it as haunted. */
  StartShaderFx(): void {
    this.inst.AnimState.SetHaunted(true);
  }

  /** Draws it as usual. */
  StopShaderFX(): void {
    if (this.inst.IsValid()) this.inst.AnimState.SetHaunted(false);
  }

  OnUpdate(dt: number): void {
    if (comparable(this.cooldowntimer) > 0) this.cooldowntimer -= dt;
    else {
      this.cooldowntimer = 0;
      this.haunted = false;
      this.onunhaunt?.(this.inst);
      this.StopShaderFX();
    }
    if (this.panictimer <= 0) this.panic = false;
    this.panictimer = this.panictimer > 0 ? this.panictimer - dt : 0;
    if (!truthy(this.haunted) && !this.panic) this.inst.StopUpdatingComponent(this);
  }

  private reward(ghost: Entity): void {
    const revives = this.hauntvalue === this.G.TUNING.HAUNT_INSTANT_REZ && ghost.HasTag("playerghost");
    if (revives) ghost.PushEvent("respawnfromghost", { source: this.inst });
    if (!this.no_wipe_value) this.hauntvalue = undefined;
  }

  private coolDown(usual: number): void {
    this.cooldowntimer = this.cooldown ?? usual;
    this.StartFX(true);
    this.StartShaderFx();
    this.inst.StartUpdatingComponent(this);
  }
}
