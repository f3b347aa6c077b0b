import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { ProjectileFlight } from "./projectile/flight.js";
import { cancel, type Point, type Task } from "./shared/living.js";
import { others } from "./shared/others.js";

type ShotFn = (inst: Entity, attacker?: Entity, target?: Entity) => void;
type ThrownFn = (inst: Entity, owner: Entity, target: Entity, attacker?: Entity) => void;

/** The seconds that it flies out of every player's sight before it misses. */
const UNSEEN_FLIGHT = 2;

function tagCatchable({ inst, cancatch, target }: Projectile): void {
  inst.AddOrRemoveTag("catchable", cancatch && target !== undefined);
}

/** The weapon that fired a shot, if its owner is one. */
function isWeapon({ components: { combat, weapon, inventoryitem } }: Entity): boolean {
  return !combat && !!weapon && !!inventoryitem;
}

/** Flies straight at an entity, and attacks it on arrival. */
export class Projectile extends ProjectileFlight {
  declare stimuli?: string;
  declare launchoffset?: Point;
  declare launchangle?: number;
  declare overridestartpos?: Point;
  /** Makes a shot use its own `weapon`, and not that which fired it. */
  declare has_damage_set?: boolean;
  declare bounced?: boolean;
  declare onthrown?: ThrownFn;
  declare onprehit?: ShotFn;
  declare onhit?: ShotFn;
  declare onmiss?: ShotFn;
  declare oncaught?: ShotFn;
  declare dozeOffTask?: Task;

  static readonly setters = { cancatch: tagCatchable, target: tagCatchable };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.cancatch = false;
    this.hitdist = 1;
    this.homing = true;
    this._ondelaycancel = () => inst.Remove();
    inst.AddTag("projectile");
  }

  OnRemoveFromEntity(): void {
    if (!this.inst.components.complexprojectile) this.inst.RemoveTag("projectile");
    this.inst.RemoveTag("catchable");
    this.dozeOffTask = cancel(this.dozeOffTask);
    this.delaytask = cancel(this.delaytask);
    this.dependOn(undefined);
  }

  /** Sets its speed, even in flight. */
  SetSpeed(speed: number): void {
    this.speed = speed;
    if (this.IsThrown()) this.inst.Physics!.SetMotorVel(speed, 0, 0);
  }

  /** Sets the stimuli of its attack. */
  SetStimuli(stimuli?: string): void {
    this.stimuli = stimuli;
  }

  /** Sets how far it flies before it misses. */
  SetRange(range?: number): void {
    this.range = range;
  }

  /** Sets how near the target's edge counts as a hit. */
  SetHitDist(distance: number): void {
    this.hitdist = distance;
  }

  /** Sets whether a `catcher` can catch it. */
  SetCanCatch(can: boolean): void {
    this.cancatch = can;
  }

  /** Sets whether it turns to follow the target. */
  SetHoming(homing: boolean): void {
    this.homing = homing;
  }

  /** Sets how far ahead of the attacker (x) and up (y) it starts. */
  SetLaunchOffset(offset?: Point): void {
    this.launchoffset = offset;
  }

  /** Sets the heading at which it leaves, in place of towards the target. */
  SetLaunchAngle(degrees?: number): void {
    this.launchangle = degrees;
  }

  /** Sets what runs when it is thrown. */
  SetOnThrownFn(fn?: ThrownFn): void {
    this.onthrown = fn;
  }

  /** Sets what runs on arrival, before the attack. */
  SetOnPreHitFn(fn?: ShotFn): void {
    this.onprehit = fn;
  }

  /** Sets what runs after the attack. */
  SetOnHitFn(fn?: ShotFn): void {
    this.onhit = fn;
  }

  /** Sets what runs when it misses. */
  SetOnMissFn(fn?: ShotFn): void {
    this.onmiss = fn;
  }

  /** Sets what runs when it is caught. */
  SetOnCaughtFn(fn?: ShotFn): void {
    this.oncaught = fn;
  }

  /** Marks it as a ricochet, which wears no weapon, unless given false. */
  SetBounced(bounced?: boolean): void {
    this.bounced = bounced !== false;
  }

  /** Whether it is a ricochet. */
  IsBounced(): boolean {
    return this.bounced === true;
  }

  /** Whether it is in flight. */
  IsThrown(): boolean {
    return this.target !== undefined;
  }

  /** Sends it at `target`. Pushes `onthrown`, and `hostileprojectile` on the target. */
  Throw(owner: Entity, target: Entity, attacker?: Entity): void {
    const { inst, G, launchoffset: offset } = this;
    this.owner = owner;
    this.target = target;
    if (inst.IsAsleep()) this.DelayOffscreenMiss_Internal();
    this.start = this.overridestartpos ?? owner.GetPosition();
    this.dest = target.GetPosition();
    inst.Physics!.ClearCollidesWith(G.COLLISION.LIMITS);
    if (attacker && offset) {
      const [x, y, z] = inst.Transform.GetWorldPosition();
      const heading = attacker.Transform.GetRotation() * G.DEGREES;
      inst.Transform.SetPosition(x + offset.x * Math.cos(heading), y + offset.y, z - offset.x * Math.sin(heading));
    }
    if (this.launchangle === undefined) this.RotateToTarget(this.dest);
    else inst.Transform.SetRotation(this.launchangle);
    inst.Physics!.SetMotorVel(this.speed, 0, 0);
    inst.StartUpdatingComponent(this);
    inst.AddTag("activeprojectile");
    inst.PushEvent("onthrown", { thrower: owner, target });
    target.PushEvent("hostileprojectile", { thrower: owner, attacker, target });
    this.onthrown?.(inst, owner, target, attacker);
    if (truthy(this.cancatch)) others(target).catcher?.StartWatching(inst);
  }

  /** Ends the flight, with no callback. */
  Stop(): void {
    const { inst } = this;
    inst.Physics!.CollidesWith(this.G.COLLISION.LIMITS);
    inst.RemoveTag("activeprojectile");
    inst.StopUpdatingComponent(this);
    this.target = this.owner = this.delaypos = undefined;
    this.dozeOffTask = cancel(this.dozeOffTask);
  }

  /** Ends the flight in the hands of `catcher`, if it can be caught. */
  Catch(catcher?: Entity): void {
    if (!truthy(this.cancatch)) return;
    this.land(true);
    this.oncaught?.(this.inst, catcher);
  }

  /** Ends the flight, and runs the miss callback. */
  Miss(target?: Entity): void {
    const { owner } = this;
    this.land(false);
    this.onmiss?.(this.inst, owner && isWeapon(owner) ? owner.components.inventoryitem!.owner : owner, target);
  }

  /** Ends the flight with the thrower's attack on `target`. */
  Hit(target?: Entity): void {
    const { inst } = this;
    const owner = this.owner!;
    this.land(true);
    const fired = isWeapon(owner);
    const attacker = fired ? owner.components.inventoryitem!.owner : owner;
    const weapon = fired && !(this.has_damage_set && inst.components.weapon) ? owner : inst;
    this.onprehit?.(inst, attacker, target);
    const combat = attacker?.components.combat;
    if (combat) {
      const limited = !truthy(combat.ignorehitrange);
      if (limited) combat.ignorehitrange = true;
      combat.DoAttack(target, weapon, inst, this.stimuli);
      if (limited) combat.ignorehitrange = false;
    }
    this.onhit?.(inst, attacker, target);
  }

  /** Makes it miss soon, unless it wakes first. */
  DelayOffscreenMiss_Internal(): void {
    this.dozeOffTask ??= this.inst.DoTaskInTime(UNSEEN_FLIGHT, () => {
      this.dozeOffTask = undefined;
      this.Miss(this.target);
    });
  }

  OnEntitySleep(): void {
    if (this.target) this.DelayOffscreenMiss_Internal();
  }

  OnEntityWake(): void {
    this.dozeOffTask = cancel(this.dozeOffTask);
  }

  GetDebugString(): string {
    return `target: ${tostring(this.target)}, owner ${tostring(this.owner)}`;
  }

  private land(halt: boolean): void {
    this.dependOn(undefined);
    this.Stop();
    if (halt) this.inst.Physics!.Stop();
  }
}
