import type { NativeEntity, NetValue, NetVariable } from "../../bindings/engine/index.js";
import { type Complaint, misordered, type Pairing, pairVariables, unpaired } from "./variables.js";

/** A variable that is declared after its prefab's function has this many ticks to get its partner. */
const TICKS_OF_GRACE = 3;

/** Gives the client's entity for one of the server's, by GUID. */
export type Resolver = (guid: number) => NativeEntity | undefined;

/** One networked entity on one client, and what that client has been sent of it. */
export class Copy {
  /** Whether it refers to an entity that the client does not have. */
  isWaiting = false;
  private tagVersion = -1;
  private pairing: Pairing = { pairs: [], single: [] };
  private declared = 0;
  private readonly sent = new Map<NetVariable, { version: number; value: NetValue }>();
  /** For how many ticks each single variable has been so. */
  private readonly ages = new Map<NetVariable, number>();
  /** How many variables the prefab's function declared, until their order has been checked. */
  private unchecked: number;

  constructor(
    readonly original: NativeEntity,
    readonly entity: NativeEntity,
    private readonly resolve: Resolver,
    /** A client that joins is sent each variable as it stands, even if that came from `set_local`. */
    private readonly isAtJoin: boolean,
  ) {
    this.unchecked = entity.netVariables.length;
    if (entity.parts.Network !== undefined) entity.parts.Network.id = original.guid;
  }

  /** Whether `judge` has more to say, now or on a later tick. */
  get isSuspect(): boolean {
    return this.pairing.single.some((variable) => (this.ages.get(variable) ?? 0) <= TICKS_OF_GRACE);
  }

  /** Brings the client's entity up to date. It runs no Lua: dirty events wait for the client's tick. */
  update(): void {
    this.isWaiting = false;
    this.updateTags();
    this.updatePlace();
    this.updateVariables();
  }

  /** What is wrong with the net variables. Call it once a tick. It says each thing once. */
  judge(): Complaint[] {
    const { pairing, ages, original, entity, unchecked } = this;
    const prefab = original.prefab ?? "an entity";
    const due = pairing.single.filter((variable) => {
      const age = ages.get(variable) ?? (variable.declaration.late ? 0 : TICKS_OF_GRACE);
      ages.set(variable, age + 1);
      return age === TICKS_OF_GRACE;
    });
    this.unchecked = 0;
    return [
      ...unpaired(pairing, due, prefab),
      ...(unchecked > 1 ? misordered(pairing, entity, unchecked, prefab) : []),
    ];
  }

  /** A tag that the server never had is the client's own, and stays. */
  private updateTags(): void {
    const { original, entity } = this;
    if (original.tagVersion === this.tagVersion) return;
    this.tagVersion = original.tagVersion;
    for (const tag of original.lostTags ?? []) if (!original.tags.has(tag)) entity.setTag(tag.name, false);
    for (const tag of original.tags) entity.setTag(tag.name, true);
  }

  private updatePlace(): void {
    const { original: from, entity: to } = this;
    const parent = from.parent && this.find(from.parent.guid);
    if (parent !== to.parent && (parent !== undefined || to.parent?.parts.Network !== undefined)) {
      // The server may have swapped the two, and the other's turn is yet to come.
      for (let above = parent; above !== undefined; above = above.parent) {
        if (above.parent === to) above.attachTo(undefined);
      }
      to.attachTo(parent);
    }
    // Without its parent, it stands where the server has it in the world.
    const [x, y, z] = parent === undefined ? [from.worldX, from.worldY, from.worldZ] : [from.x, from.y, from.z];
    if (x !== to.x || y !== to.y || z !== to.z) to.moveTo(x, y, z);
    if (from.rotation !== to.rotation) to.turnTo(from.rotation);
    if (from.scaleX !== to.scaleX || from.scaleY !== to.scaleY || from.scaleZ !== to.scaleZ)
      to.scaleTo(from.scaleX, from.scaleY, from.scaleZ);
  }

  private updateVariables(): void {
    const { original, entity, sent } = this;
    const declared = original.netVariables.length + entity.netVariables.length;
    if (declared !== this.declared) this.pairing = pairVariables(original, entity);
    this.declared = declared;
    for (const [from, to] of this.pairing.pairs) {
      const { version, declaration } = from;
      const isEntity = declaration.kind === "net_entity";
      const last = sent.get(from);
      if (last?.version === version && !isEntity) continue;
      const shared = last === undefined && this.isAtJoin ? from.current : from.shared;
      const value = isEntity ? (this.find(shared as number)?.guid ?? 0) : shared;
      if (last?.version === version && (last.value === value || value === 0)) continue;
      // What both sides start with is no news.
      if (last !== undefined || !to.holds(value)) to.receive(value);
      sent.set(from, { version, value });
    }
  }

  private find(guid: number): NativeEntity | undefined {
    const found = this.resolve(guid);
    if (found === undefined && this.original.entities.all.has(guid)) this.isWaiting = true;
    return found;
  }
}
