import { invoke } from "../../lua/index.js";
import { clamp, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { Spinner } from "./spinner.js";

/** Chooses a whole number in a range. */
export class NumericSpinner extends Spinner {
  declare min: number;
  declare max: number;

  override _ctor(...[min, max, width, height, font, atlas, textures, editable, lean]: Value[]): void {
    Object.assign(this, { min, max });
    super._ctor(
      [],
      width as number,
      height as number,
      font as object,
      editable as boolean,
      atlas as string,
      textures as object,
      lean as boolean,
    );
    if (editable) invoke(this.text, "SetCharacterFilter", "0123456789");
  }

  /** The number, or the one that has been typed in its place. */
  override GetSelectedIndex(): number {
    const typed = this.editable && !this.updating ? parseInt(this.GetText()) : NaN;
    if (!Number.isNaN(typed)) this.selectedIndex = clamp(typed, this.min, this.max);
    return this.selectedIndex;
  }

  /** The number. */
  override GetSelected(): Value {
    return this.GetSelectedIndex();
  }

  /** The number. */
  override GetSelectedData(): Value {
    return this.GetSelected();
  }

  /** The number as text. */
  override GetSelectedText(): [text: string] {
    return [tostring(this.GetSelected())];
  }

  /** The least number. */
  override MinIndex(): number {
    return this.min;
  }

  /** The greatest number. */
  override MaxIndex(): number {
    return this.max;
  }
}
