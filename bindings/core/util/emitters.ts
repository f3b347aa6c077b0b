import { type Dict, entries, get, set } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../entityscript.js";

declare module "../../types.js" {
  interface Globals {
    EmitterManager: EmitterManagerClass;
  }
}

declare module "../entityscript.js" {
  interface EntityScript {
    /** The entity itself, once it has been given to `EmitterManager`. */
    emitter?: Entity;
  }
}

interface Emitter {
  /** The seconds that it has left, if it ever ends. */
  lifetime?: number;
  updateFunc(): void;
}

type Group = Record<(typeof KINDS)[number], Dict<Entity, Emitter>>;
const KINDS = ["limitedLifetimes", "infiniteLifetimes"] as const;

function move(inst: Entity, from: Group, to?: Group): void {
  for (const kind of KINDS) {
    const emitter = get(from[kind], inst);
    if (emitter === undefined) continue;
    set(from[kind], inst, undefined);
    if (to) set(to[kind], inst, emitter);
  }
}

/** Calls the update function of each particle emitter that is awake, after every tick. */
export class EmitterManagerClass extends Script {
  declare awakeEmitters: Group;
  declare sleepingEmitters: Group;

  _ctor(): void {
    this.awakeEmitters = { limitedLifetimes: {}, infiniteLifetimes: {} };
    this.sleepingEmitters = { limitedLifetimes: {}, infiniteLifetimes: {} };
  }

  /** Starts an emitter. With a `lifetime`, `inst` is removed after that many seconds. */
  AddEmitter(inst: Entity, lifetime: number | undefined, updateFunc: () => void): void {
    const group = inst.entity.IsAwake() ? this.awakeEmitters : this.sleepingEmitters;
    inst.emitter = inst;
    set(lifetime === undefined ? group.infiniteLifetimes : group.limitedLifetimes, inst, { lifetime, updateFunc });
    inst.ListenForEvent("onremove", () => this.RemoveEmitter(inst), inst);
  }

  /** Stops an emitter. */
  RemoveEmitter(inst: Entity): void {
    for (const group of [this.awakeEmitters, this.sleepingEmitters]) move(inst, group);
  }

  /** Stops updating an emitter. Its lifetime goes on running out. */
  Hibernate(inst: Entity): void {
    move(inst, this.awakeEmitters, this.sleepingEmitters);
  }

  /** Undoes `Hibernate`. */
  Wake(inst: Entity): void {
    move(inst, this.sleepingEmitters, this.awakeEmitters);
  }

  /** Runs one tick. */
  PostUpdate(): void {
    for (const group of [this.awakeEmitters, this.sleepingEmitters]) {
      for (const kind of KINDS) {
        for (const [inst, emitter] of entries(group[kind])) {
          this.game.guard(() => this.update(inst, emitter, group === this.awakeEmitters));
        }
      }
    }
  }

  private update(inst: Entity, emitter: Emitter, isAwake: boolean): void {
    const { lifetime = Infinity } = emitter;
    if (lifetime <= 0) return inst.Remove();
    if (isAwake) emitter.updateFunc();
    if (lifetime < Infinity) emitter.lifetime = lifetime - this.G.GetTickTime();
  }
}
