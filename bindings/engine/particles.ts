import type { Value } from "../types.js";
import { type Name, Part } from "./object.js";

export interface VFXEffect {
  GetNumLiveParticles(emitter?: number): number;
  InitEmitters(count?: number): void;
  AddParticle(emitter?: number, lifetime?: number, ...motion: number[]): void;
  AddParticleUV(emitter?: number, lifetime?: number, ...motion: number[]): void;
  AddRotatingParticle(emitter?: number, lifetime?: number, ...motion: number[]): void;
  AddRotatingParticleUV(emitter?: number, lifetime?: number, ...motion: number[]): void;
  ClearAllParticles(emitter?: number): void;
  EnableBloomPass(emitter?: number, enable?: boolean): void;
  EnableDepthTest(emitter?: number, enable?: boolean): void;
  EnableDepthWrite(emitter?: number, enable?: boolean): void;
  FastForward(emitter?: number, seconds?: number): void;
  SetAcceleration(emitter?: number, x?: number, y?: number, z?: number): void;
  SetAngularDragCoefficient(emitter?: number, drag?: number): void;
  SetBlendMode(emitter?: number, mode?: number): void;
  SetColourEnvelope(emitter?: number, envelope?: Name): void;
  SetDragCoefficient(emitter?: number, drag?: number): void;
  SetFollowEmitter(emitter?: number, follow?: boolean): void;
  SetGroundPhysics(emitter?: number, enable?: boolean): void;
  SetIsTrailEmitter(emitter?: number, trail?: boolean): void;
  SetKillOnEntityDeath(emitter?: number, kill?: boolean): void;
  SetLayer(emitter?: number, layer?: number): void;
  SetMaxLifetime(emitter?: number, seconds?: number): void;
  SetMaxNumParticles(emitter?: number, count?: number): void;
  SetRadius(emitter?: number, radius?: number): void;
  SetRenderResources(emitter?: number, texture?: string, shader?: string): void;
  SetRotateOnVelocity(emitter?: number, rotate?: boolean): void;
  SetRotationStatus(emitter?: number, rotates?: boolean): void;
  SetScaleEnvelope(emitter?: number, envelope?: Name): void;
  SetSortOffset(emitter?: number, offset?: number): void;
  SetSortOrder(emitter?: number, order?: number): void;
  SetSpawnVectors(emitter?: number, ...vectors: number[]): void;
  SetUVFrameSize(emitter?: number, width?: number, height?: number): void;
  SetWorldSpaceEmitter(emitter?: number, worldSpace?: boolean): void;
}

/** Several particle emitters, numbered from 0. No particle is ever alive. */
export class VFXEffect extends Part {
  static override readonly answers = { GetNumLiveParticles: 0 };
}

export interface ParticleEmitter {
  GetNumLiveParticles(): number;
  AddParticle(lifetime?: number, ...motion: number[]): void;
  AddParticleUV(lifetime?: number, ...motion: number[]): void;
  AddRotatingParticle(lifetime?: number, ...motion: number[]): void;
  AddRotatingParticleUV(lifetime?: number, ...motion: number[]): void;
  ClearAllParticles(): void;
  EnableBloomPass(enable?: boolean): void;
  EnableDepthTest(enable?: boolean): void;
  EnableDepthWrite(enable?: boolean): void;
  FastForward(seconds?: number): void;
  SetAcceleration(x?: number, y?: number, z?: number): void;
  SetAngularDragCoefficient(drag?: number): void;
  SetBlendMode(mode?: number): void;
  SetColourEnvelope(envelope?: Name): void;
  SetDragCoefficient(drag?: number): void;
  SetFollowEmitter(follow?: boolean): void;
  SetGroundPhysics(enable?: boolean): void;
  SetIsTrailEmitter(trail?: boolean): void;
  SetKillOnEntityDeath(kill?: boolean): void;
  SetLayer(layer?: number): void;
  SetMaxLifetime(seconds?: number): void;
  SetMaxNumParticles(count?: number): void;
  SetRadius(radius?: number): void;
  SetRenderResources(texture?: string, shader?: string): void;
  SetRotateOnVelocity(rotate?: boolean): void;
  SetRotationStatus(rotates?: boolean): void;
  SetScaleEnvelope(envelope?: Name): void;
  SetSortOffset(offset?: number): void;
  SetSortOrder(order?: number): void;
  SetSpawnVectors(...vectors: number[]): void;
  SetUVFrameSize(width?: number, height?: number): void;
  SetWorldSpaceEmitter(worldSpace?: boolean): void;
}

/** One particle emitter. No particle is ever alive. */
export class ParticleEmitter extends Part {
  static override readonly answers = { GetNumLiveParticles: 0 };
}

export interface EnvelopeManager {
  AddColourEnvelope(name?: Name, points?: Value): void;
  AddFloatEnvelope(name?: Name, points?: Value): void;
  AddVector2Envelope(name?: Name, points?: Value): void;
}

/** The curves that particles follow over their lives. */
export class EnvelopeManager extends Part {}
