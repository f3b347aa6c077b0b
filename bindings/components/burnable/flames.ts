import { entries, insert, items, type List, remove, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { indexable, type Point } from "../shared/living.js";

/** One effect that shows the fire. */
export interface Flame {
  prefab?: string;
  x: number;
  y: number;
  z: number;
  follow?: string;
  followaschild?: Value;
  followlayered?: Value;
  scale?: number;
  build?: string;
  finaloffset?: number;
  radius_levels?: List<number>;
}

/** What a fire lit by a `controlled_burner` changes. */
export interface ControlledBurn {
  duration_creature?: number;
  damage?: number;
}

const removeSelf = (fx: Entity): void => fx.Remove();

function dress({ AnimState }: Entity, build: string): void {
  AnimState.SetBank(build);
  AnimState.SetBuild(build);
}

/** The effects that show a fire, and give its light and heat. */
export abstract class BurnableFlames extends Component {
  declare fxdata: List<Flame>;
  /** The effects alive now. */
  declare fxchildren: List<Entity>;
  /** The size of the flames. Starts at 1. */
  declare fxlevel: number;
  declare fxoffset?: Point;
  declare fxprefab?: string;
  declare fastextinguish?: boolean;
  declare controlled_burn?: ControlledBurn;

  /** Adds an effect to spawn on ignition, at `offset` from the entity or from one of its symbols. */
  AddBurnFX(
    prefab: string | undefined,
    offset: Point,
    symbol?: string,
    asChild?: Value,
    scale?: number,
    layered?: Value,
  ): void {
    const { x, y, z } = indexable(offset);
    const [followaschild, followlayered] = [or(asChild, undefined), or(layered, undefined)];
    insert(this.fxdata, { prefab, x, y, z, follow: symbol, followaschild, followlayered, scale: scale ?? 1 });
  }

  /** Keeps a name that nothing reads, as in the game. Use `AddBurnFX`. */
  SetBurningFX(prefab?: string): void {
    this.fxprefab = prefab;
  }

  /** Gives the flames another bank and build. */
  OverrideBurnFXBuild(build: string): void {
    for (const flame of items(this.fxdata)) flame.build = build;
    for (const fx of items(this.fxchildren)) dress(fx, build);
  }

  /** Sets the flames' drawing order. */
  OverrideBurnFXFinalOffset(offset: number): void {
    for (const flame of items(this.fxdata)) flame.finaloffset = offset;
    for (const fx of items(this.fxchildren)) fx.AnimState.SetFinalOffset(offset);
  }

  /** Sets the radius of the light at each level. */
  OverrideBurnFXRadius(radii?: List<number>): void {
    for (const flame of items(this.fxdata)) flame.radius_levels = radii;
    for (const { firefx } of items(this.fxchildren).map((fx) => fx.components)) {
      if (firefx) firefx.radius_levels = radii;
      firefx?.UpdateRadius();
    }
  }

  /** Shifts all flames by a vector, or by three numbers. nil puts them back. */
  SetFXOffset(x?: number | Point, y?: number, z?: number): void {
    if (x === undefined) this.fxoffset = undefined;
    else if (y !== undefined && z !== undefined) this.fxoffset = this.G.Vector3(x as number, y, z);
    else this.fxoffset = this.G.Vector3(...(x as Point).Get());
  }

  /** Sets the size of the flames, and how far into that level they are. */
  SetFXLevel(level: number, percent?: number): void {
    this.fxlevel = level;
    for (const { firefx } of items(this.fxchildren).map((fx) => fx.components)) {
      firefx?.SetLevel(level);
      firefx?.SetPercentInLevel(percent ?? 1);
    }
  }

  /** The reach of the brightest flame, if any is lit. */
  GetLargestLightRadius(): number | undefined {
    const lights = items(this.fxchildren).map((fx) => fx.components.firefx?.light?.Light ?? fx.Light);
    const radii = lights.flatMap((light) => (light?.IsEnabled() ? [light.GetCalculatedRadius()] : []));
    return radii.length > 0 ? Math.max(...radii) : undefined;
  }

  /** Whether a flame cools. */
  HasEndothermicHeat(): boolean {
    return items(this.fxchildren).some((fx) => fx.components.heater?.IsEndothermic());
  }

  /** Whether a flame warms. */
  HasExothermicHeat(): boolean {
    return items(this.fxchildren).some((fx) => fx.components.heater?.IsExothermic());
  }

  /** Replaces the flames with new ones, which skip their opening if `immediate`. */
  SpawnFX(immediate?: Value): void {
    const { inst } = this;
    this.KillFX();
    for (const [, flame] of entries(this.fxdata)) {
      const fx = flame.prefab === undefined ? undefined : this.G.SpawnPrefab(flame.prefab);
      if (!fx) continue;
      if (flame.build !== undefined) dress(fx, flame.build);
      if (flame.finaloffset !== undefined) fx.AnimState.SetFinalOffset(flame.finaloffset);
      const scale = inst.Transform.GetScale()[0] * (flame.scale ?? 1);
      fx.Transform.SetScale(scale, scale, scale);
      this.attach(fx, flame);
      if (flame.follow === undefined) fx.Transform.SetPosition(...this.offsetOf(flame));
      fx.persists = false;
      insert(this.fxchildren, fx);
      const { firefx } = fx.components;
      if (firefx) firefx.radius_levels = flame.radius_levels;
      firefx?.SetLevel(this.fxlevel, immediate, this.controlled_burn);
      firefx?.AttachLightTo(inst);
    }
  }

  /** Puts each flame that follows a symbol back on it. */
  FixFX(): void {
    for (const fx of items(this.fxchildren)) {
      const flame = items(this.fxdata).find(({ prefab, follow }) => prefab === fx.prefab && follow !== undefined);
      if (flame && fx.Follower) this.follow(fx, flame);
    }
  }

  /** Removes the flames, each after its closing animation if it has one. */
  KillFX(): void {
    for (const fx of items(this.fxchildren).reverse()) {
      if (truthy(fx.components.firefx?.Extinguish(this.fastextinguish))) {
        fx.ListenForEvent("animover", removeSelf);
        fx.DoTaskInTime(fx.AnimState.GetCurrentAnimationLength() + this.G.FRAMES, removeSelf);
      } else fx.Remove();
      remove(this.fxchildren);
    }
  }

  protected attach(fx: Entity, flame: Flame | undefined): void {
    if (flame?.follow === undefined || truthy(flame.followaschild)) this.inst.AddChild(fx);
    if (flame?.follow === undefined) return;
    fx.entity.AddFollower();
    this.follow(fx, flame);
  }

  private follow(fx: Entity, flame: Flame): void {
    fx.Follower!.FollowSymbol(this.inst.GUID, flame.follow!, ...this.offsetOf(flame), flame.followlayered as boolean);
  }

  private offsetOf(flame: Flame): [number, number, number] {
    const along = (axis: "x" | "y" | "z"): number => numeric(flame[axis], axis) + (this.fxoffset?.[axis] ?? 0);
    return [along("x"), along("y"), along("z")];
  }
}
