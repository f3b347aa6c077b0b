import { items, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp } from "../lua-values.js";
import { cancel, type Task } from "./shared/living.js";

type Hook = (inst: Entity) => void;

const STATES = ["ITEM", "OBSTACLE", "FALLING"];
const [ITEM, OBSTACLE, FALLING] = [1, 2, 3];
/** The seconds that a dropped object takes to come to rest, and between its tries at growing to full size. */
const PACE = 0.5;

const onPickedUp: Hook = (inst) => inst.components.heavyobstaclephysics?.becomeItem();
const onDropped: Hook = (inst) => inst.components.heavyobstaclephysics?.comeToRest();

/** Makes a heavy object an obstacle while it lies on the ground, and a loose item while it is carried. */
export class HeavyObstaclePhysics extends Component {
  declare maxradius?: number;
  /** Less than the most while a character stands within that. */
  declare currentradius?: number;
  /** 1 for an item, 2 for an obstacle. */
  declare physicsstate?: number;
  /** Whether characters still walk through it. */
  declare ischaracterpassthrough?: boolean;
  /** Whether giants step over it. */
  declare issmall?: boolean;
  declare task?: Task;
  declare onphysicsstatechangedfn?: (inst: Entity, state: string) => void;
  declare onchangetoitemfn?: Hook;
  declare onchangetoobstaclefn?: Hook;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveEventCallback("onputininventory", onPickedUp);
    this.inst.RemoveEventCallback("ondropped", onDropped);
  }

  /** Lets it fall, if it wakes in mid-air. */
  OnEntityWake(): void {
    const { inst } = this;
    if (truthy(inst.components.inventoryitem?.IsHeld()) || inst.Transform.GetWorldPosition()[1] <= 0.01) return;
    this.ForceDropPhysics();
    inst.Physics!.SetVel(0, 0, 0);
  }

  /** Sets its size as an obstacle, and has it follow being picked up and dropped. */
  SetRadius(radius: number): void {
    this.maxradius = this.currentradius = radius;
    this.physicsstate = OBSTACLE;
    this.inst.ListenForEvent("onputininventory", onPickedUp);
    this.inst.ListenForEvent("ondropped", onDropped);
  }

  /** Lets giants step over it. */
  MakeSmallObstacle(): void {
    this.issmall = true;
  }

  /** `ITEM` or `OBSTACLE`. */
  GetPhysicsState(): string | undefined {
    return STATES[(this.physicsstate ?? 0) - 1];
  }

  /** Whether it moves as an item does. */
  IsItem(): boolean {
    return this.physicsstate === ITEM;
  }

  /** Whether it is fixed in place. */
  IsObstacle(): boolean {
    return this.physicsstate === OBSTACLE;
  }

  /** Whether it is falling from the sky. */
  IsFalling(): boolean {
    return this.physicsstate === FALLING;
  }

  /** Sets what runs after each change of state. */
  SetOnPhysicsStateChangedFn(fn?: (inst: Entity, state: string) => void): void {
    this.onphysicsstatechangedfn = fn;
  }

  /** Sets what runs when it is picked up. */
  SetOnChangeToItemFn(fn?: Hook): void {
    this.onchangetoitemfn = fn;
  }

  /** Sets what runs when it is dropped. */
  SetOnChangeToObstacleFn(fn?: Hook): void {
    this.onchangetoobstaclefn = fn;
  }

  /** Frees it to be flung, as if it had just been dropped. */
  ForceDropPhysics(): void {
    this.becomeItem();
    this.comeToRest();
  }

  becomeItem(): void {
    if (!this.announce(this.onchangetoitemfn) || this.physicsstate === ITEM) return;
    const [physics, { COLLISION }] = [this.inst.Physics!, this.G];
    this.resize(this.maxradius!);
    physics.SetMass(1);
    physics.SetDamping(0);
    physics.SetCollisionGroup(COLLISION.ITEMS);
    physics.SetCollisionMask(COLLISION.WORLD, COLLISION.OBSTACLES, COLLISION.SMALLOBSTACLES);
    this.enter(ITEM);
  }

  comeToRest(): void {
    if (this.announce(this.onchangetoobstaclefn) && this.physicsstate !== OBSTACLE)
      this.task = this.inst.DoTaskInTime(PACE, () => this.becomeObstacle());
  }

  private becomeObstacle(): void {
    const { inst } = this;
    const [physics, { COLLISION }, small] = [inst.Physics!, this.G, truthy(this.issmall)];
    physics.SetMass(0);
    physics.SetCollisionGroup(small ? COLLISION.SMALLOBSTACLES : COLLISION.OBSTACLES);
    physics.SetCollisionMask(COLLISION.ITEMS, ...(small ? [] : [COLLISION.GIANTS]));
    this.enter(OBSTACLE);
    if (!inst.IsValid()) return;
    this.ischaracterpassthrough = true;
    this.task = inst.DoPeriodicTask(PACE, () => this.grow());
    this.grow();
    physics.Teleport(...inst.Transform.GetWorldPosition());
  }

  /** Takes up as much room as the characters around it leave. */
  private grow(): void {
    const { inst, G } = this;
    const at = inst.Transform.GetWorldPosition();
    const near = G.TheSim.FindEntities(...at, 2, ["character", "locomotor"], ["INLIMBO", "NOCLICK", "flying", "ghost"]);
    const gaps = (items(near) as Entity[])
      .filter((other) => other.entity.IsVisible())
      .map((other) => Math.sqrt(other.GetDistanceSqToInst(inst)) - (other.Physics?.GetRadius() ?? 0));
    const radius = clamp(Math.min(...gaps), 0, this.maxradius!);
    if (radius === 0) return;
    this.resize(radius);
    if (truthy(this.ischaracterpassthrough)) inst.Physics!.CollidesWith(G.COLLISION.CHARACTERS);
    this.ischaracterpassthrough = undefined;
    if (radius === this.maxradius) this.task = cancel(this.task);
  }

  /** Runs a hook and drops any change under way. It gives false if the hook removed the entity. */
  private announce(hook: Hook | undefined): boolean {
    hook?.(this.inst);
    this.ischaracterpassthrough = this.task = cancel(this.task);
    return this.inst.IsValid();
  }

  private resize(radius: number): void {
    if (radius !== this.currentradius) this.inst.Physics!.SetCapsule((this.currentradius = radius), 2);
  }

  private enter(state: number): void {
    this.physicsstate = state;
    this.onphysicsstatechangedfn?.(this.inst, STATES[state - 1]);
  }
}
