import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** A player's skills. A player starts with none, and the skill trees are not built in, so learning one is unsupported. */
export class SkillTreeUpdater extends Component {
  declare silent?: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Whether it has learned a skill. A test can replace this to grant one. */
  IsActivated(_skill?: string): boolean {
    return false;
  }

  /** The skills that it has learned, or nil for none. */
  GetActivatedSkills(): undefined {
    return undefined;
  }

  /** How many of its skills have a tag. */
  CountSkillTag(_tag?: string): number {
    return 0;
  }

  /** Whether any of its skills has a tag. */
  HasSkillTag(tag?: string): boolean {
    return this.CountSkillTag(tag) > 0;
  }

  /** Sets whether changes of skill are kept from the network. */
  SetSilent(silent?: boolean): void {
    this.silent = silent;
  }
}
