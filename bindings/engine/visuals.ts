// Things that are only drawn in the world.
import type { Value } from "../types.js";
import { type Name, Part } from "./object.js";

export interface Follower {
  FollowSymbol(guid?: number, symbol?: Name, x?: number, y?: number, z?: number, ...options: Value[]): void;
  SetOffset(x?: number, y?: number, z?: number): void;
  StopFollowing(): void;
}

/** Draws an entity at a symbol of another. Its position stays as it is. */
export class Follower extends Part {}

export interface DynamicShadow {
  Enable(enable?: boolean): void;
  SetSize(width: number, height: number): void;
}

/** An entity's shadow. */
export class DynamicShadow extends Part {}

export interface Label {
  Enable(enable?: boolean): void;
  SetColour(...colour: number[]): void;
  SetFont(font?: Name): void;
  SetFontSize(size?: number): void;
  SetText(text?: Name): void;
  SetUIOffset(x?: number, y?: number, z?: number): void;
  SetWorldOffset(x?: number, y?: number, z?: number): void;
}

/** A text that floats over an entity. */
export class Label extends Part {
  /** The text. */
  GetText(): string {
    return String(this.given("SetText", [""])[0]);
  }
}

export interface WorldImage {
  Enable(enable?: boolean): void;
  SetSize(width?: number, height?: number): void;
  SetTexture(atlas?: string, image?: Name): void;
  SetTint(...colour: number[]): void;
  SetUIOffset(x?: number, y?: number, z?: number): void;
  SetWorldOffset(x?: number, y?: number, z?: number): void;
}

/** A picture that floats over an entity. */
export class WorldImage extends Part {}

export interface DebugRender {
  Box(...shape: number[]): void;
  Circle(...shape: number[]): void;
  Flush(): void;
  Line(...shape: number[]): void;
  Poly(...shape: Value[]): void;
  SetRenderLoop(loop?: boolean): void;
  SetZ(height?: number): void;
  String(text?: Name, ...place: number[]): void;
  Triangle(...shape: number[]): void;
}

/** Lines and shapes for debugging. */
export class DebugRender extends Part {}

export interface WaveComponent {
  Init(...settings: Value[]): void;
  SetRegionNumWaves(count?: number): void;
  SetRegionSize(width?: number, height?: number): void;
  SetWaveEffect(shader?: string): void;
  SetWaveMotion(...settings: number[]): void;
  SetWaveParams(...settings: number[]): void;
  SetWaveSize(width?: number, height?: number): void;
  SetWaveTexture(texture?: string): void;
}

/** The waves at the world's edge. */
export class WaveComponent extends Part {}
