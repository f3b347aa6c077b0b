import { Field, LuaTable, type LuaValue } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { notifyScripts } from "./callbacks.js";
import type { NativeEntity } from "./entity.js";
import { distanceSquared, SpatialIndex } from "./spatial-index.js";
import { type Tag, Tags } from "./tags.js";

/** The tags that a search asks for. An empty list asks for nothing. */
export interface TagFilter {
  must: readonly Tag[];
  cant: readonly Tag[];
  oneOf: readonly Tag[];
}

/** With this few holders of a must-tag, going through them beats looking at the grid. */
const FEW = 24;

function passes({ tags }: NativeEntity, { must, cant, oneOf }: TagFilter): boolean {
  for (let i = 0; i < must.length; i++) if (!tags.has(must[i])) return false;
  for (let i = 0; i < cant.length; i++) if (tags.has(cant[i])) return false;
  for (let i = 0; i < oneOf.length; i++) if (tags.has(oneOf[i])) return true;
  return oneOf.length === 0;
}

/** A game's live entities, and the searches among them. */
export class Entities {
  /** By GUID, oldest first. */
  readonly all = new Map<number, NativeEntity>();
  readonly tags = new Tags();
  readonly index = new SpatialIndex<NativeEntity>();
  /** The name of the prefab being built, if any. */
  spawning: string | undefined = undefined;
  /** While there are clients: the entities that have changed in a way that they must hear of. */
  changed: Set<NativeEntity> | undefined = undefined;
  /** On a client of a server: the entities that have declared net variables. */
  declaring: Set<NativeEntity> | undefined = undefined;
  /** While a save loads: the prefabs that could not be spawned. */
  missing: Set<string> | undefined = undefined;
  private lastGuid = 100000;
  private newcomers: NativeEntity[] = [];
  private readonly classified = this.tags.of("CLASSIFIED");
  private readonly ents = new Field("Ents");

  constructor(private readonly game: GameContext) {}

  /** Takes in a new entity, and gives its GUID. */
  add(entity: NativeEntity): number {
    this.all.set(++this.lastGuid, entity);
    this.newcomers.push(entity);
    this.changed?.add(entity);
    return this.lastGuid;
  }

  /** Makes every later GUID greater than `guid`. */
  skipTo(guid: number): void {
    this.lastGuid = Math.max(this.lastGuid, guid);
  }

  /** The entity's table in `Ents`. */
  tableOf(guid: number): LuaValue {
    const ents = this.game.vm.globals.getField(this.ents);
    return ents instanceof LuaTable ? ents.getNumber(guid) : undefined;
  }

  /** A Lua list of the entities' tables. */
  listOf(entities: readonly NativeEntity[]): LuaTable {
    if (entities.length === 0) return new LuaTable();
    return LuaTable.of(entities.map(({ guid }) => this.tableOf(guid)).filter((table) => table !== undefined));
  }

  /** Wakes each entity with a Transform that was made since the last tick. */
  wakeNewcomers(): void {
    if (this.newcomers.length === 0) return;
    const { newcomers } = this;
    this.newcomers = [];
    for (const entity of newcomers) {
      if (entity.cell !== undefined && entity.awake) notifyScripts(this.game, "OnEntityWake", entity.guid);
    }
  }

  /** The entities within `radius` on the ground, in no order. A CLASSIFIED one must be asked for by that tag. */
  near(x: number, z: number, radius: number, filter: TagFilter): NativeEntity[] {
    const found = this.candidates(x, z, radius, filter);
    if (found.length === 0) return found;
    const hidden = filter.must.includes(this.classified) ? undefined : this.classified;
    return found.filter((entity) => passes(entity, filter) && (hidden === undefined || !entity.tags.has(hidden)));
  }

  /** As `near`, nearest first, and oldest first among equals. */
  nearest(x: number, z: number, radius: number, filter: TagFilter): NativeEntity[] {
    const found = this.near(x, z, radius, filter);
    if (found.length < 2) return found;
    return found.sort((a, b) => distanceSquared(a, x, z) - distanceSquared(b, x, z) || a.guid - b.guid);
  }

  private candidates(x: number, z: number, radius: number, { must, cant }: TagFilter): NativeEntity[] {
    let rarest: Set<NativeEntity> | undefined;
    for (let i = 0; i < must.length; i++) {
      if (rarest === undefined || must[i].holders.size < rarest.size) rarest = must[i].holders;
    }
    if (rarest === undefined || rarest.size > FEW + radius)
      return this.index.within(x, z, radius, this.tags.marksOf(must), this.tags.marksOf(cant));
    const found: NativeEntity[] = [];
    if (rarest.size === 0) return found;
    for (const entity of rarest) {
      if (entity.cell !== undefined && distanceSquared(entity, x, z) <= radius * radius) found.push(entity);
    }
    return found;
  }
}
