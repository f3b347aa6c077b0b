import { Part } from "./object.js";

/** The value of `FACING_DOWN`. With no camera to turn for, everything faces the viewer. */
export const FACING_DOWN = 3;

export interface Transform {
  ClearPredictedFacingModel(): void;
  ClearTransformationHistory(): void;
  GetFacing(): number;
  SetEightFaced(): void;
  SetFourFaced(): void;
  SetInterpolateRotation(interpolate?: boolean): void;
  SetIsOnPlatform(onPlatform?: boolean): void;
  SetNoFaced(): void;
  SetPredictedEightFaced(): void;
  SetPredictedFourFaced(): void;
  SetPredictedNoFaced(): void;
  SetPredictedSixFaced(): void;
  SetPredictedTwoFaced(): void;
  SetSixFaced(): void;
  SetTwoFaced(): void;
}

/** An entity's position, rotation and scale. */
export class Transform extends Part {
  static override readonly answers = { GetFacing: FACING_DOWN };

  /** Moves it, relative to its parent if it has one. */
  SetPosition(x: number, y: number, z: number): void {
    this.entity.moveTo(x, y, z);
  }

  /** Moves it by an offset. */
  OffsetPosition(x: number, y: number, z: number): void {
    const { entity } = this;
    entity.moveTo(entity.x + x, entity.y + y, entity.z + z);
  }

  /** Its position in the world. */
  GetWorldPosition(): [x: number, y: number, z: number] {
    const { entity } = this;
    return [entity.worldX, entity.worldY, entity.worldZ];
  }

  /** Its position relative to its parent. */
  GetLocalPosition(): [x: number, y: number, z: number] {
    const { entity } = this;
    return [entity.x, entity.y, entity.z];
  }

  /** Where a client expects it to be. Nothing is predicted, so this gives nothing. */
  GetPredictionPosition(): [x?: number, y?: number, z?: number] {
    return [];
  }

  /** Turns it to a heading in degrees. */
  SetRotation(degrees: number): void {
    this.entity.turnTo(degrees);
  }

  /** Turns it to a saved heading. */
  LoadRotation(degrees: number): void {
    this.entity.turnTo(degrees);
  }

  /** Its heading in degrees. */
  GetRotation(): number {
    return this.entity.rotation;
  }

  /** Scales it, and its children's offsets. */
  SetScale(x: number, y?: number, z?: number): void {
    this.entity.scaleTo(x, y ?? x, z ?? x);
  }

  /** Its scale along each axis. */
  GetScale(): [x: number, y: number, z: number] {
    const { entity } = this;
    return [entity.scaleX, entity.scaleY, entity.scaleZ];
  }

  /** Takes the world position, rotation and scale of another entity. */
  SetFromProxy(guid?: number): void {
    const { entity } = this;
    const proxy = entity.entities.all.get(guid ?? 0);
    if (proxy === undefined) return;
    entity.turnTo(proxy.rotation);
    entity.scaleTo(proxy.scaleX, proxy.scaleY, proxy.scaleZ);
    entity.moveTo(proxy.worldX, proxy.worldY, proxy.worldZ);
  }
}
