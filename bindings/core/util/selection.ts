import { Functions } from "../../base.js";
import type { Entity } from "../entityscript.js";

/** The entity that console commands act on. */
export class Selection extends Functions {
  private selected: Entity | undefined;

  /** Selects an entity. nil, or a removed one, selects nothing. */
  SetDebugEntity(inst?: Entity): void {
    this.selected = inst?.IsValid() ? inst : undefined;
  }

  /** The selected entity. */
  GetDebugEntity(): Entity | undefined {
    return this.selected;
  }

  /** The selected entity, as the console asks for it. @lua */
  c_sel(): Entity | undefined {
    return this.GetDebugEntity();
  }
}
