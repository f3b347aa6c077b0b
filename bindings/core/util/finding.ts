import { entries, get, items, len, type List, truthy } from "../../../lua/index.js";
import { numeric } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<Finding, "FindEntity" | "GetClosestInstWithTag" | "IsEntityDead" | "IsEntityDeadOrGhost">,
      Pick<Finding, "FindClosestPlayerToInst" | "FindClosestPlayerInRange" | "FindClosestPlayerInRangeSq">,
      Pick<Finding, "FindPlayersInRange" | "FindPlayersInRangeSq" | "IsAnyPlayerInRange" | "IsAnyPlayerInRangeSq">,
      Pick<Finding, "GetStackSize" | "LookupPlayerInstByUserID"> {}
}

type Tags = List<string>;
type Test = (found: Entity, inst: Entity) => Value;

/** An entity, and its squared distance from the place asked about. */
type Sighting = [entity: Entity, distanceSquared: number];

interface Replicas {
  health?: { IsDead(): boolean };
  stackable?: { StackSize(): number };
}

function nearest(sightings: Sighting[]): [Entity | undefined, number | undefined] {
  if (sightings.length === 0) return [undefined, undefined];
  return sightings.reduce((best, other) => (other[1] < best[1] ? other : best));
}

/** Finds entities and players. Where `alive` is given, only players who are, or are not, alive count. */
export class Finding extends Helpers {
  /** The nearest visible entity other than `inst` that has the right tags and passes `test`. */
  FindEntity(
    inst: Entity | undefined,
    radius: number,
    test?: Test,
    must?: Tags,
    cant?: Tags,
    oneOf?: Tags,
  ): Entity | void {
    if (!inst?.IsValid()) return undefined;
    const [x, y, z] = inst.Transform.GetWorldPosition();
    return items(this.G.TheSim.FindEntities(x, y, z, radius, must, cant, oneOf) as List<Entity>).find(
      (found) => found !== inst && found.entity.IsVisible() && (test === undefined || truthy(test(found, inst))),
    );
  }

  /** Like `FindEntity`, but skips the dead, and gives the squared distance too. */
  FindClosestEntity(
    inst: Entity | undefined,
    radius: number,
    ignoreHeight?: boolean,
    must?: Tags,
    cant?: Tags,
    oneOf?: Tags,
    test?: Test,
  ): Value[] {
    if (!inst?.IsValid()) return [];
    const [x, y, z] = inst.Transform.GetWorldPosition();
    const around = this.G.TheSim.FindEntities(x, truthy(ignoreHeight) ? 0 : y, z, radius, must, cant, oneOf);
    const wanted = items(around as List<Entity>).filter(
      (found) => found !== inst && this.counts(found, true) && (test === undefined || truthy(test(found, inst))),
    );
    return nearest(within(wanted, x, y, z, radius * radius));
  }

  /** The one of `entities` that is nearest to `inst`. */
  GetClosest(inst: Entity, entities: object): Entity | undefined {
    const from = inst.GetPosition();
    const all = entries(entities).map(([, other]) => other as Entity);
    return nearest(all.map((other) => [other, this.G.distsq(from, other.GetPosition())]))[0];
  }

  /** The nearest entity other than `inst` that has a tag, or all of a list of tags. */
  GetClosestInstWithTag(tags: string | Tags, inst: Entity, radius: number): Entity | undefined {
    return items(this.tagged(tags, inst, radius)).find((found) => found !== inst);
  }

  /** Any entity near `inst` that has a tag, or all of a list of tags. */
  GetRandomInstWithTag(tags: string | Tags, inst: Entity, radius: number): Entity | undefined {
    const found = this.tagged(tags, inst, radius);
    return len(found) > 0 ? get(found, this.random(1, len(found))) : undefined;
  }

  /** Removes every entity near `inst` that has a tag, or all of a list of tags. */
  DeleteCloseEntsWithTag(tags: string | Tags, inst: Entity, radius: number): void {
    for (const found of items(this.tagged(tags, inst, radius))) found.Remove();
  }

  /** The nearest visible player within a squared range, and the squared distance. */
  FindClosestPlayerInRangeSq(
    x: number,
    y: number,
    z: number,
    rangeSquared: number,
    alive?: boolean,
  ): [player?: Entity, distanceSquared?: number] {
    return nearest(this.players(x, y, z, rangeSquared, alive));
  }

  /** The nearest visible player within `range`, and the squared distance. */
  FindClosestPlayerInRange(
    x: number,
    y: number,
    z: number,
    range: number,
    alive?: boolean,
  ): [player?: Entity, distanceSquared?: number] {
    return this.FindClosestPlayerInRangeSq(x, y, z, range * range, alive);
  }

  /** The nearest visible player, and the squared distance. */
  FindClosestPlayer(x: number, y: number, z: number, alive?: boolean): [player?: Entity, distanceSquared?: number] {
    return this.FindClosestPlayerInRangeSq(x, y, z, Infinity, alive);
  }

  /** The nearest visible player within `range` of `inst`, and the squared distance. */
  FindClosestPlayerToInst(inst: Entity, range: number, alive?: boolean): [player?: Entity, distanceSquared?: number] {
    return this.FindClosestPlayerInRange(...inst.Transform.GetWorldPosition(), range, alive);
  }

  /** Like `FindClosestPlayerInRangeSq`, among the players on land. */
  FindClosestPlayerOnLandInRangeSq(
    x: number,
    y: number,
    z: number,
    rangeSquared: number,
    alive?: boolean,
  ): [player?: Entity, distanceSquared?: number] {
    return nearest(this.players(x, y, z, rangeSquared, alive).filter(([player]) => player.IsOnValidGround()));
  }

  /** Like `FindClosestPlayerToInst`, among the players on land. */
  FindClosestPlayerToInstOnLand(
    inst: Entity,
    range: number,
    alive?: boolean,
  ): [player?: Entity, distanceSquared?: number] {
    return this.FindClosestPlayerOnLandInRangeSq(...inst.Transform.GetWorldPosition(), range * range, alive);
  }

  /** The visible players within a squared range. */
  FindPlayersInRangeSq(x: number, y: number, z: number, rangeSquared: number, alive?: boolean): List<Entity> {
    return this.list(this.players(x, y, z, rangeSquared, alive).map(([player]) => player));
  }

  /** The visible players within `range`. */
  FindPlayersInRange(x: number, y: number, z: number, range: number, alive?: boolean): List<Entity> {
    return this.FindPlayersInRangeSq(x, y, z, range * range, alive);
  }

  /** The visible players within a squared range, nearest first. */
  FindPlayersInRangeSqSortedByDistance(
    x: number,
    y: number,
    z: number,
    rangeSquared: number,
    alive?: boolean,
  ): List<Entity> {
    const sightings = this.players(x, y, z, rangeSquared, alive).sort((a, b) => a[1] - b[1]);
    return this.list(sightings.map(([player]) => player));
  }

  /** The visible players within `range`, nearest first. */
  FindPlayersInRangeSortedByDistance(x: number, y: number, z: number, range: number, alive?: boolean): List<Entity> {
    return this.FindPlayersInRangeSqSortedByDistance(x, y, z, range * range, alive);
  }

  /** Whether a visible player is within a squared range. */
  IsAnyPlayerInRangeSq(x: number, y: number, z: number, rangeSquared: number, alive?: boolean): boolean {
    return this.players(x, y, z, rangeSquared, alive).length > 0;
  }

  /** Whether a visible player is within `range`. */
  IsAnyPlayerInRange(x: number, y: number, z: number, range: number, alive?: boolean): boolean {
    return this.IsAnyPlayerInRangeSq(x, y, z, range * range, alive);
  }

  /** Whether `inst` has another visible player within a squared range. */
  IsAnyOtherPlayerNearInst(inst: Entity, rangeSquared: number, alive?: boolean): boolean {
    return this.players(...inst.Transform.GetWorldPosition(), rangeSquared, alive).some(([player]) => player !== inst);
  }

  /** The player who has this user ID. */
  LookupPlayerInstByUserID(userid: Value): Entity | void {
    return items(this.G.AllPlayers as List<Entity>).find((player) => get(player, "userid") === userid);
  }

  /** Whether `inst` has died. One with no health counts as dead only if `needsHealth` is true. */
  IsEntityDead(inst: Entity, needsHealth?: boolean): boolean {
    const { health } = inst.replica as Replicas;
    return health === undefined ? needsHealth === true : health.IsDead();
  }

  /** Like `IsEntityDead`, and true of a player's ghost too. */
  IsEntityDeadOrGhost(inst: Entity, needsHealth?: boolean): boolean {
    return inst.HasTag("playerghost") || this.IsEntityDead(inst, needsHealth);
  }

  /** The size of an item's stack, or 1. */
  GetStackSize(inst: Entity): number {
    return (inst.replica as Replicas).stackable?.StackSize() ?? 1;
  }

  private counts(inst: Entity, alive: boolean | undefined): boolean {
    return (alive === undefined || alive !== this.IsEntityDeadOrGhost(inst)) && inst.entity.IsVisible();
  }

  private players(x: number, y: number, z: number, rangeSquared: number, alive: boolean | undefined): Sighting[] {
    const players = items(this.G.AllPlayers as List<Entity>).filter((player) => this.counts(player, alive));
    return within(players, x, y, z, rangeSquared);
  }

  private tagged(tags: string | Tags, inst: Entity, radius: number): List<Entity> {
    const must = typeof tags === "string" ? [tags] : tags;
    return this.G.TheSim.FindEntities(...inst.Transform.GetWorldPosition(), radius, must) as List<Entity>;
  }
}

function within(entities: Entity[], x: number, y: number, z: number, rangeSquared: number): Sighting[] {
  return entities
    .map((entity): Sighting => [entity, entity.GetDistanceSqToPoint(x, y, z)])
    .filter(([, distanceSquared]) => distanceSquared < numeric(rangeSquared, "rangesq"));
}
