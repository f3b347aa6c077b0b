import { Failure } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { Entities } from "./entities.js";
import type { NativeEntity } from "./entity.js";
import { Recorder } from "./object.js";
import type { Cell } from "./spatial-index.js";

export type Triple = [x: number, y: number, z: number];

/** Turns a vector about the vertical axis. At 90 degrees, x points along -z. */
export function turn(x: number, y: number, z: number, degrees: number): Triple {
  if (degrees === 0) return [x, y, z];
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [x * cos + z * sin, y, z * cos - x * sin];
}

/** An entity's place in the world. Change it through the methods, which keep its children and the index in step. */
export abstract class Placement extends Recorder {
  /** Position, rotation and scale are relative to the parent. */
  x = 0;
  y = 0;
  z = 0;
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  scaleZ = 1;
  worldX = 0;
  worldY = 0;
  worldZ = 0;
  /** The marks of its tags. */
  marks = 0;
  parent: NativeEntity | undefined = undefined;
  children: Set<Placement> | undefined = undefined;
  /** Set while the entity is valid and has a Transform. */
  cell: Cell<this> | undefined = undefined;
  slot = 0;
  readonly entities: Entities;

  constructor(game: GameContext) {
    super(game);
    this.entities = game.service(Entities);
  }

  /** Notes a change that clients must hear of. */
  touch(): void {
    this.entities.changed?.add(this as Placement as NativeEntity);
  }

  moveTo(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.touch();
    this.settle();
  }

  turnTo(degrees: number): void {
    this.rotation = degrees;
    this.touch();
    this.settleChildren();
  }

  scaleTo(x: number, y: number, z: number): void {
    this.scaleX = x;
    this.scaleY = y;
    this.scaleZ = z;
    this.touch();
    this.settleChildren();
  }

  attachTo(parent: NativeEntity | undefined): void {
    for (let above: Placement | undefined = parent; above !== undefined; above = above.parent) {
      if (above === this) throw new Failure("SetParent would make an entity its own ancestor");
    }
    this.parent?.children?.delete(this);
    this.parent = parent;
    this.touch();
    if (parent !== undefined) (parent.children ??= new Set()).add(this);
    this.settle();
  }

  toWorld(x: number, y: number, z: number): Triple {
    const [dx, dy, dz] = turn(x * this.scaleX, y * this.scaleY, z * this.scaleZ, this.rotation);
    return this.parent?.toWorld(dx + this.x, dy + this.y, dz + this.z) ?? [dx + this.x, dy + this.y, dz + this.z];
  }

  toLocal(x: number, y: number, z: number): Triple {
    if (this.parent !== undefined) [x, y, z] = this.parent.toLocal(x, y, z);
    const [dx, dy, dz] = turn(x - this.x, y - this.y, z - this.z, -this.rotation);
    return [dx / this.scaleX, dy / this.scaleY, dz / this.scaleZ];
  }

  private settle(): void {
    if (this.parent === undefined) {
      this.worldX = this.x;
      this.worldY = this.y;
      this.worldZ = this.z;
    } else [this.worldX, this.worldY, this.worldZ] = this.parent.toWorld(this.x, this.y, this.z);
    if (this.cell !== undefined) this.entities.index.place(this as Placement as NativeEntity);
    this.settleChildren();
  }

  private settleChildren(): void {
    if (this.children !== undefined) for (const child of this.children) child.settle();
  }
}
