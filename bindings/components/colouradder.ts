import { type Dict, get, items, type List, set } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, dictKeys, dictValues } from "../lua-values.js";
import type { Value } from "../types.js";
import { Tinting } from "./shared/tinting.js";

type Colour = [red: number, green: number, blue: number, alpha: number];

/** Sums the colours that sources add to an entity. */
export class ColourAdder extends Tinting {
  declare colourstack: Dict<Value, List<number>>;
  declare colour: List<number>;

  _ctor(inst: Entity): void {
    this.begin(inst, (source) => this.PopColour(source));
    this.colourstack = {};
    this.colour = [0, 0, 0, 0];
  }

  OnRemoveFromEntity(): void {
    this.end(dictKeys(this.colourstack));
  }

  /** The colour that it shows. */
  GetCurrentColour(): [red: number, green: number, blue: number, alpha: number] {
    return items(this.colour) as Colour;
  }

  /** The sum of its sources' colours, each part held within 0 and 1. */
  CalculateCurrentColour(): [red: number, green: number, blue: number, alpha: number] {
    const colours = dictValues(this.colourstack);
    return [1, 2, 3, 4].map((i) =>
      clamp(
        colours.reduce((sum, colour) => sum + (get(colour, i) ?? 0), 0),
        0,
        1,
      ),
    ) as Colour;
  }

  /** Sets the colour that `source` adds. All zeros take it away. */
  PushColour(source?: Value, red?: number, green?: number, blue?: number, alpha?: number): void {
    const colour = [red, green, blue, alpha];
    if (source === undefined || colour.includes(undefined)) return;
    if (colour.every((value) => value === 0)) return this.PopColour(source);
    if (!get(this.colourstack, source)) this.watch(source, true);
    set(this.colourstack, source, colour as Colour);
    this.refresh();
  }

  /** Takes away the colour that `source` adds. */
  PopColour(source?: Value): void {
    if (!get(this.colourstack, source)) return;
    this.watch(source, false);
    set(this.colourstack, source, undefined);
    this.refresh();
  }

  protected passOn(child: Entity): void {
    if (child.components.colouradder) child.components.colouradder.PushColour(this.inst, ...this.GetCurrentColour());
    else child.AnimState?.SetAddColour(...this.GetCurrentColour());
  }

  protected withdraw(child: Entity): void {
    child.components.colouradder?.PopColour(this.inst);
  }

  private refresh(): void {
    const colour = this.CalculateCurrentColour();
    this.colour = colour;
    this.inst.AnimState?.SetAddColour(...colour);
    this.passOnToAll();
  }
}
