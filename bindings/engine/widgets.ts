// What widgets draw with.
import { formatNumber, truthy } from "../../lua/index.js";
import { clamp } from "../lua-values.js";
import type { Value } from "../types.js";
import { type Name, Part } from "./object.js";
import { charactersOf } from "./utf8.js";

/** The art is not read, so a picture has this size until it is given one. */
const PICTURE_SIZE = 64;
/** Nor are the fonts, so every letter is this share of the font's size wide. */
const LETTER_WIDTH = 0.35;
const KEY_BACKSPACE = 8;
const KEY_DELETE = 127;
const KEY_RIGHT = 275;
const KEY_LEFT = 276;

function textOf(value: unknown): string {
  return typeof value === "string" ? value : typeof value === "number" ? formatNumber(value) : "";
}

export interface ImageWidget {
  EnableEffectParams(enable?: boolean): void;
  EnableEffectParams2(enable?: boolean): void;
  SetAlphaRange(min?: number, max?: number): void;
  SetBlendMode(mode?: number): void;
  SetEffect(shader?: string): void;
  SetEffectParams(...values: number[]): void;
  SetEffectParams2(...values: number[]): void;
  SetHAnchor(anchor?: number): void;
  SetRadiusForRayTraces(radius?: number): void;
  SetSize(width?: number, height?: number): void;
  SetTexture(atlas?: Name, image?: Name, fallback?: Name): void;
  SetTextureHandle(handle?: number): void;
  SetTint(r?: number, g?: number, b?: number, a?: number): void;
  SetUVMode(mode?: number): void;
  SetUVScale(x?: number, y?: number): void;
  SetVAnchor(anchor?: number): void;
}

/** A widget's picture. */
export class ImageWidget extends Part {
  /** The size that it was given, or 64 by 64. */
  GetSize(): [width: number, height: number] {
    return this.given<[number, number]>("SetSize", [PICTURE_SIZE, PICTURE_SIZE]);
  }
}

export interface TextWidget {
  EnableWhitespaceWrap(enable?: boolean): void;
  EnableWordWrap(enable?: boolean): void;
  HasOverflow(): boolean;
  SetColour(r?: number, g?: number, b?: number, a?: number): void;
  SetEditCursorColour(r?: number, g?: number, b?: number, a?: number): void;
  SetFont(font?: Name): void;
  SetHAnchor(anchor?: number): void;
  SetHorizontalSqueeze(squeeze?: number): void;
  SetSize(size?: number): void;
  SetVAnchor(anchor?: number): void;
  ShowEditCursor(show?: boolean): void;
}

/** A widget's text. */
export class TextWidget extends Part {
  static override readonly answers = { HasOverflow: false };

  text = "";
  private region: [number, number] | undefined = undefined;

  /** Sets the text. */
  SetString(text?: Name): void {
    this.text = textOf(text);
  }

  /** The text. */
  GetString(): string {
    return this.text;
  }

  /** Gives the text a box. */
  SetRegionSize(width: number = 0, height: number = 0): void {
    this.region = [width, height];
  }

  /** Lets the box fit the text again. */
  ResetRegionSize(): void {
    this.region = undefined;
  }

  /** The box that it was given, or an estimate from its length and font size. */
  GetRegionSize(): [width: number, height: number] {
    if (this.region !== undefined) return [...this.region];
    const [size] = this.given("SetSize", [20]);
    const lines = this.text.split("\n");
    return [
      lines.reduce((longest, line) => Math.max(longest, line.length), 0) * size * LETTER_WIDTH,
      lines.length * size,
    ];
  }
}

export interface TextEditWidget {
  EnableScrollEditWindow(enable?: boolean): void;
  OnKeyUp(key?: number): void;
  SetPassword(hidden?: boolean): void;
}

/** The editing of a widget's text, which it keeps in step. */
export class TextEditWidget extends Part {
  private characters: string[] = [];
  private cursor = 0;
  private upperCase = false;

  /** Sets the text, with the cursor at its end. */
  SetString(text?: Name): void {
    this.characters = [];
    this.cursor = 0;
    this.edit(0, 0, textOf(text));
  }

  /** The text. */
  GetString(): string {
    return this.characters.join("");
  }

  /** Moves the cursor to after that many characters. */
  SetEditCursorPos(position: number = 0): void {
    this.cursor = clamp(Math.trunc(position), 0, this.characters.length);
  }

  /** How many characters come before the cursor. */
  GetEditCursorPos(): number {
    return this.cursor;
  }

  /** Makes what is typed upper case. */
  SetForceUpperCase(force?: Value): void {
    this.upperCase = truthy(force);
  }

  /** Types at the cursor. */
  OnTextInput(text?: Name): void {
    const typed = textOf(text);
    this.edit(this.cursor, 0, this.upperCase ? typed.replace(/[a-z]+/g, (run) => run.toUpperCase()) : typed);
  }

  /** Handles backspace, delete, left and right. */
  OnKeyDown(key?: number): void {
    if (key === KEY_BACKSPACE && this.cursor > 0) this.edit(this.cursor - 1, 1, "");
    else if (key === KEY_DELETE) this.edit(this.cursor, 1, "");
    else if (key === KEY_LEFT) this.cursor = Math.max(this.cursor - 1, 0);
    else if (key === KEY_RIGHT) this.cursor = Math.min(this.cursor + 1, this.characters.length);
  }

  private edit(at: number, count: number, text: string): void {
    const added = charactersOf(text);
    this.characters = [...this.characters.slice(0, at), ...added, ...this.characters.slice(at + count)];
    this.cursor = at + added.length;
    const shown = this.entity.parts.TextWidget;
    if (shown !== undefined) shown.text = this.characters.join("");
  }
}

export interface VideoWidget {
  GetSize(): [width: number, height: number];
  IsDone(): boolean;
  Load(path?: string): void;
  Pause(): void;
  Play(): void;
  SetHAnchor(anchor?: number): void;
  SetSize(width?: number, height?: number): void;
  SetTint(r?: number, g?: number, b?: number, a?: number): void;
  SetVAnchor(anchor?: number): void;
  Stop(): void;
}

/** A widget's video, which is always over. */
export class VideoWidget extends Part {
  static override readonly answers = { GetSize: [PICTURE_SIZE, PICTURE_SIZE], IsDone: true };
}
