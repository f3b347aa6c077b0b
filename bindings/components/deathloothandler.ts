import { insert, items, type List } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

interface SavedLoot {
  level?: number;
  loot?: List<string>;
  add_component_if_missing?: boolean;
}

/** Keeps the loot that a dead creature has yet to drop. */
export class DeathLootHandler extends Component {
  /** How much of its loot it has dropped. 0 is none. */
  declare level: number;
  declare loot: List<string>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.level = 0;
    this.loot = [];
  }

  /** Adds prefabs to its loot. */
  StoreLoot(prefabs: List<string>): void {
    for (const prefab of items(prefabs)) insert(this.loot, prefab);
  }

  /** The prefabs that it keeps. */
  GetLoot(): List<string> {
    return this.loot;
  }

  /** Sets how much of its loot it has dropped. */
  SetLevel(level: number): void {
    this.level = level;
  }

  /** How much of its loot it has dropped. */
  GetLevel(): number {
    return this.level;
  }

  OnSave(): SavedLoot | undefined {
    return this.level > 0 ? { level: this.level, loot: this.loot, add_component_if_missing: true } : undefined;
  }

  OnLoad(data?: SavedLoot): void {
    this.level = data?.level ?? 0;
    this.loot = data?.loot ?? [];
  }
}
