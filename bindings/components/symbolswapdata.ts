import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or, tostring } from "../lua-values.js";

/** Says which art stands for a heavy object while something else holds it. */
export class SymbolSwapData extends Component {
  declare build?: string;
  declare symbol?: string;
  /** Whether the build is a skin. */
  declare is_skinned?: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Sets the art. */
  SetData(build?: string, symbol?: string, skinned?: boolean): void {
    this.build = build;
    this.symbol = symbol;
    this.is_skinned = skinned;
  }

  GetDebugString(): string {
    return (["build", "symbol", "is_skinned"] as const)
      .map((key) => `${key}:${tostring(or(this[key], ""))}`)
      .join(", ");
  }
}
