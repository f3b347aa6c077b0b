import { insert, items, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { groundDistanceSq, inState, moveTo, type Point } from "../shared/living.js";
import { ProjectileDelay } from "./delay.js";

const isPresent = (target?: Entity): target is Entity => !!target?.IsValid() && !target.IsInLimbo();

function isExposed(target?: Entity): boolean {
  return isPresent(target) && target.entity.IsVisible() && !inState(target, "flight") && !inState(target, "invisible");
}

/** Steering, and deciding on a hit or a miss. */
export abstract class ProjectileFlight extends ProjectileDelay {
  /** Whom it is flying at. */
  declare target?: Entity;
  declare start: Point;
  declare dest: Point;
  /** Units a second. It must be set before a throw. */
  declare speed: number;
  /** How near the target's edge counts as a hit. Starts at 1. */
  declare hitdist: number;
  /** Whether it turns to follow the target. Starts true. */
  declare homing: boolean;
  /** How far it flies before it misses. */
  declare range?: number;

  abstract Hit(target?: Entity): void;
  abstract Miss(target?: Entity): void;

  /** Turns it towards a point. */
  RotateToTarget(point: Point): void {
    const { inst } = this;
    const from = inst.GetPosition();
    const distance = Math.hypot(point.x - from.x, point.y - from.y, point.z - from.z);
    inst.Transform.SetRotation(Math.acos(distance && (point.x - from.x) / distance) / this.G.DEGREES);
    inst.FacePoint(point);
  }

  OnUpdate(): void {
    const { inst, target, delaypos: trail } = this;
    const homing = truthy(this.homing);
    if (homing && isPresent(target)) this.dest = target.GetPosition();
    const here = { pos: inst.GetPosition(), rot: inst.Transform.GetRotation() };
    if (trail && !inst.entity.IsVisible()) insert(trail, here);
    else {
      for (const { pos, rot } of [...items(trail ?? []), here]) {
        const outcome = this.outcomeAt(pos);
        if (pos === here.pos) this.delaypos = undefined;
        if (trail && (outcome || pos === here.pos)) {
          moveTo(inst, pos);
          inst.Transform.SetRotation(rot);
        }
        if (outcome) return this[outcome](target);
      }
    }
    if (homing && isExposed(target)) this.RotateToTarget(this.dest);
  }

  private outcomeAt(pos: Point): "Hit" | "Miss" | undefined {
    const { target, range } = this;
    if (range !== undefined && groundDistanceSq(this.start, pos) > range ** 2) return "Miss";
    const touches = (): boolean =>
      groundDistanceSq(pos, target!.GetPosition()) < (target!.GetPhysicsRadius(0) + this.hitdist) ** 2;
    if (!truthy(this.homing)) return isPresent(target) && touches() ? "Hit" : undefined;
    if (isExposed(target)) return touches() || this.wouldOvershoot(pos) ? "Hit" : undefined;
    return this.isWithinThrow(pos) ? undefined : "Miss";
  }

  private wouldOvershoot({ x, y, z }: Point): boolean {
    const { dest, G } = this;
    const left = Math.hypot(dest.x - x, dest.y - y, dest.z - z);
    return left > 0 && left < this.speed * G.TheSim.GetTickTime() * G.TheSim.GetTimeScale();
  }

  /** A thrown weapon that has lost its target flies on as far as it could have been thrown. */
  private isWithinThrow(pos: Point): boolean {
    const { owner } = this;
    const [own, extra] = [owner?.components.combat?.attackrange, this.inst.components.weapon?.attackrange];
    if (!owner?.IsValid() || own === undefined || extra === undefined) return false;
    return groundDistanceSq(owner.GetPosition(), pos) <= (own + extra) ** 2;
  }
}
