import type { Value } from "../types.js";
import { Button } from "./button.js";
import { add } from "./create.js";
import type { Image } from "./image.js";

/** A button that is only its label. */
export class TextButton extends Button {
  declare image: Image;

  override _ctor(): void {
    super._ctor();
    this.image = add(this, "image", "images/ui.xml", "blank.tex");
    this.SetFont(this.G.DEFAULTFONT);
    this.SetTextSize(30);
    this.SetTextColour(0.9, 0.8, 0.6, 1);
    this.SetTextFocusColour(1, 1, 1, 1);
  }

  /** The size of the area that can be clicked. */
  GetSize(): [width: number, height: number] {
    return this.image.GetSize();
  }

  /** Sets its label, and fits that area to it. */
  override SetText(label?: string): void {
    super.SetText(label);
    this.image.SetSize(...this.text.GetRegionSize());
  }

  /** The same as `SetTextColour`. */
  SetColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.SetTextColour(r, g, b, a);
  }

  /** The same as `SetTextFocusColour`. */
  SetOverColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.SetTextFocusColour(r, g, b, a);
  }
}
