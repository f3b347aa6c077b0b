import type { Value } from "../types.js";
import { Part } from "./object.js";
import type { Triple } from "./placement.js";

export interface UITransform {
  ClearScissor(): void;
  SetFacing(facing?: number): void;
  SetHAnchor(anchor?: number): void;
  SetMaxPropUpscale(scale?: number): void;
  SetScaleMode(mode?: number): void;
  SetScissor(x?: number, y?: number, width?: number, height?: number): void;
  SetVAnchor(anchor?: number): void;
  UpdateTransform(): void;
}

/** A widget's position, rotation and scale. Anchors and scale modes do not move it. */
export class UITransform extends Part {
  private position: Triple = [0, 0, 0];
  private scale: Triple = [1, 1, 1];
  private rotation = 0;

  /** Moves it, relative to its parent. */
  SetPosition(x: number = 0, y: number = 0, z: number = 0): void {
    this.position = [x, y, z];
  }

  /** Its position relative to its parent. */
  GetLocalPosition(): [x: number, y: number, z: number] {
    return [...this.position];
  }

  /** Its position on the screen. */
  GetWorldPosition(): [x: number, y: number, z: number] {
    let [x, y, z] = this.position;
    for (const { position, scale, rotation } of this.ancestors()) {
      // Screen angles run clockwise.
      const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
      [x, y] = [x * scale[0], y * scale[1]];
      [x, y, z] = [x * cos + y * sin + position[0], y * cos - x * sin + position[1], z * scale[2] + position[2]];
    }
    return [x, y, z];
  }

  /** Turns it to an angle in degrees. */
  SetRotation(degrees: number, ..._rest: Value[]): void {
    this.rotation = degrees;
  }

  /** Its angle in degrees. */
  GetRotation(): number {
    return this.rotation;
  }

  /** Scales it and its children. */
  SetScale(x: number, y?: number, z?: number): void {
    this.scale = [x, y ?? x, z ?? x];
  }

  /** Its own scale. */
  GetScale(): [x: number, y: number, z: number] {
    return [...this.scale];
  }

  /** Its scale, times that of its ancestors. */
  GetWorldScale(): [x: number, y: number, z: number] {
    const times = ([x, y, z]: Triple, { scale }: UITransform): Triple => [x * scale[0], y * scale[1], z * scale[2]];
    return this.ancestors().reduce(times, [...this.scale]);
  }

  private ancestors(): UITransform[] {
    const found: UITransform[] = [];
    for (let above = this.entity.parent; above !== undefined; above = above.parent) {
      if (above.parts.UITransform !== undefined) found.push(above.parts.UITransform);
    }
    return found;
  }
}
