import { invoke, truthy } from "../../lua/index.js";
import type { Status } from "../brains/node.js";
import { hasDied } from "../components/shared/living.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { Behaviour } from "./behaviour.js";

const BLOWS = ["onattackother", "onmissother"];
const THINKING_TIME = 0.125;

/** A node that fights its entity's combat target. */
abstract class Attacker extends Behaviour {
  /** The blows that it has struck, misses included. */
  declare numattacks: number;
  declare onattackfn: () => void;
  declare findnewtargetfn?: (inst: Entity) => Entity | undefined;
  declare startruntime?: number;
  declare max_chase_time?: number;
  declare max_attacks?: number;
  declare give_up_dist?: number;

  protected get foe(): Entity | undefined {
    return this.inst.components.combat?.target;
  }

  override OnStop(): void {
    for (const event of BLOWS) this.inst.RemoveEventCallback(event, this.onattackfn);
  }

  /** Counts a blow, which gives it more time. */
  OnAttackOther(): void {
    this.numattacks++;
    this.startruntime = undefined;
  }

  __tostring(): string {
    return `target ${tostring(this.foe)}`;
  }

  protected enlist(name: string, inst: Entity, fields: object): void {
    this.begin(name, inst, { ...fields, numattacks: 0, onattackfn: () => this.OnAttackOther() });
    for (const event of BLOWS) inst.ListenForEvent(event, this.onattackfn);
  }

  protected fight(method: string, ...args: Value[]): Value {
    return this.use("combat", method, ...args);
  }

  /** Starts running if there is somebody to fight. */
  protected engage(): boolean {
    this.fight("ValidateTarget");
    if (!this.foe && this.findnewtargetfn) this.fight("SetTarget", this.findnewtargetfn(this.inst));
    if (this.foe) this.fight("BattleCry");
    this.status = this.foe ? "RUNNING" : "FAILED";
    return this.status === "RUNNING";
  }

  /** The foe, unless it is gone or dead, which ends the node. */
  protected livingFoe(): Entity | undefined {
    const { foe } = this;
    if (foe?.IsValid() && !hasDied(foe)) return foe;
    this.status = foe?.IsValid() ? "SUCCESS" : "FAILED";
    this.fight("SetTarget", undefined);
    return undefined;
  }

  protected resumeChase(): void {
    if (this.startruntime !== undefined) return;
    this.startruntime = this.now;
    this.fight("BattleCry");
  }

  protected get hasStruckEnough(): boolean {
    return this.numattacks >= (this.max_attacks ?? Infinity);
  }

  protected get isOutOfTime(): boolean {
    return this.now - (this.startruntime ?? this.now) > (this.max_chase_time ?? Infinity);
  }
}

/** Runs at its combat target and attacks, until the target dies or gets away. */
export class ChaseAndAttack extends Attacker {
  declare walk?: boolean;
  declare distance_from_ocean_target?: Value;

  override _ctor(
    inst: Entity,
    time?: Value,
    distance?: Value,
    attacks?: Value,
    find?: Value,
    walk?: Value,
    offshore?: Value,
  ): void {
    const limits = { max_chase_time: time, give_up_dist: distance, max_attacks: attacks };
    this.enlist("ChaseAndAttack", inst, {
      ...limits,
      findnewtargetfn: find,
      walk,
      distance_from_ocean_target: offshore,
    });
  }

  override Visit(): void {
    if (this.status === "READY" && this.engage()) Object.assign(this, { startruntime: this.now, numattacks: 0 });
    if (this.status !== "RUNNING") return;
    const foe = this.livingFoe();
    if (!foe) return void this.move("Stop");
    const goal = this.goalNear(foe);
    const span = this.spanTo(goal);
    if (!this.inState("longattack")) this.closeIn(foe, goal, span);
    if (this.hasStruckEnough) {
      this.fight("SetTarget", undefined);
      this.halt("SUCCESS");
    } else if (span >= (this.give_up_dist ?? Infinity) ** 2 || this.isOutOfTime) {
      this.fight("GiveUp");
      this.halt("FAILED");
    } else this.Sleep(THINKING_TIME);
  }

  private get reach(): number {
    return this.fight("CalcAttackRangeSq") as number;
  }

  /** Where the foe is or, for one at sea, a point short of it. */
  private goalNear(foe: Entity): Vector3 {
    const there = foe.GetPosition();
    if (!truthy(this.distance_from_ocean_target) || this.spanTo(there) <= this.reach) return there;
    if (truthy(invoke(foe, "IsOnValidGround")[0])) return there;
    const here = this.inst.GetPosition();
    const share =
      this.amount(this.distance_from_ocean_target, "distance", this.inst, foe) / Math.sqrt(this.spanTo(there));
    return this.G.Vector3(there.x + (here.x - there.x) * share, there.y, there.z + (here.z - there.z) * share);
  }

  private closeIn(foe: Entity, goal: Vector3, span: number): void {
    const touching = this.inst.GetPhysicsRadius(0) + foe.GetPhysicsRadius(-0.1) + 0.1;
    if (span > (this.move("WantsToRun") ? touching ** 2 : this.reach))
      this.move("GoToPoint", goal, undefined, !this.walk);
    else if (!this.inState("jumping")) {
      this.move("Stop");
      this.face(foe.GetPosition());
    }
    if (!truthy(this.fight("TryAttack"))) this.resumeChase();
  }
}

/** Charges in a straight line at its combat target. */
export class ChaseAndRam extends Attacker {
  declare max_charge_dist?: number;
  declare startloc: Vector3;
  declare ram_angle: number;
  declare ram_vector?: Vector3;

  override _ctor(inst: Entity, time?: Value, distance?: Value, charge?: Value, attacks?: Value): void {
    this.enlist("ChaseAndRam", inst, {
      max_chase_time: time,
      give_up_dist: distance,
      max_charge_dist: charge,
      max_attacks: attacks,
    });
  }

  override Visit(): void {
    if (this.status === "READY") this.setOff();
    const foe = this.status === "RUNNING" ? this.livingFoe() : undefined;
    if (!foe) return this.pullUp(this.status);
    const there = foe.GetPosition();
    if (this.inState("canrotate")) this.aim(there);
    if (Math.abs(Math.abs(this.angleTo(there)) - Math.abs(this.ram_angle)) <= 60)
      this.move("RunInDirection", this.ram_angle);
    else if (this.spanTo(there) >= this.amount(this.give_up_dist, "give_up_dist") ** 2) {
      this.pullUp("FAILED");
      this.face(there);
      this.fight("ForceAttack");
    }
    if (!this.inState("atk_pre") && truthy(this.fight("TryAttack"))) this.inst.RemoveTag("ChaseAndRam");
    else this.resumeChase();
    if (this.hasStruckEnough) this.pullUp("SUCCESS");
    else if (this.spanTo(this.startloc) >= (this.max_charge_dist ?? Infinity) ** 2 || this.isOutOfTime) {
      this.pullUp("FAILED");
      this.fight("ForceAttack");
    } else this.Sleep(THINKING_TIME);
  }

  private setOff(): void {
    const { foe, inst } = this;
    this.ram_vector = undefined;
    if (!foe?.IsValid()) return void (this.status = "FAILED");
    this.fight("BattleCry");
    Object.assign(this, { startruntime: this.now, numattacks: 0, status: "RUNNING", startloc: inst.GetPosition() });
    this.aim(foe.GetPosition());
    inst.AddTag("ChaseAndRam");
  }

  private aim(there: Vector3): void {
    const { x, y, z } = this.inst.GetPosition();
    this.ram_angle = this.angleTo(there);
    this.ram_vector = this.G.Vector3(there.x - x, there.y - y, there.z - z).GetNormalized();
  }

  private pullUp(status: Status): void {
    if (this.ram_vector) this.halt(status);
    this.ram_vector = undefined;
    this.inst.RemoveTag("ChaseAndRam");
  }
}

/** Attacks its combat target from where it stands. */
export class StandAndAttack extends Attacker {
  declare timeout?: number;
  declare starttime?: number;
  declare shouldstoplocomotor?: boolean;

  override _ctor(inst: Entity, find?: Value, timeout?: Value, stop?: Value): void {
    this.enlist("StandAndAttack", inst, { findnewtargetfn: find, timeout, shouldstoplocomotor: stop });
  }

  override OnAttackOther(): void {
    this.numattacks++;
    this.starttime = undefined;
  }

  override Visit(): void {
    if (this.status === "READY" && this.engage()) this.starttime = this.now;
    if (this.status !== "RUNNING") return;
    if (this.now - (this.starttime ??= this.now) > (this.timeout ?? Infinity)) this.fight("SetTarget", undefined);
    const foe = this.livingFoe();
    if (!foe) return;
    if (this.shouldstoplocomotor && this.inst.components.locomotor) this.move("Stop");
    this.face(foe.GetPosition());
    this.fight("TryAttack");
    this.Sleep(THINKING_TIME);
  }
}

/** Strikes a wall that is just ahead. */
export class AttackWall extends Behaviour {
  declare target?: Entity;

  override _ctor(inst: Entity): void {
    this.begin("AttackWall", inst);
  }

  override Visit(): void {
    const { inst, game } = this;
    if (this.status !== "READY") return;
    const blocks = (wall: Entity): boolean => {
      const turn = callGlobal(game, "anglediff", inst.Transform.GetRotation(), this.angleTo(wall.GetPosition()))[0];
      return Math.abs(turn as number) < 30 && truthy(this.use("combat", "CanTarget", wall));
    };
    const wall = (this.target = callGlobal(game, "FindEntity", inst, 1.5 + inst.GetPhysicsRadius(0), blocks, [
      "wall",
    ])[0] as Entity | undefined);
    if (wall) this.move("Stop");
    this.status = wall && !hasDied(wall) && truthy(this.use("combat", "TryAttack", wall)) ? "SUCCESS" : "FAILED";
    if (wall) this.Sleep(1);
  }

  __tostring(): string {
    return `target ${tostring(this.target)}`;
  }
}
