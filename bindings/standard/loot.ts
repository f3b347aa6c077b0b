import { type Dict, type List, set } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { DEGREE } from "../lua-values.js";
import { random } from "../random.js";

/** Rows of a prefab's name and its chance. */
type LootTable = List<List<string | number>>;

declare module "../types.js" {
  interface Globals extends Omit<LootHelpers, keyof Functions> {
    /** The tables given to `SetSharedLootTable`, by name. */
    LootTables: Dict<string, LootTable>;
  }
}

/** Shared loot, and throwing items about. */
export class LootHelpers extends Functions {
  constructor(game: GameContext) {
    super(game);
    game.G.LootTables ??= {};
  }

  /** Names a loot table, for `SetChanceLootTable`. */
  SetSharedLootTable(name: string, table?: LootTable): void {
    set(this.G.LootTables, name, table);
  }

  /** Throws `inst` up and away from `launcher`. */
  Launch(inst?: Entity, launcher?: Entity, speed: number = 5): void {
    if (!inst?.Physics?.IsActive() || !launcher) return;
    const angle = this.awayFrom(launcher, inst);
    const pace = speed + this.roll(2);
    const [x, , z] = inst.Transform.GetWorldPosition();
    inst.Physics.Teleport(x, 0.1, z);
    inst.Physics.SetVel(Math.cos(angle) * pace, 10, Math.sin(angle) * pace);
  }

  /** Throws `inst` from a ring around `launcher`, away from it or at `degrees`. It gives the angle in radians. */
  Launch2(
    inst: Entity | undefined,
    launcher: Entity | undefined,
    speed: number,
    extraSpeed: number,
    height: number,
    radius: number,
    upward?: number,
    degrees?: number,
  ): number {
    if (!inst?.Physics?.IsActive() || !launcher) return 0;
    const angle = degrees === undefined ? this.awayFrom(launcher, inst) : degrees * DEGREE;
    const pace = speed + this.roll(extraSpeed);
    toss(inst, launcher, angle, { radius, height, pace, rise: upward ?? pace * 5 + this.roll(2) });
    return angle;
  }

  /** Throws `inst` from `launcher` towards `target`, or down the screen, give or take `spread` degrees. */
  LaunchAt(
    inst?: Entity,
    launcher?: Entity,
    target?: Entity,
    force: number = 1,
    height: number = 0.1,
    radius: number = 0,
    spread: number = 30,
  ): void {
    if (!inst?.Physics?.IsActive() || !launcher) return;
    const [x, , z] = launcher.Transform.GetWorldPosition();
    const down = target ? undefined : this.G.TheCamera.GetDownVec();
    const aim = down ? Math.atan2(down.z, down.x) : (180 - target!.GetAngleToPoint(x, 0, z)) * DEGREE;
    const angle = aim + (this.roll(spread * 2) - spread) * DEGREE;
    toss(inst, launcher, angle, {
      radius,
      height,
      pace: (this.roll(2) + 1) * force,
      rise: this.roll(2) + 4 + 2 * force,
    });
  }

  private roll(most: number): number {
    return random(this.game) * most;
  }

  /** Within 10 degrees of straight away, or anywhere if they are in one spot. */
  private awayFrom(launcher: Entity, inst: Entity): number {
    const [from, to] = [launcher.GetPosition(), inst.GetPosition()];
    if (from.x === to.x && from.z === to.z) return this.roll(2 * Math.PI);
    return Math.atan2(to.z - from.z, to.x - from.x) + (this.roll(20) - 10) * DEGREE;
  }
}

function toss(
  inst: Entity,
  from: Entity,
  angle: number,
  arc: Record<"radius" | "height" | "pace" | "rise", number>,
): void {
  const [x, , z] = from.Transform.GetWorldPosition();
  const [dx, dz] = [Math.cos(angle), Math.sin(angle)];
  inst.Physics!.Teleport(x + arc.radius * dx, arc.height, z + arc.radius * dz);
  inst.Physics!.SetVel(arc.pace * dx, arc.rise, arc.pace * dz);
}
