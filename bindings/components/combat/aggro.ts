import { type Dict, get, insert, isEmpty, items, type List, remove, set, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import type { CombatReplica } from "../combat_replica.js";

export type TargetTest = (inst: Entity, target: Entity) => Value;

/** Removes the first `value` from `list`. */
export function removeValue<T>(list: List<T>, value: T): void {
  remove(list, items(list).indexOf(value) + 1);
}

/** Whom it may fight. */
export abstract class CombatAggro extends Component {
  declare shouldaggrofn?: TargetTest;
  /** Asked of a would-be attacker and itself. Giving false keeps the attacker off. */
  declare shouldavoidaggrofn?: TargetTest;
  declare shouldavoidaggro?: Dict<Entity, number>;
  declare forbiddenaggrotags?: List<string>;

  protected get mirror(): CombatReplica {
    return this.inst.replica.combat!;
  }

  /** Sets the test that a new target must pass. */
  SetShouldAggroFn(fn?: TargetTest): void {
    this.shouldaggrofn = fn;
  }

  /** Keeps it from targeting `target`, until as many calls of `RemoveShouldAvoidAggro`. */
  SetShouldAvoidAggro(target: Entity): void {
    this.shouldavoidaggro ??= {};
    set(this.shouldavoidaggro, target, (get(this.shouldavoidaggro, target) ?? 0) + 1);
  }

  /** Takes back one `SetShouldAvoidAggro`. */
  RemoveShouldAvoidAggro(target: Entity): void {
    const counts = this.shouldavoidaggro;
    if (!counts) return;
    set(counts, target, (get(counts, target) ?? 1) - 1 || undefined);
    if (isEmpty(counts)) this.shouldavoidaggro = undefined;
  }

  /** Keeps it from targeting entities with `tag`. */
  AddNoAggroTag(tag: string): void {
    this.forbiddenaggrotags ??= [];
    insert(this.forbiddenaggrotags, tag);
  }

  /** Takes back `AddNoAggroTag`. */
  RemoveNoAggroTag(tag: string): void {
    const tags = this.forbiddenaggrotags;
    if (!tags) return;
    removeValue(tags, tag);
    if (get(tags, 1) === undefined) this.forbiddenaggrotags = undefined;
  }

  /** Sets all the tags that it will not target. */
  SetNoAggroTags(tags?: List<string>): void {
    this.forbiddenaggrotags = tags;
  }

  /** Whether it is willing to fight `target`. Of those that cannot die, only hostiles and players' sides qualify. */
  ShouldAggro(target?: Entity, ignoreTags?: Value): boolean {
    if (target === undefined) return false;
    const passes = (test?: TargetTest): boolean => !test || truthy(test(this.inst, target));
    if (!passes(this.shouldaggrofn) || (this.shouldavoidaggro && get(this.shouldavoidaggro, target))) return false;
    const { combat, health, follower } = target.components;
    if (!passes(combat?.shouldavoidaggrofn)) return false;
    const shunned = truthy(ignoreTags) ? [] : items(this.forbiddenaggrotags ?? []);
    if ([...shunned, "stealth"].some((tag) => target.HasTag(tag))) return false;
    const immortal = (health?.minhealth ?? 0) > 0;
    return !immortal || target.HasTag("hostile") || truthy((follower?.GetLeader() ?? target).isplayer);
  }

  /** Whether `target` is something that it could attack at all. */
  IsValidTarget(target?: Entity): boolean {
    return this.mirror.IsValidTarget(target);
  }

  /** Whether `target` is valid, and open to attack now. */
  CanTarget(target?: Entity): boolean {
    return this.mirror.CanTarget(target);
  }

  /** Whether `attacker`, or anyone, may attack it. */
  CanBeAttacked(attacker?: Entity): boolean {
    return this.mirror.CanBeAttacked(attacker);
  }

  /** Whether `other` is on its side. */
  CanBeAlly(other: Entity): boolean {
    return this.mirror.CanBeAlly(other);
  }

  /** Whether `other` is on its side, and not targeting it. */
  IsAlly(other: Entity): boolean {
    return this.mirror.IsAlly(other);
  }

  /** Whether its leader would not want `target` attacked. */
  TargetHasFriendlyLeader(target: Entity): boolean {
    return this.mirror.TargetHasFriendlyLeader(target);
  }
}
