import { get, invoke, truthy } from "../../lua/index.js";
import { field } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";

function replicate(method: string): (self: Deployable, value: Value) => void {
  return ({ inst: { replica } }, value) => void (replica.inventoryitem && invoke(replica.inventoryitem, method, value));
}

/** Lets an item be placed in the world, as a plant or a structure. */
export class Deployable extends Component {
  static readonly setters = {
    mode: replicate("SetDeployMode"),
    spacing: replicate("SetDeploySpacing"),
    restrictedtag: replicate("SetDeployRestrictedTag"),
    usegridplacer: replicate("SetUseGridPlacer"),
  };

  /** One of `DEPLOYMODE`: which ground it needs. */
  declare mode: number;
  /** One of `DEPLOYSPACING`: how much room it needs. */
  declare spacing: number;
  /** A tag that whoever places it must have. */
  declare restrictedtag?: string;
  declare usegridplacer?: boolean;
  declare deploytoss_symbol_override?: Value;
  /** Places it. */
  declare ondeploy?: (inst: Entity, point: Vector3, deployer: Entity, rotation: number) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.mode = this.G.DEPLOYMODE.DEFAULT;
    this.spacing = this.G.DEPLOYSPACING.DEFAULT;
    inst.AddTag("deployable");
  }

  OnRemoveFromEntity(): void {
    this.inst.replica.inventoryitem?.SetDeployMode(this.G.DEPLOYMODE.NONE);
    this.inst.replica.inventoryitem?.SetDeployRestrictedTag(undefined);
    this.inst.RemoveTag("deployable");
  }

  /** Sets which ground it needs. */
  SetDeployMode(mode: number): void {
    this.mode = mode;
  }

  /** Which ground it needs. */
  GetDeployMode(): number {
    return this.mode;
  }

  /** Sets how much room it needs. */
  SetDeploySpacing(spacing: number): void {
    this.spacing = spacing;
  }

  /** Sets whether its placer snaps to tiles. */
  SetUseGridPlacer(use?: boolean): void {
    this.usegridplacer = or(use, undefined);
  }

  /** Sets how it looks while it is thrown into place. */
  SetDeployTossSymbolOverride(symbol?: Value): void {
    this.deploytoss_symbol_override = symbol;
  }

  /** The room that it needs, in units. */
  DeploySpacingRadius(): number {
    return get(this.G.DEPLOYSPACING_RADIUS as object, this.spacing) as number;
  }

  /** Whether `deployer` may place it at all. */
  IsDeployable(deployer?: Entity): boolean {
    return !this.restrictedtag || deployer?.HasTag(this.restrictedtag) === true;
  }

  /** Whether `deployer` may place it at a point. */
  CanDeploy(point: Vector3, mouseover?: Entity, deployer?: Entity, rotation?: number): [able?: Value, reason?: Value] {
    if (!this.IsDeployable(deployer)) return [false];
    const { inst, mode } = this;
    const { DEPLOYMODE: MODE, TheWorld } = this.G;
    const custom = mode === MODE.CUSTOM && field(inst, "_custom_candeploy_fn");
    if (custom) return this.$realm.callAll(custom, [inst, point, mouseover, deployer, rotation]) as [Value];
    const tests: Record<number, [method: string, ...args: Value[]]> = {
      [MODE.ANYWHERE]: ["IsPassableAtPoint", ...point.Get()],
      [MODE.TURF]: ["CanPlaceTurfAtPoint", ...point.Get()],
      [MODE.PLANT]: ["CanDeployPlantAtPoint", point, inst],
      [MODE.WALL]: ["CanDeployWallAtPoint", point, inst],
      [MODE.DEFAULT]: ["CanDeployAtPoint", point, inst, mouseover],
      [MODE.WATER]: [
        "CanDeployAtPointInWater",
        point,
        inst,
        mouseover,
        { land: 0.2, boat: 0.2, radius: this.DeploySpacingRadius() },
      ],
      [MODE.CUSTOM]: ["CanDeployMastAtPoint", point, inst, mouseover],
    };
    const test = tests[mode];
    return test ? (invoke(TheWorld.Map, ...test) as [Value]) : [];
  }

  /** Places it, if that is allowed, and pushes `deployitem` on the deployer. */
  Deploy(point: Vector3, deployer: Entity, rotation?: number): [placed: boolean, reason?: Value] {
    const { inst } = this;
    const [able, reason] = this.CanDeploy(point, undefined, deployer, rotation);
    if (!truthy(able)) return [false, reason];
    const isPlant = inst.HasTag("deployedplant");
    this.ondeploy?.(inst, point, deployer, rotation ?? 0);
    deployer.PushEvent("deployitem", { prefab: inst.prefab });
    if (isPlant) this.G.TheWorld.PushEvent("itemplanted", { doer: deployer, pos: point });
    return [true];
  }
}
