import { badArgument, type LuaValue, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { Data, Value } from "../types.js";
import { Assembly } from "./assembly.js";
import { callScripts, notifyScripts } from "./callbacks.js";
import { isName } from "./hash.js";
import { DirtyVariables, type NetVariable } from "./net-variables.js";
import { answering, type Answers, type Name } from "./object.js";
import { type PartName, PARTS, type Parts } from "./parts.js";
import { setMarks } from "./spatial-index.js";
import type { Tag } from "./tags.js";

/** What an entity had at `SetPristine`, which is what the same prefab gives it on a client. */
export interface Pristine {
  tags: Tag[];
  netVariables: number;
}

export interface NativeEntity {
  CallPrefabConstructionComplete(): void;
  CanPredictMovement(): boolean;
  EnableMovementPrediction(enable?: boolean): void;
  FlattenMovementPrediction(): boolean | undefined;
  FrustumCheck(): boolean;
  FrustumCheckWithAABB(width?: number, height?: number): boolean;
  MoveToBack(): void;
  MoveToFront(): void;
  SetAABB(radius?: number, height?: number): void;
  SetClickable(clickable?: boolean): void;
  SetIsPredictingMovement(predicting?: boolean): void;
  SetSelected(selected?: boolean): void;
}

function entityArgument(value: unknown, method: string): NativeEntity | undefined {
  if (value === undefined || value instanceof NativeEntity) return value;
  throw badArgument(1, method, "Entity", value);
}

/** The engine's half of an entity: `inst.entity`. */
export class NativeEntity extends Assembly {
  static override readonly answers: Answers = {
    ...answering(true, "FrustumCheck FrustumCheckWithAABB"),
    CanPredictMovement: false,
  };

  readonly guid: number;
  readonly tags = new Set<Tag>();
  readonly parts: Partial<Parts> = {};
  /** In the order of their declaration. */
  readonly netVariables: NetVariable[] = [];
  valid = true;
  awake = true;
  canSleep = true;
  hidden = false;
  inLimbo = false;
  name = "";
  prefab: string | undefined = undefined;
  /** The prefab whose function built it, which `SetPrefabName` does not change. */
  spawnedAs: string | undefined = undefined;
  /** The tags that it has ever lost, and a number that goes up with each change of its tags. */
  lostTags: Set<Tag> | undefined = undefined;
  tagVersion = 0;
  platform: NativeEntity | undefined = undefined;
  pristine: Pristine | undefined = undefined;

  constructor(game: GameContext) {
    super(game);
    this.guid = this.entities.add(this);
  }

  /** Its table in `Ents`. */
  get script(): Entity | undefined {
    return this.$realm.toJs(this.entities.tableOf(this.guid)) as Entity | undefined;
  }

  /** Its tags, as they were spelled. */
  get tagNames(): Name[] {
    return [...this.tags].map((tag) => tag.name);
  }

  pushEvent(name: string, data?: LuaValue): void {
    notifyScripts(this.game, "PushEntityEvent", this.guid, name, data);
  }

  /** Puts the entity to sleep or wakes it, as a player's leaving or coming would, and tells the scripts. */
  setAwake(awake: boolean): void {
    if (!this.valid || awake === this.awake) return;
    this.awake = awake;
    callScripts(this.game, awake ? "OnEntityWake" : "OnEntitySleep", this.guid);
  }

  /** Adds or removes a tag without going through Lua. */
  setTag(name: unknown, present: boolean): void {
    const tag = this.entities.tags.of(name);
    if (present !== this.tags.has(tag)) {
      this.tagVersion++;
      this.touch();
    }
    if (!present) {
      if (this.tags.delete(tag) && this.parts.Network !== undefined) (this.lostTags ??= new Set()).add(tag);
      tag.holders.delete(this);
      setMarks(this, this.marks & ~tag.mark);
      return;
    }
    if (typeof name === "string") tag.name = name;
    this.tags.add(tag);
    setMarks(this, this.marks | tag.mark);
    if (this.valid) tag.holders.add(this);
  }

  protected addPart<K extends PartName>(name: K): Parts[K] {
    const part = (this.parts[name] ??= new PARTS[name](this) as Parts[K]);
    if (name === "Transform" && this.valid) this.entities.index.place(this);
    this.touch();
    const script = this.script as Data | undefined;
    if (script !== undefined) script[name] = part;
    return part;
  }

  /** The number that is its key in `Ents`. */
  GetGUID(): number {
    return this.guid;
  }

  /** Whether it has not been retired. */
  IsValid(): boolean {
    return this.valid;
  }

  /** Takes it out of the engine for good. */
  Retire(): void {
    this.valid = false;
    this.touch();
    this.entities.all.delete(this.guid);
    this.entities.index.remove(this);
    this.parent?.children?.delete(this);
    for (const tag of this.tags) tag.holders.delete(this);
  }

  /** Adds a tag. Tags ignore letter case. */
  AddTag(tag: Name): void {
    if (!isName(tag)) throw badArgument(1, "AddTag", "string", tag);
    this.setTag(tag, true);
  }

  /** Removes a tag, if it has it. */
  RemoveTag(tag?: Name): void {
    this.setTag(tag, false);
  }

  /** Whether it has the tag. */
  HasTag(tag?: Name): boolean {
    return this.tags.has(this.entities.tags.of(tag));
  }

  /** Whether it has every one of the tags. */
  HasAllTags(...tags: Name[]): boolean {
    return tags.every((tag) => this.tags.has(this.entities.tags.of(tag)));
  }

  /** Whether it has any of the tags. */
  HasAnyTag(...tags: Name[]): boolean {
    return tags.some((tag) => this.tags.has(this.entities.tags.of(tag)));
  }

  /** Makes its position relative to `parent`, or to the world. The numbers stay as they are. */
  SetParent(parent?: NativeEntity): void {
    this.attachTo(entityArgument(parent, "SetParent"));
  }

  /** The parent's table. */
  GetParent(): Entity | undefined {
    return this.parent?.script;
  }

  /** Records the boat that it stands on. */
  SetPlatform(platform?: NativeEntity): void {
    this.platform = entityArgument(platform, "SetPlatform");
  }

  /** The table of the boat that it stands on. */
  GetPlatform(): Entity | undefined {
    return this.platform?.script;
  }

  /** Names the prefab that it was built from. */
  SetPrefabName(name?: string): void {
    this.prefab = name;
  }

  /** The prefab that it was built from. */
  GetPrefabName(): string | undefined {
    return this.prefab;
  }

  /** Names it for debugging. */
  SetName(name?: Name): void {
    this.name = isName(name) ? String(name) : "";
  }

  /** Its name for debugging. */
  GetName(): string {
    return this.name;
  }

  /** Hides it, and so its children. */
  Hide(_recursive?: boolean): void {
    this.hidden = true;
  }

  /** Undoes `Hide`. */
  Show(_recursive?: boolean): void {
    this.hidden = false;
  }

  /** Whether neither it nor any ancestor is hidden. */
  IsVisible(): boolean {
    return !this.hidden && (this.parent === undefined || this.parent.IsVisible());
  }

  /** Records whether it is out of the scene. */
  SetInLimbo(inLimbo?: Value): void {
    this.inLimbo = truthy(inLimbo);
  }

  /** Records whether it may sleep. No entity falls asleep unless a test makes it. */
  SetCanSleep(canSleep?: Value): void {
    this.canSleep = truthy(canSleep);
  }

  /** Whether it has not been put to sleep. */
  IsAwake(): boolean {
    return this.awake;
  }

  /** Marks the end of what the server and its clients build alike. */
  SetPristine(): void {
    this.pristine = { tags: [...this.tags], netVariables: this.netVariables.length };
  }

  /** Pushes the dirty events of its net variables now, and not on the next tick. */
  FlushLocalDirtyNetVars(): void {
    this.game.service(DirtyVariables).flush(this);
  }

  /** Where a point relative to the entity lies in the world. */
  LocalToWorldSpace(x: number, y: number, z: number): [x: number, y: number, z: number] {
    return this.toWorld(x, y, z);
  }

  /** The same as `LocalToWorldSpace`. */
  LocalToWorldSpaceIncParent(x: number, y: number, z: number): [x: number, y: number, z: number] {
    return this.toWorld(x, y, z);
  }

  /** Where a point of the world lies relative to the entity. */
  WorldToLocalSpace(x: number, y: number, z: number): [x: number, y: number, z: number] {
    return this.toLocal(x, y, z);
  }

  /** Its GUID, name, tags, prefab and animation, in the layout that mods parse. */
  GetDebugString(): string {
    const head = `GUID:${this.guid} Name: ${this.name} Tags: ${this.tagNames.sort().join(" ")} \n`;
    return `${head}Prefab: ${this.prefab ?? ""}\n${this.parts.AnimState?.describe() ?? ""}`;
  }
}
