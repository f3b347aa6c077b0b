import { LuaTable, truthy } from "../../lua/index.js";
import type { Callback, Value } from "../types.js";
import { type Active, Bodies } from "./active-list.js";
import { TICK_TIME } from "./clock.js";
import { Part } from "./object.js";
import { type Triple, turn } from "./placement.js";

const GRAVITY = 40;

export interface Physics {
  CheckGridOffset(x?: number, z?: number): boolean;
  ClearLocalCollisionMask(): void;
  ConstrainTo(other?: Value): void;
  P2PConstrainTo(other?: Value): void;
  SetCollides(collides?: boolean): void;
  SetCollisionGroup(group: number): void;
  SetDamping(damping: number): void;
  SetDontRemoveOnSleep(keep?: boolean): void;
  SetFriction(friction: number): void;
  SetLocalCollisionMask(...groups: number[]): void;
  SetMass(mass: number): void;
  SetMotorVelExternal(x?: number, y?: number, z?: number): void;
  SetP2PConstrainPivots(...coordinates: number[]): void;
  SetRestitution(restitution: number): void;
  SetTempMass0(massless?: boolean): void;
  SetTriangleMesh(triangles?: Value): void;
  TEMPHACK_DisableSleepDeactivation(): void;
}

/** A body that moves at its velocity, and falls when thrown. Nothing collides, and nothing slows it. */
export class Physics extends Part implements Active {
  static override readonly answers = { CheckGridOffset: false };

  listed = false;
  private enabled = true;
  private radius = 0;
  private height = 0;
  private mask = 0;
  /** The motor's velocities are relative to the entity's heading. */
  private motor: Triple | undefined = undefined;
  private override: Triple | undefined = undefined;
  private drift: Triple | undefined = undefined;

  get isActive(): boolean {
    return this.entity.valid && (this.motor ?? this.override ?? this.drift) !== undefined;
  }

  step(): void {
    if (!this.enabled) return;
    const { entity, drift } = this;
    const velocity = this.driven() ?? drift;
    if (velocity === undefined) return;
    const [x, y, z] = velocity;
    const falls = velocity === drift && (entity.y > 0 || y > 0);
    entity.moveTo(entity.x + x * TICK_TIME, Math.max(0, entity.y + y * TICK_TIME), entity.z + z * TICK_TIME);
    if (falls) this.drift = entity.y > 0 ? [x, y - GRAVITY * TICK_TIME, z] : undefined;
  }

  /** Drives it at a velocity relative to its heading, with x forward. */
  SetMotorVel(x: number, y: number, z: number): void {
    this.motor = [x, y, z];
    this.drift = undefined;
    this.game.service(Bodies).add(this);
  }

  /** Drives it at this velocity in place of the motor's. */
  SetMotorVelOverride(x: number, y: number, z: number): void {
    this.override = [x, y, z];
    this.game.service(Bodies).add(this);
  }

  /** Goes back to the motor's velocity. */
  ClearMotorVelOverride(): void {
    this.override = undefined;
  }

  /** The velocity that drives it, relative to its heading. */
  GetMotorVel(): [x: number, y: number, z: number] {
    return [...(this.override ?? this.motor ?? [0, 0, 0])];
  }

  /** The speed that drives it. */
  GetMotorSpeed(): number {
    const [x, y, z] = this.override ?? this.motor ?? [0, 0, 0];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Throws it. It stops when it lands. */
  SetVel(x: number, y: number, z: number): void {
    this.drift = [x, y, z];
    this.game.service(Bodies).add(this);
  }

  /** Its velocity in the world. */
  GetVelocity(): [x: number, y: number, z: number] {
    return this.driven() ?? [...(this.drift ?? [0, 0, 0])];
  }

  /** Ends all its motion. */
  Stop(): void {
    this.motor = this.override = this.drift = undefined;
  }

  /** Moves it at once. */
  Teleport(x: number, y: number, z: number): void {
    this.entity.moveTo(x, y, z);
  }

  /** The same as `Teleport`. */
  TeleportRespectingInterpolation(x: number, y: number, z: number): void {
    this.entity.moveTo(x, y, z);
  }

  /** Moves it at once by an offset. */
  TeleportOffset(x: number, y: number, z: number): void {
    const { entity } = this;
    entity.moveTo(entity.x + x, entity.y + y, entity.z + z);
  }

  /** Lets it move, or holds it still. */
  SetActive(active?: Value): void {
    this.enabled = truthy(active);
  }

  /** Whether it may move. */
  IsActive(): boolean {
    return this.enabled;
  }

  /** Shapes it as a capsule. */
  SetCapsule(radius: number, height?: number): void {
    this.shape(radius, height);
  }

  /** Shapes it as a cylinder. */
  SetCylinder(radius: number, height?: number): void {
    this.shape(radius, height);
  }

  /** Shapes it as a sphere. */
  SetSphere(radius: number): void {
    this.shape(radius);
  }

  /** The radius of its shape. */
  GetRadius(): number {
    return this.radius;
  }

  /** The height of its shape. */
  GetHeight(): number {
    return this.height;
  }

  /** Its mass. */
  GetMass(): number {
    return this.given("SetMass", [0])[0];
  }

  /** Its friction. */
  GetFriction(): number {
    return this.given("SetFriction", [0])[0];
  }

  /** The `COLLISION` group that it belongs to. */
  GetCollisionGroup(): number {
    return this.given("SetCollisionGroup", [0])[0];
  }

  /** The sum of the groups that it would collide with. */
  GetCollisionMask(): number {
    return this.mask;
  }

  /** Names all the groups that it would collide with. */
  SetCollisionMask(...groups: number[]): void {
    this.mask = groups.reduce((mask, group) => mask | group, 0);
  }

  /** Empties its mask. */
  ClearCollisionMask(): void {
    this.mask = 0;
  }

  /** Adds a group to its mask. */
  CollidesWith(group: number): void {
    this.mask |= group;
  }

  /** Takes a group out of its mask. */
  ClearCollidesWith(group: number): void {
    this.mask &= ~group;
  }

  /** Stores the function in `PhysicsCollisionCallbacks`, where `OnPhysicsCollision` finds it. */
  SetCollisionCallback(callback?: Callback): void {
    const callbacks = this.game.vm.globals.get("PhysicsCollisionCallbacks");
    if (callbacks instanceof LuaTable) callbacks.set(this.entity.guid, this.$realm.toLua(callback));
  }

  private shape(radius: number, height = 0): void {
    this.radius = radius;
    this.height = height;
  }

  /** The motor's velocity in the world, if it is running. */
  private driven(): Triple | undefined {
    const motor = this.override ?? this.motor;
    return motor?.some((speed) => speed !== 0) ? turn(...motor, this.entity.rotation) : undefined;
  }
}

export interface PhysicsWaker {
  SetTimeBetweenWakeTests(seconds?: number): void;
  StartWakeTests(): void;
  StopWakeTests(): void;
}

/** Wakes the bodies near an entity. Bodies never sleep here. */
export class PhysicsWaker extends Part {}
