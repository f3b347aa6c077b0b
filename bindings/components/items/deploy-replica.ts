import { get } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Value } from "../../types.js";
import type { Net } from "./net.js";

/** A hashed string, or 0 for none. */
export type Hash = Net<string | number>;

export interface Variables {
  image: Hash;
  atlas: Hash;
  owner: Net<Entity | undefined>;
  cangoincontainer: Net<boolean>;
  canonlygoinpocket: Net<boolean>;
  canonlygoinpocketorpocketcontainers: Net<boolean>;
  percentused: Net<number>;
  perish: Net<number>;
  deploymode: Net<number>;
  deployspacing: Net<number>;
  deployrestrictedtag: Hash;
  usegridplacer: Net<boolean>;
  attackrange: Net<number>;
  walkspeedmult: Net<number>;
  equiprestrictedtag: Hash;
  moisture: Net<number>;
}

export const KINDS = {
  image: "hash",
  atlas: "hash",
  owner: "entity",
  cangoincontainer: "bool",
  canonlygoinpocket: "bool",
  canonlygoinpocketorpocketcontainers: "bool",
  percentused: "byte",
  perish: "smallbyte",
  deploymode: "tinybyte",
  deployspacing: "tinybyte",
  deployrestrictedtag: "hash",
  usegridplacer: "bool",
  attackrange: "float",
  walkspeedmult: "byte",
  equiprestrictedtag: "hash",
  moisture: "float",
} as const;

interface Deployable {
  mode: number;
  spacing: number;
  restrictedtag?: string;
  usegridplacer?: boolean;
  GetDeployMode(): number;
  IsDeployable(deployer?: Entity): boolean;
  DeploySpacingRadius(): number;
  CanDeploy(...args: Value[]): boolean;
}

export const unlessZero = (hash: Hash): string | number | undefined => hash.value() || undefined;

/** The part of an item's replica that says how it is deployed. */
export abstract class DeployReplica extends Script {
  declare inst: Entity;
  /** The net variables that the game keeps on `inventoryitem_classified`. */
  declare classified: Variables;

  /** Tells clients its `DEPLOYMODE`. */
  SetDeployMode(mode: number): void {
    this.classified.deploymode.set(mode);
  }

  /** Its `DEPLOYMODE`. */
  GetDeployMode(): number {
    return this.deployable()?.GetDeployMode() ?? this.classified.deploymode.value();
  }

  /** Tells clients its `DEPLOYSPACING`. */
  SetDeploySpacing(spacing: number): void {
    this.classified.deployspacing.set(spacing);
  }

  /** The room that it needs when deployed. */
  DeploySpacingRadius(): number {
    return (
      this.deployable()?.DeploySpacingRadius() ??
      (get(this.G.DEPLOYSPACING_RADIUS as object, this.classified.deployspacing.value()) as number)
    );
  }

  /** Tells clients the tag that deploying it takes. */
  SetDeployRestrictedTag(tag?: string): void {
    this.classified.deployrestrictedtag.set(tag ?? 0);
  }

  /** Whether `deployer` may deploy it. */
  IsDeployable(deployer?: Entity): boolean {
    const tag = unlessZero(this.classified.deployrestrictedtag);
    const allowed = tag === undefined || deployer?.HasTag(tag as string) === true;
    return this.deployable()?.IsDeployable(deployer) ?? (allowed && this.GetDeployMode() !== this.G.DEPLOYMODE.NONE);
  }

  /** Whether a point is fit to deploy it on. Only the server can tell. */
  CanDeploy(point: Vector3, mouseover?: Entity, deployer?: Entity, rotation?: number): boolean {
    const deployable = this.deployable();
    if (deployable) return deployable.CanDeploy(point, mouseover, deployer, rotation);
    return this.IsDeployable(deployer) && this.game.unsupported("inventoryitem_replica:CanDeploy on a client");
  }

  /** Tells clients whether it is placed on the tile grid. */
  SetUseGridPlacer(use?: boolean): void {
    this.classified.usegridplacer.set(use ?? false);
  }

  /** The prefab that previews its placing. */
  GetDeployPlacerName(): string {
    if (this.classified.usegridplacer.value()) return "gridplacer";
    return (get(this.inst, "overridedeployplacername") as string | undefined) ?? `${this.inst.prefab ?? ""}_placer`;
  }

  deployable(): Deployable | undefined {
    return (this.inst.components as { deployable?: Deployable }).deployable;
  }
}
