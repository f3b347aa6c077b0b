import type { AnimState } from "../../engine/animstate.js";
import type { Entity } from "../../engine/entity.js";
import type { Light } from "../../engine/light.js";
import type { Physics } from "../../engine/physics.js";
import type { SoundEmitter } from "../../engine/soundemitter.js";
import type { Transform } from "../../engine/transform.js";

export type NativeEntity = Entity;

/**
 * What `inst.entity:AddTransform()` and its kin put on an entity. Each is nil until then, but code that uses one of
 * the commonest takes it for granted, and fails without it as the game does.
 */
export interface EngineParts {
  Transform: Transform;
  AnimState: AnimState;
  SoundEmitter: SoundEmitter;
  Physics?: Physics;
  Light?: Light;
  Network?: { GetPlayerAge(): number };
  DynamicShadow?: { Enable(enabled: boolean): void };
  MiniMapEntity?: { SetEnabled(enabled: boolean): void };
  LightWatcher?: { IsInLight(): boolean; GetLightValue(): number };
}
