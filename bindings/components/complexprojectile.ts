import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { moveTo, type Point } from "./shared/living.js";

type LaunchFn = (inst: Entity, attacker: Entity | undefined, target: Point) => void;
type HitFn = (inst: Entity, attacker?: Entity, target?: Entity) => void;

/** A falling projectile this low has landed. */
const GROUND = 0.05;
/** The angle at which it leaves for a point that it cannot reach. */
const SHORT_THROW = Math.PI / 6;

/** Flies in an arc to a point on the ground. */
export class ComplexProjectile extends Component {
  /** In its own frame: x is forwards. */
  declare velocity: Point;
  /** Starts at -9.81. */
  declare gravity: number;
  /** The speed at launch, along the arc. Starts at 4. */
  declare horizontalSpeed: number;
  /** Whether it takes the higher of the two arcs. Starts true. */
  declare usehigharc: boolean;
  declare launchoffset?: Point;
  declare targetoffset?: Point;
  declare owningweapon?: Entity;
  /** Who launched it. */
  declare attacker?: Entity;
  /** Makes an ordinary attack swing it, and not throw it. */
  declare ismeleeweapon?: boolean;
  declare onlaunchfn?: LaunchFn;
  declare onhitfn?: HitFn;
  declare onupdatefn?: (inst: Entity) => Value;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.velocity = this.G.Vector3(0, 0, 0);
    this.gravity = -9.81;
    this.horizontalSpeed = 4;
    this.usehigharc = true;
    inst.AddTag("projectile");
    inst.AddTag("complexprojectile");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("complexprojectile");
    if (!this.inst.components.projectile) this.inst.RemoveTag("projectile");
  }

  /** Sets the speed at launch. */
  SetHorizontalSpeed(speed: number): void {
    this.horizontalSpeed = speed;
  }

  /** Sets the least speed that carries it `distance`. */
  SetHorizontalSpeedForDistance(distance: number, fallback?: number): void {
    this.SetHorizontalSpeed(or(this.CalculateMinimumSpeedForDistance(distance), fallback!));
  }

  /** Sets the vertical acceleration, which is negative. */
  SetGravity(gravity: number): void {
    this.gravity = gravity;
  }

  /** Sets how far ahead (x) and up (y) a thrown one starts. */
  SetLaunchOffset(offset?: Point): void {
    this.launchoffset = offset;
  }

  /** Sets the height (y) that it aims at. */
  SetTargetOffset(offset?: Point): void {
    this.targetoffset = offset;
  }

  /** Sets what runs at launch. */
  SetOnLaunch(fn?: LaunchFn): void {
    this.onlaunchfn = fn;
  }

  /** Sets what runs when it lands. */
  SetOnHit(fn?: HitFn): void {
    this.onhitfn = fn;
  }

  /** Sets what runs each tick in flight. True from it skips that tick's own motion. */
  SetOnUpdate(fn?: (inst: Entity) => Value): void {
    this.onupdatefn = fn;
  }

  /** The least speed that carries it `distance`. */
  CalculateMinimumSpeedForDistance(distance: number): number {
    const run = distance - (this.launchoffset?.x ?? 0);
    const rise = (this.targetoffset?.y ?? 0) - (this.launchoffset?.y ?? 0);
    return Math.sqrt(-this.gravity * rise + Math.abs(this.gravity) * Math.hypot(run, rise)) + 0.001;
  }

  /** Sets `velocity` for a flight between two points at `speed`. */
  CalculateTrajectory(from: Point, to: Point, speed: number): void {
    const pull = -numeric(this.gravity, "gravity");
    const runSq = (to.x - from.x) ** 2 + (to.z - from.z) ** 2;
    const energy = speed * speed;
    const slack = energy * energy - pull * (pull * runSq + 2 * (to.y - from.y) * energy);
    const arcs = [-1, 1].map((sign) => Math.atan((energy + sign * Math.sqrt(slack)) / (pull * Math.sqrt(runSq))));
    const angle = slack < 0 ? SHORT_THROW : truthy(this.usehigharc) ? Math.max(...arcs) : Math.min(...arcs);
    Object.assign(this.velocity, { x: Math.cos(angle) * speed, y: Math.sin(angle) * speed, z: 0 });
  }

  /** Sends it towards `target`, whose y it overwrites. It is tagged `activeprojectile` until it lands. */
  Launch(target: Point, attacker?: Entity, weapon?: Entity): void {
    const { inst, launchoffset } = this;
    const start = inst.GetPosition();
    this.owningweapon = weapon ?? inst;
    this.attacker = attacker;
    inst.ForceFacePoint(...target.Get());
    const heading = inst.Transform.GetRotation() * this.G.DEGREES;
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    if (attacker && launchoffset) {
      start.x += launchoffset.x * cos;
      start.y += launchoffset.y;
      start.z -= launchoffset.x * sin;
      moveTo(inst, start);
    }
    target.y = this.targetoffset?.y ?? 0;
    this.CalculateTrajectory(start, target, this.horizontalSpeed);
    const deck = attacker?.GetCurrentPlatform()?.Physics;
    if (deck) {
      const [x, , z] = deck.GetVelocity();
      this.velocity.x += x * cos - z * sin;
      this.velocity.z += x * sin + z * cos;
    }
    this.onlaunchfn?.(inst, attacker, target);
    inst.AddTag("activeprojectile");
    inst.StartUpdatingComponent(this);
  }

  /** Stops it where it is. */
  Cancel(): void {
    const { inst } = this;
    inst.RemoveTag("activeprojectile");
    inst.StopUpdatingComponent(this);
    inst.Physics!.SetMotorVel(0, 0, 0);
    inst.Physics!.Stop();
    Object.assign(this.velocity, { x: 0, y: 0, z: 0 });
  }

  /** Stops it, and runs the hit callback. */
  Hit(target?: Entity): void {
    this.Cancel();
    this.onhitfn?.(this.inst, this.attacker, target);
  }

  OnUpdate(dt: number): void {
    const { inst } = this;
    if (truthy(this.onupdatefn?.(inst))) return;
    const { velocity } = this;
    inst.Physics!.SetMotorVel(velocity.x, velocity.y, velocity.z);
    velocity.y += this.gravity * dt;
    if (velocity.y < 0 && inst.Transform.GetWorldPosition()[1] <= GROUND) this.Hit();
  }

  GetDebugString(): string {
    return tostring(this.velocity);
  }
}
