import { type Dict, entries, get, set } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { sprintf } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { productList, type SourceModifierList } from "./modifiers.js";

/** Factors for damage, each of which applies against entities with a tag. */
export abstract class TagFactors extends Component {
  declare tags: Dict<string, SourceModifierList>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.tags = {};
  }

  GetDebugString(): string | undefined {
    return (
      entries(this.tags)
        .map(([tag, factors]) => sprintf("\n\t[%s] %f", tag, factors.Get()))
        .join("") || undefined
    );
  }

  protected add(tag: string, source: Value, factor?: number, key?: Value): void {
    if (!get(this.tags, tag)) set(this.tags, tag, productList(this.inst));
    get(this.tags, tag)!.SetModifier(source, factor, key);
  }

  protected remove(tag: string, source: Value, key?: Value): void {
    const factors = get(this.tags, tag);
    factors?.RemoveModifier(source, key);
    if (factors?.IsEmpty()) set(this.tags, tag, undefined);
  }

  protected against(one: Entity | undefined, another?: Entity): number {
    const matching = one ? entries(this.tags).filter(([tag]) => one.HasTag(tag) || another?.HasTag(tag)) : [];
    return matching.reduce((total, [, factors]) => total * factors.Get(), 1);
  }
}
