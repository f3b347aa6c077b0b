import { invoke, isTable, items, type List, set, truthy } from "../../lua/index.js";
import { ask, holds, part } from "../actions/parts.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import { DEGREE, modulo, or, sprintf, tostring } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { Behaviour } from "./behaviour.js";

/** Runs about at random. */
export class Panic extends Behaviour {
  declare waittime: number;

  override _ctor(inst: Entity): void {
    this.begin("Panic", inst, { waittime: 0 });
  }

  override Visit(): void {
    const starting = this.status === "READY";
    if (starting || this.now > this.waittime) this.PickNewDirection();
    if (starting) this.status = "RUNNING";
    else this.Sleep(this.waittime - this.now);
  }

  /** Runs another way. */
  PickNewDirection(): void {
    this.move("RunInDirection", this.roll(360));
    this.waittime = this.now + 0.25 + this.roll(0.25);
  }
}

function hunterFields(hunters: Value): object {
  if (typeof hunters === "string") return { huntertags: [hunters], hunternotags: ["NOCLICK"] };
  if (!isTable(hunters)) return { hunterfn: hunters };
  const { getfn, fn, tags, notags, oneoftags, seeequipped } = hunters as Data;
  return {
    gethunterfn: getfn,
    hunterfn: fn,
    huntertags: tags,
    hunternotags: notags,
    hunteroneoftags: oneoftags,
    hunterseeequipped: seeequipped,
  };
}

/** Runs from a hunter, given by a tag, a test or a table of both, until it is at a safe distance. */
export class RunAway extends Behaviour {
  declare hunter?: Entity;
  declare see_dist: number;
  declare safe_dist: number;
  declare gethunterfn?: (inst: Entity) => Entity | undefined;
  declare hunterfn?: (hunter: Entity, inst: Entity) => Value;
  declare huntertags?: List<string>;
  declare hunternotags?: List<string>;
  declare hunteroneoftags?: List<string>;
  declare hunterseeequipped?: boolean;
  declare shouldrunfn?: (hunter: Entity, inst: Entity) => Value;
  declare runshomewhenchased?: boolean;
  declare fix_overhang?: boolean;
  declare walk_instead?: boolean;
  declare safe_point_fn?: (inst: Entity) => Vector3 | undefined;
  declare avoid_angle?: number;
  declare avoid_time?: number;

  override _ctor(
    inst: Entity,
    hunters?: Value,
    see?: Value,
    safe?: Value,
    test?: Value,
    home?: Value,
    overhang?: Value,
    walk?: Value,
    refuge?: Value,
  ): void {
    const options = {
      shouldrunfn: test,
      runshomewhenchased: home,
      fix_overhang: overhang,
      walk_instead: walk,
      safe_point_fn: refuge,
    };
    this.begin("RunAway", inst, { see_dist: see, safe_dist: safe, ...hunterFields(hunters), ...options });
  }

  override Visit(): void {
    const { inst } = this;
    if (this.status === "READY") {
      const seen = this.spot();
      this.hunter = seen && (!this.shouldrunfn || truthy(this.shouldrunfn(seen, inst))) ? seen : undefined;
      this.status = this.hunter ? "RUNNING" : "FAILED";
    }
    if (this.status !== "RUNNING") return;
    if (!this.hunter?.IsValid()) return this.halt("FAILED");
    const home = part(inst, "homeseeker")?.home as Entity | undefined;
    const isSafe = home && !holds(home, "burnable", "IsBurning") && !home.HasTag("burnt");
    if (this.runshomewhenchased && isSafe) ask(inst, "homeseeker", "GoHome", true);
    else this.flee(this.hunter.GetPosition());
    this.Sleep(0.25);
  }

  /** The way to run from `here`, in degrees. After turning aside, it holds that course for a second. */
  GetRunAngle(here: Vector3, danger: Vector3, refuge?: Vector3): number | undefined {
    if (this.avoid_angle !== undefined && this.now - (this.avoid_time ?? 0) < 1) return this.avoid_angle;
    this.avoid_angle = this.avoid_time = undefined;
    let wanted = this.angleTo(danger) + 180;
    if (refuge) {
      const ways = [refuge.x - here.x, refuge.z - here.z, here.x - danger.x, here.z - danger.z];
      const [x, z] = callGlobal(this.game, "VecUtil_Slerp", ...ways, 0.5) as number[];
      wanted = this.angleTo(this.G.Vector3(here.x + x, here.y, here.z + z));
    }
    const [, angle, deflected] = this.findOpening(wanted * DEGREE, 6, 8);
    if (angle === undefined) return wanted;
    if (deflected) Object.assign(this, { avoid_time: this.now, avoid_angle: angle / DEGREE });
    return angle / DEGREE;
  }

  __tostring(): string {
    return sprintf("RUNAWAY %f from: %s", this.safe_dist, tostring(this.hunter));
  }

  private spot(): Entity | undefined {
    const { inst, see_dist: range, hunterfn: test } = this;
    const tags = [this.huntertags, this.hunternotags, this.hunteroneoftags];
    if (this.gethunterfn) {
      const hunter = or(this.gethunterfn(inst), undefined);
      return hunter?.IsValid() && inst.IsNear(hunter, range) ? hunter : undefined;
    }
    if (!this.hunterseeequipped)
      return callGlobal(this.game, "FindEntity", inst, range, test, ...tags)[0] as Entity | undefined;
    const near = invoke(
      this.G.TheSim,
      "FindEntities",
      ...inst.Transform.GetWorldPosition(),
      range,
      ...tags,
    )[0] as List<Entity>;
    const [leader] = ask(inst, "follower", "GetLeader");
    return items(near).find((other) => {
      if (other === inst || (test && !truthy(test(other, inst)))) return false;
      const isLeaders = leader !== undefined && ask(other, "inventoryitem", "GetGrandOwner")[0] === leader;
      return !isLeaders && (other.entity.IsVisible() || holds(other, "equippable", "IsEquipped"));
    });
  }

  private flee(danger: Vector3): void {
    const { inst } = this;
    const angle = this.GetRunAngle(inst.GetPosition(), danger, this.safe_point_fn?.(inst));
    if (angle !== undefined && this.walk_instead) set(part(inst, "locomotor") as object, "dest", undefined);
    if (angle === undefined) this.halt("FAILED");
    else this.move(this.walk_instead ? "WalkInDirection" : "RunInDirection", angle);
    if (this.spanTo(danger) > this.amount(this.safe_dist, "safe_dist") ** 2) this.halt("SUCCESS");
  }
}

/** Runs from an electric fence that has shocked it. */
export class AvoidElectricFence extends Behaviour {
  declare run_angle?: number;
  declare shocked_by_field: (inst: Entity, field: Value) => void;

  override _ctor(inst: Entity): void {
    this.begin("AvoidElectricFence", inst);
    set(inst, "_has_electric_fence_panic_trigger", true);
    this.shocked_by_field = (_inst, field) => {
      this.run_angle = this.GetRunAngle(field as { fences: List<Entity> });
      think(inst);
    };
    inst.ListenForEvent("startelectrocute", think);
    inst.ListenForEvent("shocked_by_new_field", this.shocked_by_field);
  }

  override OnStop(): void {
    this.inst.RemoveEventCallback("startelectrocute", think);
    this.inst.RemoveEventCallback("shocked_by_new_field", this.shocked_by_field);
  }

  /** The way that leads from all the field's posts, in degrees. */
  GetRunAngle(field: { fences: List<Entity> }): number {
    const angles = items(field.fences).map((post) => this.angleTo(post.GetPosition()) * DEGREE);
    const away = (axis: (angle: number) => number): number => angles.reduce((sum, angle) => sum - axis(angle), 0);
    return modulo(Math.atan2(away(Math.sin), away(Math.cos)) / DEGREE, 360);
  }

  override Visit(): void {
    if (this.status === "READY" && this.run_angle !== undefined) {
      this.status = "RUNNING";
      ask(this.inst, "combat", "DropTarget");
    }
    if (this.status === "RUNNING") this.move("RunInDirection", this.run_angle);
  }
}

function think(inst: Entity): void {
  invoke(inst.brain as object, "ForceUpdate");
}

/** Goes to the nearest light. */
export class FindLight extends Behaviour {
  declare targ?: Entity;
  declare see_dist: number;
  declare safe_dist?: Value;
  declare lastchecktime: number;
  declare lastfollowchecktime: number;

  override _ctor(inst: Entity, see?: Value, safe?: Value): void {
    this.begin("FindLight", inst, { see_dist: see, safe_dist: safe, lastchecktime: 0, lastfollowchecktime: 0 });
  }

  /** Looks for the nearest light. */
  PickTarget(): void {
    this.targ = callGlobal(this.game, "GetClosestInstWithTag", ["lightsource"], this.inst, this.see_dist)[0] as Entity;
    this.lastchecktime = this.now;
  }

  override Visit(): void {
    if (this.status === "READY" || this.now - this.lastchecktime > 5) this.PickTarget();
    if (this.status === "READY") this.status = "RUNNING";
    if (this.status !== "RUNNING" || this.now - this.lastfollowchecktime <= 1) return;
    this.lastfollowchecktime = this.now;
    const { inst, targ: light } = this;
    if (!light?.IsValid() || !light.HasTag("lightsource")) return void (this.status = "FAILED");
    const safe = or(this.resolve(this.safe_dist, inst, light), 5) as number;
    if (inst.IsNear(light, safe)) this.halt("SUCCESS");
    else this.move("GoToPoint", invoke(inst, "GetPositionAdjacentTo", light, safe * 0.98)[0], undefined, true);
  }
}
