import { get, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { others } from "./shared/others.js";

type Describer = (inst: Entity, viewer: Entity) => Value;

/** The statuses that any entity can have, most telling first. */
const STATUSES: Record<string, (inst: Entity) => Value> = {
  DEAD: ({ components }) => components.health?.IsDead(),
  SLEEPING: ({ components }) => components.sleeper?.IsAsleep(),
  BURNING: ({ components }) => components.burnable?.IsBurning(),
  DISEASED: (inst) => others(inst).diseaseable?.IsDiseased(),
  DISEASING: (inst) => others(inst).diseaseable?.IsBecomingDiseased(),
  WITHERED: (inst) => inst.components.pickable && others(inst).witherable?.IsWithered(),
  BARREN: ({ components }) => components.pickable?.IsBarren(),
  PICKED: ({ components }) => components.pickable && !components.pickable.CanBePicked(),
  HELD: ({ components }) => components.inventoryitem?.IsHeld(),
  OCCUPIED: (inst) => others(inst).occupiable?.IsOccupied(),
  BURNT: (inst) => inst.HasTag("burnt"),
};

/** Lets players examine an entity. */
export class Inspectable extends Component {
  /** What is said of it, in place of the character's own line. */
  declare description?: string;
  declare descriptionfn?: Describer;
  /** Like `descriptionfn`, and may also give a text filter context and an author. */
  declare getspecialdescription?: Describer;
  /** Gives the key that picks among the character's lines for it. */
  declare getstatus?: (inst: Entity, viewer?: Entity) => string | undefined;
  /** The prefab whose lines are used for it. */
  declare nameoverride?: string;
  declare recordview?: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.AddTag("inspectable");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("inspectable");
  }

  /** Sets what is said of it, in place of the character's own line. */
  SetDescription(description?: string): void {
    this.description = description;
  }

  /** Sets the prefab whose lines are used for it. */
  SetNameOverride(name?: string): void {
    this.nameoverride = name;
  }

  /** Sets whether examining it counts in the player's statistics. Only `false` turns that off. */
  RecordViews(record?: Value): void {
    this.recordview = record !== false;
  }

  /** The key that picks among the character's lines for it, such as `BURNING`. */
  GetStatus(viewer?: Entity): string | undefined {
    const { inst } = this;
    if (inst === viewer) return undefined;
    const own = this.getstatus?.(inst, viewer);
    return truthy(own) ? own : Object.keys(STATUSES).find((status) => truthy(STATUSES[status](inst)));
  }

  /** What `viewer` says of it, with a text filter context and an author where it has them. */
  GetDescription(viewer: Entity): Value[] {
    const { inst, G } = this;
    if (inst === viewer) return [];
    if (!G.CanEntitySeeTarget(viewer, inst) && !this.isInOpenPocketDimension(viewer))
      return [G.GetString(viewer, "DESCRIBE_TOODARK")];
    const [text, context, author] = this.getspecialdescription
      ? this.$realm.callAll(get(this, "getspecialdescription"), [inst, viewer])
      : [this.descriptionfn ? this.descriptionfn(inst, viewer) : this.description];
    if (text === undefined || viewer.HasTag("playerghost") || viewer.HasTag("mime")) {
      return [G.GetDescription(viewer, inst, this.GetStatus(viewer))];
    }
    return inst.components.burnable?.IsSmoldering()
      ? [G.GetString(viewer, "DESCRIBE_SMOLDERING")]
      : [text, context, author];
  }

  private isInOpenPocketDimension(viewer: Entity): boolean {
    const owner = this.inst.components.inventoryitem?.owner;
    return truthy(owner?.HasTag("pocketdimension_container") && owner.components.container?.IsOpenedBy(viewer));
  }
}
