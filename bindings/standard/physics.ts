import { invoke, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Globals } from "../types.js";

declare module "../types.js" {
  interface Globals extends Omit<PhysicsHelpers, keyof Functions> {}
}

type Physics = NonNullable<Entity["Physics"]>;
type Solid = Entity & { Physics: Physics };
type Layer = keyof Globals["COLLISION"];

/** A body's collision group, then what it collides with. `AIRSPACE` is the ground or the world, as flyers find it. */
const LAYERS = {
  item: ["ITEMS", "WORLD", "OBSTACLES", "SMALLOBSTACLES"],
  projectile: ["ITEMS", "GROUND"],
  character: ["CHARACTERS", "WORLD", "OBSTACLES", "SMALLOBSTACLES", "CHARACTERS", "GIANTS"],
  flyer: ["FLYERS", "AIRSPACE", "FLYERS"],
  tinyFlyer: ["FLYERS", "AIRSPACE"],
  giant: ["GIANTS", "WORLD", "OBSTACLES", "CHARACTERS", "GIANTS"],
  flyingGiant: ["GIANTS", "AIRSPACE", "CHARACTERS", "GIANTS"],
  ghost: ["CHARACTERS", "AIRSPACE", "CHARACTERS", "GIANTS"],
  tinyGhost: ["CHARACTERS", "AIRSPACE"],
  obstacle: ["OBSTACLES", "ITEMS", "CHARACTERS", "GIANTS"],
  smallObstacle: ["SMALLOBSTACLES", "ITEMS", "CHARACTERS"],
  waterObstacle: ["OBSTACLES", "ITEMS", "CHARACTERS", "GIANTS", "OBSTACLES"],
  looseObstacle: ["OBSTACLES", "WORLD", "OBSTACLES", "SMALLOBSTACLES"],
} satisfies Record<string, (Layer | "AIRSPACE")[]>;

type Body = keyof typeof LAYERS;

function slide(physics: Physics, mass: number, bounce: number): void {
  physics.SetMass(mass);
  physics.SetFriction(0.1);
  physics.SetDamping(0);
  physics.SetRestitution(bounce);
}

function walk(physics: Physics, mass: number): void {
  physics.SetMass(mass);
  physics.SetFriction(0);
  physics.SetDamping(5);
}

/** The helpers that give an entity one of the usual physical bodies. Each gives its `Physics`. */
export class PhysicsHelpers extends Functions {
  /** A small bouncing ball, as items have. */
  MakeInventoryPhysics(inst: Entity, mass = 1, radius = 0.5): Physics {
    return this.ball(inst, "item", mass, radius);
  }

  /** A small ball that hits only the ground. */
  MakeProjectilePhysics(inst: Entity, mass = 1, radius = 0.5): Physics {
    return this.ball(inst, "projectile", mass, radius);
  }

  /** The body of something that walks. */
  MakeCharacterPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "character", mass, radius);
  }

  /** The body of a flyer, which hits other flyers. */
  MakeFlyingCharacterPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "flyer", mass, radius);
  }

  /** The body of a flyer that hits no other. */
  MakeTinyFlyingCharacterPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "tinyFlyer", mass, radius);
  }

  /** The body of a giant, which steps over small obstacles. */
  MakeGiantCharacterPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "giant", mass, radius);
  }

  /** The body of a giant that flies over all obstacles. */
  MakeFlyingGiantCharacterPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "flyingGiant", mass, radius);
  }

  /** The body of a ghost, which passes through obstacles. */
  MakeGhostPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "ghost", mass, radius);
  }

  /** The body of a ghost that passes through characters too. */
  MakeTinyGhostPhysics(inst: Entity, mass: number, radius: number): Physics {
    return this.mover(inst, "tinyGhost", mass, radius);
  }

  /** A fixed body, tagged `blocker`. */
  MakeObstaclePhysics(inst: Entity, radius: number, height = 2): Physics {
    return this.blocker(inst, "obstacle", radius, height);
  }

  /** A fixed body that giants step over. */
  MakeSmallObstaclePhysics(inst: Entity, radius: number, height = 2): Physics {
    return this.blocker(inst, "smallObstacle", radius, height);
  }

  /** The fixed body of a pond. */
  MakePondPhysics(inst: Entity, radius: number, height = 2): Physics {
    return this.blocker(inst, "obstacle", radius, height);
  }

  /** A fixed body that slides, without bouncing, once it is given a mass. */
  MakeHeavyObstaclePhysics(inst: Entity, radius: number, height = 2): Physics {
    const physics = this.blocker(inst, "obstacle", radius, height);
    slide(physics, 0, 0);
    return physics;
  }

  /** Like `MakeHeavyObstaclePhysics`, and giants step over it. */
  MakeSmallHeavyObstaclePhysics(inst: Entity, radius: number, height = 2): Physics {
    const physics = this.blocker(inst, "smallObstacle", radius, height);
    slide(physics, 0, 0);
    return physics;
  }

  /** Makes a body collide as a ghost's does. */
  ChangeToGhostPhysics(inst: Solid): Physics {
    return this.collideAs(inst.Physics, "ghost");
  }

  /** Makes a body a walker's. */
  ChangeToCharacterPhysics(inst: Solid, mass?: number, radius?: number): Physics {
    return this.changeMover(inst.Physics, "character", mass, radius);
  }

  /** Makes a body a flyer's. */
  ChangeToFlyingCharacterPhysics(inst: Solid, mass?: number, radius?: number): Physics {
    return this.changeMover(inst.Physics, "flyer", mass, radius);
  }

  /** Makes a body a giant's. */
  ChangeToGiantCharacterPhysics(inst: Solid, mass?: number, radius?: number): void {
    this.changeMover(inst.Physics, "giant", mass, radius);
  }

  /** Makes a body a fixed obstacle. */
  ChangeToObstaclePhysics(inst: Solid, radius?: number, height = 2): Physics {
    inst.Physics.SetMass(0);
    if (radius !== undefined) inst.Physics.SetCapsule(radius, height);
    return this.collideAs(inst.Physics, "obstacle");
  }

  /** Makes a body a fixed obstacle that boats hit too. */
  ChangeToWaterObstaclePhysics(inst: Solid): Physics {
    inst.Physics.SetMass(0);
    return this.collideAs(inst.Physics, "waterObstacle");
  }

  /** Makes a body an item's. */
  ChangeToInventoryItemPhysics(inst: Solid, mass?: number, radius?: number): Physics {
    if (mass !== undefined) slide(inst.Physics, mass, 0.5);
    if (radius !== undefined) inst.Physics.SetSphere(radius);
    return this.collideAs(inst.Physics, "item");
  }

  /** Makes a body an obstacle that hits what items hit. */
  ChangeToInventoryPhysics(inst: Solid): Physics {
    return this.collideAs(inst.Physics, "looseObstacle");
  }

  /** Lets a body pass through everything, but for the ground if it can fall. */
  RemovePhysicsColliders(inst: Entity): void {
    const physics = inst.Physics;
    if (physics && physics.GetMass() > 0) physics.SetCollisionMask(this.G.COLLISION.GROUND);
    else physics?.ClearCollisionMask();
  }

  private collideAs(physics: Physics, body: Body): Physics {
    const { COLLISION, TheWorld } = this.G;
    const flyersCrossBarriers = (): boolean => truthy(invoke(TheWorld, "CanFlyingCrossBarriers")[0]);
    const [group, ...mask] = LAYERS[body].map((layer) =>
      layer !== "AIRSPACE" ? COLLISION[layer] : flyersCrossBarriers() ? COLLISION.GROUND : COLLISION.WORLD,
    );
    physics.SetCollisionGroup(group);
    physics.SetCollisionMask(...(mask as [number]));
    return physics;
  }

  private ball(inst: Entity, body: Body, mass: number, radius: number): Physics {
    const physics = inst.entity.AddPhysics();
    slide(physics, mass, 0.5);
    physics.SetSphere(radius);
    return this.collideAs(physics, body);
  }

  private mover(inst: Entity, body: Body, mass: number, radius: number): Physics {
    const physics = inst.entity.AddPhysics();
    walk(physics, mass);
    physics.SetCapsule(radius, 1);
    return this.collideAs(physics, body);
  }

  private changeMover(physics: Physics, body: Body, mass?: number, radius?: number): Physics {
    if (mass !== undefined) walk(physics, mass);
    if (radius !== undefined) physics.SetCapsule(radius, 1);
    return this.collideAs(physics, body);
  }

  private blocker(inst: Entity, body: Body, radius: number, height: number): Physics {
    inst.AddTag("blocker");
    const physics = inst.entity.AddPhysics();
    physics.SetMass(0);
    physics.SetCapsule(radius, height);
    return this.collideAs(physics, body);
  }
}
