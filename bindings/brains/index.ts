import { LuaTable, type LuaValue, truthy } from "../../lua/index.js";
import { ask, field, part } from "../actions/parts.js";
import { Functions } from "../base.js";
import * as doing from "../behaviours/doing.js";
import * as fighting from "../behaviours/fighting.js";
import * as fleeing from "../behaviours/fleeing.js";
import * as roaming from "../behaviours/roaming.js";
import type { GameContext } from "../context.js";
import { Classes, classOf, type ScriptType } from "../core/class.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";
import * as brain from "./brain.js";
import * as composites from "./composites.js";
import * as decorators from "./decorators.js";
import * as nodes from "./node.js";

const CLASSES = new Map<unknown, ScriptType>(
  [brain, nodes, composites, decorators, doing, fighting, fleeing, roaming].flatMap((file) => Object.entries(file)),
);

function make(game: GameContext, name: string, ...args: Value[]): Value {
  return callGlobal(game, name, ...args)[0];
}

/** The nodes that are made of others. */
export class NodeFunctions extends Functions {
  /** Runs `node` for as long as `condition` holds. */
  WhileNode(condition?: Value, name?: Value, node?: Value): Value {
    return make(this.game, "ParallelNode", [make(this.game, "ConditionNode", condition, name), node]);
  }

  /** Runs `node` if `condition` holds at the start. */
  IfNode(condition?: Value, name?: Value, node?: Value): Value {
    return make(this.game, "SequenceNode", [make(this.game, "ConditionNode", condition, name), node]);
  }

  /** Runs `node` in parallel with a `MultiConditionNode`. */
  IfThenDoWhileNode(start?: Value, keep?: Value, name?: Value, node?: Value): Value {
    return make(this.game, "ParallelNode", [make(this.game, "MultiConditionNode", start, keep, name), node]);
  }
}

/** The `brains/braincommon` module. */
export class BrainCommon extends Functions {
  /** Whether a creature is on fire or haunted. */
  ShouldTriggerPanic(inst: Entity): boolean {
    const burns =
      truthy(part(inst, "health")?.takingfiredamage) || (ask(inst, "health", "GetLunarBurnFlags")[0] ?? 0) !== 0;
    return burns || truthy(part(inst, "hauntable")?.panic);
  }

  /** A node that panics while `ShouldTriggerPanic`. */
  PanicTrigger(inst: Entity): Value {
    return this.nodeWhile(() => this.ShouldTriggerPanic(inst), "PanicTrigger", "Panic", inst);
  }

  /** Whether an electric fence has frightened a creature. */
  ShouldAvoidElectricFence(inst: Entity): boolean {
    return field(inst, "panic_electric_field") !== undefined;
  }

  /** A node that runs from electric fences. */
  ElectricFencePanicTrigger(inst: Entity): Value {
    return this.nodeWhile(() => this.ShouldAvoidElectricFence(inst), "ElectricShock", "AvoidElectricFence", inst);
  }

  private nodeWhile(condition: () => boolean, name: string, behaviour: string, inst: Entity): Value {
    return make(this.game, "WhileNode", condition, name, make(this.game, behaviour, inst));
  }
}

export function brainCommon(game: GameContext): object {
  return new BrainCommon(game, new LuaTable());
}

/** Defines the globals of brains and behaviours. Each class, and `BrainManager`, is made when it is first read. */
export function installBrains(game: GameContext): void {
  const { globals } = game.vm;
  const { supplier } = globals;
  const supplied = new Set<unknown>();
  const supply = (name: unknown): LuaValue => {
    const type = CLASSES.get(name);
    if (supplied.has(name) || (type === undefined && name !== "BrainManager")) return undefined;
    const value = type ? game.service(Classes).bind(type) : game.realm.toLua(classOf(game, brain.BrainWrangler)());
    supplied.add(name);
    globals.set(name as string, value);
    return value;
  };
  globals.supplier = {
    missing: (name) => supply(name) ?? supplier?.missing(name),
    complete() {
      for (const name of ["BrainManager", ...CLASSES.keys()])
        if (globals.get(name as string) === undefined) supply(name);
      supplier?.complete?.();
    },
  };
  globals.set("NODE_COUNT", 0);
  game.service(NodeFunctions);
}
