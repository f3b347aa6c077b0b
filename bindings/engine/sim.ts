import { badArgument, type Bound, Failure, items, type List, LuaTable } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { callScripts } from "./callbacks.js";
import { EngineClock, TICK_TIME } from "./clock.js";
import { Connection } from "./connection.js";
import { Entities, type TagFilter } from "./entities.js";
import { NativeEntity } from "./entity.js";
import { InputState } from "./input-state.js";
import type { Name } from "./object.js";
import { Persistence } from "./persistence.js";
import type { Triple } from "./placement.js";
import { type Tag, TagListReader } from "./tags.js";
import { Queries, type QueryCallback } from "./web.js";

const NO_TAGS: readonly Tag[] = [];

/** What the camera last told the engine. */
export interface CameraView {
  position: Triple;
  direction: Triple;
  up: Triple;
  fov: number;
}

/** `TheSim`: entities, searches and time. */
export class Sim extends Persistence {
  private readonly entities = this.game.service(Entities);
  private readonly clock = this.game.service(EngineClock);
  private readonly filters: TagFilter[] = [];
  private readonly must = new TagListReader(this.entities.tags);
  private readonly cant = new TagListReader(this.entities.tags);
  private readonly oneOf = new TagListReader(this.entities.tags);

  get cameraView(): CameraView {
    return {
      position: this.given<Triple>("SetCameraPos", [0, 0, 0]),
      direction: this.given<Triple>("SetCameraDir", [0, 0, 0]),
      up: this.given<Triple>("SetCameraUp", [0, 0, 0]),
      fov: this.given("SetCameraFOV", [0])[0],
    };
  }

  /** The engine's half of a new entity. */
  CreateEntity(): NativeEntity {
    return new NativeEntity(this.game);
  }

  /** Has the scripts build a prefab. Gives the entity's GUID, or -1 or nil if there is none. */
  SpawnPrefab(name: string, ..._skin: Value[]): number | undefined {
    const { entities, game } = this;
    const outer = entities.spawning;
    entities.spawning = name;
    try {
      const guid = callScripts(game, "SpawnPrefabFromSim", name) as number | undefined;
      const entity = entities.all.get(guid ?? 0);
      if (entity !== undefined) entity.spawnedAs = name;
      else entities.missing?.add(name);
      const alone = game.settings.role === "client" && game.service(Connection).link === undefined;
      if (alone && entity?.parts.Network) callScripts(game, "ReplicateEntity", guid);
      return guid;
    } finally {
      entities.spawning = outer;
    }
  }

  /** The entities within `radius` on the ground, nearest first, with all of `must`, none of `cant` and one of `oneOf`. */
  FindEntities(
    x: number,
    _y: number,
    z: number,
    radius: number,
    must?: List<Name>,
    cant?: List<Name>,
    oneOf?: List<Name>,
  ): List<Entity> {
    return this.find(x, z, radius, this.filter("FindEntities", 5, must, cant, oneOf));
  }

  /** How many entities `FindEntities` would give. */
  CountEntities(
    x: number,
    _y: number,
    z: number,
    radius: number,
    must?: List<Name>,
    cant?: List<Name>,
    oneOf?: List<Name>,
  ): number {
    return this.entities.near(x, z, radius, this.filter("CountEntities", 5, must, cant, oneOf)).length;
  }

  /** Keeps three lists of tags, and gives a handle for `FindEntities_Registered`. */
  RegisterFindTags(must?: List<Name>, cant?: List<Name>, oneOf?: List<Name>): number {
    return this.filters.push(this.filter("RegisterFindTags", 1, must, cant, oneOf));
  }

  /** `FindEntities`, with tags from `RegisterFindTags`. */
  FindEntities_Registered(x: number, _y: number, z: number, radius: number, handle: number): List<Entity> {
    return this.find(x, z, radius, this.registered(handle));
  }

  /** `CountEntities`, with tags from `RegisterFindTags`. */
  CountEntities_Registered(x: number, _y: number, z: number, radius: number, handle: number): number {
    return this.entities.near(x, z, radius, this.registered(handle)).length;
  }

  /** The oldest entity with a tag, wherever it is. */
  FindFirstEntityWithTag(tag?: Name): Entity | undefined {
    let oldest: NativeEntity | undefined;
    for (const entity of this.entities.tags.of(tag).holders) {
      if ((oldest === undefined || entity.guid < oldest.guid) && entity.script !== undefined) oldest = entity;
    }
    return oldest?.script;
  }

  /** How many entities there are. */
  GetNumberOfEntities(): number {
    return this.entities.all.size;
  }

  /** The number of ticks so far. */
  GetTick(): number {
    return this.clock.tick;
  }

  /** The number of ticks so far, paused or not. The game never pauses. */
  GetStaticTick(): number {
    return this.clock.tick;
  }

  /** The number of steps so far, one to a tick. */
  GetStep(): number {
    return this.clock.tick;
  }

  /** A tick's length in seconds. */
  GetTickTime(): number {
    return TICK_TIME;
  }

  /** Simulated milliseconds since the start. */
  GetRealTime(): number {
    return this.clock.seconds * 1000;
  }

  /** Writes a line to the log. */
  LuaPrint(...values: Value[]): void {
    const line = values.map(tostring).join("\t");
    this.game.host.log(line.endsWith("\t") ? line.slice(0, -1) : line);
  }

  /** Makes a web request, which the test's handler answers on the next tick. With no handler it fails. */
  QueryServer(url: string, callback?: QueryCallback, method?: string, body?: string, ..._options: Value[]): void {
    this.game.service(Queries).add({ url, method: method ?? "GET", body }, callback);
  }

  /** The folders of the installed mods. */
  GetModDirectoryNames(): List<string> {
    return this.game.table(this.game.host.modNames);
  }

  /** Whether an atlas names an image. The game's own atlases are not here, and are taken to name any. */
  AtlasContains(atlas?: string, image?: Name): boolean {
    return this.game.host.files.read(atlas ?? "")?.includes(`"${tostring(image)}"`) ?? true;
  }

  /** Whether a point lies within a polygon, given as a list of `{x, y}`. */
  WorldPointInPoly(x: number, y: number, polygon: List<List<number>>): boolean {
    const corners = items(polygon).map((corner) => items(corner));
    const crossings = corners.filter(([x1, y1], i) => {
      const [x2, y2] = corners[(i + 1) % corners.length];
      return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
    });
    return crossings.length % 2 === 1;
  }

  /** The text, with no word filtered out. @inert */
  ApplyWordFilter(text?: Name): Name | undefined {
    return text;
  }

  /** The text, with no word filtered out. @inert */
  ApplyLocalWordFilter(text?: Name, ..._context: Value[]): Name | undefined {
    return text;
  }

  /** The local user's name. */
  GetUsersName(): string {
    return this.game.service(Connection).local.name;
  }

  /** The local user's id. */
  GetUserID(): string {
    return this.game.service(Connection).local.userid;
  }

  /** Whether a `KEY_…` is held. */
  IsKeyDown(key?: Value): boolean {
    return this.game.service(InputState).keys.has(key);
  }

  /** Whether a `MOUSEBUTTON_…` is held. */
  GetMouseButtonState(button?: Value): boolean {
    return this.game.service(InputState).buttons.has(button);
  }

  /** Whether a `CONTROL_…` is held. */
  GetDigitalControl(control?: Value): boolean {
    return (this.game.service(InputState).controls.get(control) ?? 0) > 0;
  }

  /** How far a `CONTROL_…` is pressed. */
  GetAnalogControl(control?: Value): number {
    return this.game.service(InputState).controls.get(control) ?? 0;
  }

  /** Where the mouse is on the screen. */
  GetPosition(): [x: number, y: number] {
    return [...this.game.service(InputState).mouse];
  }

  /** What a test has pointed the mouse at. Nothing is drawn, so the point on the screen does not matter. */
  GetEntitiesAtScreenPoint(_x?: number, _y?: number, _all?: Value): List<Value> {
    const { pointed } = this.game.service(InputState);
    return this.game.table(pointed?.entity.IsValid() ? [pointed] : []);
  }

  /** The point on the ground that a test has pointed the mouse at, at first the origin. */
  ProjectScreenPos(_x?: number, _y?: number, _height?: number): [x: number, y: number, z: number] {
    return [...this.game.service(InputState).ground];
  }

  private find(x: number, z: number, radius: number, filter: TagFilter): List<Entity> {
    return this.$realm.toJs(this.entities.listOf(this.entities.nearest(x, z, radius, filter))) as List<Entity>;
  }

  private registered(handle: number): TagFilter {
    const filter = this.filters[handle - 1] as TagFilter | undefined;
    if (filter === undefined) throw new Failure(`${tostring(handle)} is not a handle from RegisterFindTags`);
    return filter;
  }

  private filter(method: string, position: number, must: unknown, cant: unknown, oneOf: unknown): TagFilter {
    return {
      must: this.tagsIn(must, this.must, method, position),
      cant: this.tagsIn(cant, this.cant, method, position + 1),
      oneOf: this.tagsIn(oneOf, this.oneOf, method, position + 2),
    };
  }

  private tagsIn(list: unknown, reader: TagListReader, method: string, position: number): readonly Tag[] {
    // Published mods pass 0 for a list that they do not want.
    if (list === undefined || typeof list === "number") return NO_TAGS;
    const table = (list as Partial<Bound>).$raw;
    if (!(table instanceof LuaTable)) throw badArgument(position, method, "table", list);
    return reader.read(table);
  }
}
