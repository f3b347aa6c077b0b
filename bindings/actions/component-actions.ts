// Which actions an entity's components offer a player.
import { type Dict, entries, get, insert, items, type List, remove, set, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { EntityNames } from "../core/entity/names.js";
import type { Entity } from "../core/entityscript.js";
import { once } from "../data/format.js";
import type { Value } from "../types.js";
import type { Action } from "./action.js";
import { COLLECTORS } from "./collectors.js";
import { facts, wordsOf } from "./facts.js";
import type { ActionReplica } from "./replication.js";

type Collector = (inst: Entity, ...args: Value[]) => Value;

interface ModCollectors {
  /** Its components. One's id is its position, from 1. */
  names: string[];
  byKind: Map<string, Map<string, Collector>>;
}

/** The game's components that offer actions. One's id is its position, from 1. */
const gameNames = once(() => [...new Set(Object.values(facts().collectors).flatMap((list) => list.split(" ")))]);
const gameIds = once(() => new Map(gameNames().map((name, i) => [name, i + 1])));

/** The component actions that mods have added. */
export class ComponentActions extends Functions {
  readonly mods = new Map<string, ModCollectors>();

  /** Has `fn` offer actions for entities with a component. `kind` is SCENE, USEITEM, POINT, EQUIPPED, INVENTORY or ISVALID. */
  AddComponentAction(kind: string, component: string, fn: Collector | undefined, modname: string): void {
    const mod: ModCollectors = this.mods.get(modname) ?? { names: [], byKind: new Map() };
    this.mods.set(modname, mod);
    mod.names.push(component);
    const ofKind = mod.byKind.get(kind) ?? new Map<string, Collector>();
    if (fn) mod.byKind.set(kind, ofKind.set(component, fn));
  }

  /** The functions of one kind for an entity's components: the game's, and then the mods'. */
  collectorsOf(inst: Entity, kind: string): Collector[] {
    const inGame = wordsOf(facts().collectors[kind] ?? "");
    const own = items(inst.actioncomponents)
      .map((id) => gameNames()[id - 1] ?? "")
      .filter((name) => inGame.has(name))
      .map((name) => COLLECTORS[kind]?.[name] ?? (() => this.game.unsupported(`The ${kind} actions of ${name}`)));
    const added = entries(inst.modactioncomponents ?? ({} as Dict<string, List<number>>)).flatMap(([modname, ids]) => {
      const mod = this.mods.get(modname);
      return items(ids).flatMap((id) => mod?.byKind.get(kind)?.get(mod.names[id - 1] ?? "") ?? []);
    });
    return [...(own as Collector[]), ...added];
  }
}

/** The id of a component in each list that knows it: the game's, which has no mod name, and each mod's. */
function idsOf(inst: Entity, name: string): [modname: string | undefined, id: number][] {
  const id = gameIds().get(name);
  const found: [string | undefined, number][] = id ? [[undefined, id]] : [];
  inst.game.service(ComponentActions).mods.forEach(({ names }, modname) => {
    if (names.includes(name)) found.push([modname, names.lastIndexOf(name) + 1]);
  });
  return found;
}

function listOf(inst: Entity, modname: string | undefined): List<number> | undefined {
  return modname === undefined
    ? inst.actioncomponents
    : inst.modactioncomponents && get(inst.modactioncomponents, modname);
}

function replicate(inst: Entity, modname: string | undefined, list: List<number>): void {
  const replica = inst.actionreplica;
  const variable =
    modname === undefined ? replica?.actioncomponents : replica && get(replica.modactioncomponents, modname);
  variable?.set(list);
}

/** The part of an entity that offers its components' actions. */
export abstract class EntityComponentActions extends EntityNames {
  /** On a networked entity, what tells clients of its components' actions. */
  declare actionreplica?: ActionReplica;
  /** For each mod, the ids of the components that it gave actions. */
  declare modactioncomponents?: Dict<string, List<number>>;

  /** Notes that a component's actions are on offer. `AddComponent` calls it. */
  RegisterComponentActions(this: Entity, name: string): void {
    for (const [modname, id] of idsOf(this, name)) {
      if (!listOf(this, modname)) set((this.modactioncomponents ??= this.game.table({})), modname, []);
      const list = listOf(this, modname) as List<number>;
      insert(list, id);
      replicate(this, modname, list);
    }
  }

  /** Withdraws a component's actions. */
  UnregisterComponentActions(this: Entity, name: string): void {
    for (const [modname, id] of idsOf(this, name)) {
      const list = listOf(this, modname);
      if (list && remove(list, items(list).indexOf(id) + 1) !== undefined) replicate(this, modname, list);
    }
  }

  /** Whether a component's actions are on offer. */
  HasActionComponent(this: Entity, name: string): boolean {
    return idsOf(this, name).some(([modname, id]) => items(listOf(this, modname) ?? []).includes(id));
  }

  /** Has each component add its actions of one kind to the list among the arguments. */
  CollectActions(this: Entity, kind: string, ...args: Value[]): void {
    if (!(kind in facts().collectors)) return this.game.host.log(`There are no component actions of the kind ${kind}`);
    for (const collect of this.game.service(ComponentActions).collectorsOf(this, kind)) collect(this, ...args);
  }

  /** Whether a tool's action can be done to it. */
  IsActionValid(this: Entity, action: Action, right?: boolean): boolean {
    if (truthy(action.rmb) && action.rmb !== right) return false;
    const tests = this.game.service(ComponentActions).collectorsOf(this, "ISVALID");
    return tests.some((test) => truthy(test(this, action, right)));
  }
}
