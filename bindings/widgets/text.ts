import { get, isTable, items, type List, set, truthy } from "../../lua/index.js";
import { charactersOf } from "../engine/utf8.js";
import { numeric, or, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { channels, type Colour, listOf } from "./create.js";
import { Widget } from "./widget.js";
import type { WidgetEntity } from "./widget/tree.js";

/** A piece of text. Fonts are not read, so its width is an estimate. */
export class Text extends Widget {
  declare inst: WidgetEntity<"TextWidget">;
  declare font?: string;
  declare size: number;
  declare colour: Colour;
  /** What `SetString` was given. */
  declare string?: string;
  declare original_size?: number;
  declare target_font_size?: number;

  override _ctor(font?: string, size?: number, text?: string, colour?: Colour): void {
    super._ctor("Text");
    this.inst.entity.AddTextWidget();
    this.inst.TextWidget.SetFont((this.font = font));
    this.SetSize(size);
    this.SetColour(colour ?? [1, 1, 1, 1]);
    if (text !== undefined) this.SetString(text);
  }

  /** Its name and its text. */
  override __tostring(): string {
    return `${this.name} - ${tostring(this.string ?? "")}`;
  }

  /** Sets the text. */
  SetString(text?: Value): void {
    this.string = text as string;
    this.inst.TextWidget.SetString(or(text as string | undefined, ""));
  }

  /** The text as it is shown. */
  GetString(): string {
    return this.inst.TextWidget.GetString();
  }

  /** Sets the colour, from four numbers or a table of them. */
  SetColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.colour = listOf(r, g, b, a);
    this.inst.TextWidget.SetColour(...channels(this.colour));
  }

  /** A copy of the colour. */
  GetColour(): Colour {
    return this.game.table(items(this.colour));
  }

  /** Draws it white, with this alpha. */
  SetAlpha(alpha?: number): void {
    this.inst.TextWidget.SetColour(1, 1, 1, alpha);
  }

  /** Changes the colour's alpha. */
  UpdateAlpha(alpha?: number): void {
    set(this.colour, 4, alpha);
    this.inst.TextWidget.SetColour(...channels(this.colour));
  }

  /** Fades it and its descendants. */
  override SetFadeAlpha(alpha: number, skipChildren?: boolean): void {
    if (!truthy(this.can_fade_alpha)) return;
    const [r, g, b, a] = channels(this.colour);
    this.inst.TextWidget.SetColour(r, g, b, a * alpha);
    super.SetFadeAlpha(alpha, skipChildren);
  }

  /** Sets the font. */
  SetFont(font?: string): void {
    this.inst.TextWidget.SetFont((this.font = font));
  }

  /** Sets the font's size. */
  SetSize(size?: Value): void {
    this.inst.TextWidget.SetSize((this.size = numeric(size, "size")));
  }

  /** The font's size. */
  GetSize(): number {
    return this.size;
  }

  /** The size of its box. */
  GetRegionSize(): [width: number, height: number] {
    return this.inst.TextWidget.GetRegionSize();
  }

  /** Shows as much of the first line as fits, and tells whether that was all of it. */
  SetTruncatedString(text?: string, maxWidth?: number, maxChars?: number, ellipsis?: Value): boolean {
    const shown = this.inst.TextWidget;
    const tail = typeof ellipsis === "string" ? ellipsis : truthy(ellipsis) ? "..." : "";
    const all = charactersOf(tostring(text ?? "").split(/[\n\v\f\r]/)[0]);
    let count = Math.max(0, Math.min(all.length, maxChars ?? Infinity));
    for (; ; count--) {
      shown.SetString(all.slice(0, count).join("") + (count < all.length ? tail : ""));
      if (count <= 0 || shown.GetRegionSize()[0] <= (maxWidth ?? Infinity)) return count === all.length;
    }
  }

  /** Breaks the text into at most `maxLines` lines, at spaces where it can, and tells how many it took. */
  SetMultilineTruncatedString(
    text: string | undefined,
    maxLines: number,
    maxWidth?: Value,
    maxChars?: number,
    ellipsis?: Value,
  ): number {
    const widths = isTable(maxWidth) ? items(maxWidth as List<number>) : [maxWidth as number | undefined];
    const lines: string[] = [];
    let rest = tostring(text ?? "");
    do {
      const isLast = lines.length + 1 >= maxLines;
      this.SetTruncatedString(rest, widths[lines.length] ?? widths.at(-1), maxChars, isLast && ellipsis);
      const fitted = this.GetString();
      const gap = /^(?:[\n-\r]|[ \t]+|$)/.exec(rest.slice(fitted.length))?.[0];
      const line = isLast || gap !== undefined ? fitted : (/^.*[ \t]/.exec(fitted)?.[0] ?? fitted);
      const used = line.length + (gap?.length ?? 0);
      lines.push(line);
      rest = isLast || used === 0 ? "" : rest.slice(used);
    } while (rest !== "");
    this.inst.TextWidget.SetString(lines.join("\n"));
    return lines.length;
  }

  /** Remembers the present size as the one to shrink from. */
  UpdateOriginalSize(): void {
    this.original_size = this.size;
  }

  /** Sets the text, and shrinks the font until it fits. */
  SetAutoSizingString(text: string | undefined, maxWidth: number, mayGrow?: boolean): void {
    this.SetString(text);
    this.inst.TextWidget.ResetRegionSize();
    this.target_font_size = this.GetSize();
    const scale = maxWidth / this.GetRegionSize()[0];
    if (scale < 1 || truthy(mayGrow)) this.SetSize(this.target_font_size * scale);
  }

  /** Undoes the shrinking. */
  RemoveAutoSizing(): void {
    this.SetSize(get(this, "target_font_size"));
    this.target_font_size = undefined;
  }

  /** Gives it a box. */
  SetRegionSize(width?: number, height?: number): void {
    this.inst.TextWidget.SetRegionSize(width, height);
  }

  /** Lets the box fit the text again. */
  ResetRegionSize(): void {
    this.inst.TextWidget.ResetRegionSize();
  }

  /** Narrows the letters. */
  SetHorizontalSqueeze(squeeze?: number): void {
    this.inst.TextWidget.SetHorizontalSqueeze(squeeze);
  }

  /** Aligns it up or down in its box. */
  SetVAlign(anchor?: number): void {
    this.inst.TextWidget.SetVAnchor(anchor);
  }

  /** Aligns it left or right in its box. */
  SetHAlign(anchor?: number): void {
    this.inst.TextWidget.SetHAnchor(anchor);
  }

  /** Sets whether long lines wrap. */
  EnableWordWrap(enable?: boolean): void {
    this.inst.TextWidget.EnableWordWrap(enable);
  }

  /** Sets whether spaces wrap too. */
  EnableWhitespaceWrap(enable?: boolean): void {
    this.inst.TextWidget.EnableWhitespaceWrap(enable);
  }
}
