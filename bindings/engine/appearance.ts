import type { Value } from "../types.js";
import { hashOf, isName, sameName } from "./hash.js";
import { type Answers, type Name, Part } from "./object.js";
import { FACING_DOWN } from "./transform.js";

export interface Appearance {
  AddOverrideBuild(build?: Name): void;
  AnimateWhilePaused(animate?: boolean): void;
  AssignItemSkins(userid?: Name, ...skins: Name[]): void;
  BuildHasSymbol(symbol?: Name): boolean;
  ClearBloomEffectHandle(): void;
  ClearDefaultEffectHandle(): void;
  ClearOverrideBuild(build?: Name): void;
  ClearSymbolBloom(symbol?: Name): void;
  ClearSymbolExchanges(): void;
  GetCurrentFacing(): number;
  GetVisualBB(): [left: number, bottom: number, right: number, top: number];
  Hide(layer?: Name): void;
  HideSymbol(symbol?: Name): void;
  MakeFacingDirty(): void;
  OverrideBrightness(brightness?: number): void;
  OverrideHue(hue?: number): void;
  OverrideMultColour(r?: number, g?: number, b?: number, a?: number): void;
  OverrideSaturation(saturation?: number): void;
  OverrideShade(shade?: number): void;
  SetAddColour(r: number, g: number, b: number, a?: number): void;
  SetBloomEffectHandle(shader?: string): void;
  SetBrightness(brightness: number): void;
  SetClientSideBuildOverrideFlag(flag?: Name, on?: boolean): void;
  SetClientsideBuildOverride(flag?: Name, build?: Name, replacement?: Name): void;
  SetDefaultEffectHandle(shader?: string): void;
  SetDepthBias(bias?: number): void;
  SetDepthTestEnabled(enabled?: boolean): void;
  SetDepthWriteEnabled(enabled?: boolean): void;
  SetErosionParallax(enabled?: boolean): void;
  SetErosionParams(erosion?: number, cutoff?: number, intensity?: number): void;
  SetFinalOffset(offset?: number): void;
  SetFloatParams(x?: number, y?: number, z?: number): void;
  SetForceSinglePass(single?: boolean): void;
  SetHatOffset(x?: number, y?: number): void;
  SetHaunted(haunted?: boolean): void;
  SetHighlightColour(r?: number, g?: number, b?: number, a?: number): void;
  SetHue(hue: number): void;
  SetInheritsSortKey(inherits?: boolean): void;
  SetLayer(layer: number): void;
  SetLightOverride(light: number): void;
  SetManualBB(x?: number, y?: number, width?: number, height?: number): void;
  SetMultColour(r: number, g: number, b: number, a?: number): void;
  SetMultiSymbolExchange(symbol?: Name, other?: Name): void;
  SetOceanBlendParams(tint?: number): void;
  SetOrientation(orientation?: number, degrees?: number): void;
  SetRayTestOnBB(enabled?: boolean): void;
  SetSaturation(saturation: number): void;
  SetScale(x: number, y?: number): void;
  SetSortOrder(order: number): void;
  SetSortWorldOffset(x?: number, y?: number, z?: number): void;
  SetSymbolBloom(symbol?: Name): void;
  SetSymbolBrightness(symbol?: Name, brightness?: number): void;
  SetSymbolExchange(symbol?: Name, other?: Name): void;
  SetSymbolHue(symbol?: Name, hue?: number): void;
  SetSymbolLightOverride(symbol?: Name, light?: number): void;
  SetSymbolSaturation(symbol?: Name, saturation?: number): void;
  SetUILightParams(a?: number, b?: number, c?: number, d?: number): void;
  SetWorldSpaceAmbientLightPos(x?: number, y?: number, z?: number): void;
  Show(layer?: Name): void;
  ShowSymbol(symbol?: Name): void;
  UseColourCube(use?: boolean): void;
  UseHeadHatExchange(use?: boolean): void;
  UsePointFiltering(use?: boolean): void;
}

interface SymbolLook {
  override?: [build: Name, symbol: Name];
  mult?: Colour;
  add?: Colour;
}

type Colour = [r: number, g: number, b: number, a: number];

/** How an animated entity looks. Nothing is drawn, but scripts read much of it back. */
export abstract class Appearance extends Part {
  static override readonly answers: Answers = {
    BuildHasSymbol: true,
    GetCurrentFacing: FACING_DOWN,
    GetVisualBB: [-1, -1, 1, 1],
  };

  bank: Name | undefined = undefined;
  build: Name | undefined = undefined;
  skin: Name | undefined = undefined;
  private symbols: Map<number, SymbolLook> | undefined = undefined;

  /** Picks the set of animations. */
  SetBank(bank?: Name): void {
    this.bank = bank;
  }

  /** The set of animations. */
  GetCurrentBankName(): Name {
    return this.bank ?? "";
  }

  /** The hash of the set of animations. */
  GetBankHash(): number {
    return hashOf(this.bank ?? "");
  }

  /** Picks the art. */
  SetBuild(build?: Name): void {
    this.build = build;
  }

  /** The art. */
  GetBuild(): Name {
    return this.build ?? "";
  }

  /** Picks a skin, and the art to fall back on. */
  SetSkin(skin?: Name, fallback?: Name): void {
    this.skin = skin;
    this.build ??= fallback;
  }

  /** The skin, or an empty string. */
  GetSkinBuild(): Name {
    return this.skin ?? "";
  }

  /** Draws `symbol` as the symbol `other` of `build`. */
  OverrideSymbol(symbol?: Name, build?: Name, other?: Name): void {
    this.lookOf(symbol).override = [build ?? "", other ?? ""];
  }

  /** Draws `symbol` as the symbol `other` of a skin. */
  OverrideSkinSymbol(symbol?: Name, skin?: Name, other?: Name): void {
    this.lookOf(symbol).override = [skin ?? "", other ?? ""];
  }

  /** Draws `symbol` as the symbol `other` of an item's skin. */
  OverrideItemSkinSymbol(symbol?: Name, skin?: Name, other?: Name, _guid?: Value, _fallback?: Name): void {
    this.lookOf(symbol).override = [skin ?? "", other ?? ""];
  }

  /** Draws `symbol` as itself again. */
  ClearOverrideSymbol(symbol?: Name): void {
    if (this.symbols !== undefined) this.lookOf(symbol).override = undefined;
  }

  /** Draws every symbol as itself again. */
  ClearAllOverrideSymbols(): void {
    for (const look of this.symbols?.values() ?? []) look.override = undefined;
  }

  /** The hashes of the build and symbol that stand in for `symbol`, if any do. */
  GetSymbolOverride(symbol?: Name): [build?: number, symbol?: number] {
    const { override } = this.lookOf(symbol);
    return override === undefined ? [] : [hashOf(override[0]), hashOf(override[1])];
  }

  /** Whether `symbol` is overridden from `build`. */
  CompareSymbolBuilds(symbol?: Name, build?: Name): boolean {
    return sameName(this.lookOf(symbol).override?.[0], build);
  }

  /** Multiplies one symbol's colour. */
  SetSymbolMultColour(symbol?: Name, r: number = 1, g: number = 1, b: number = 1, a: number = 1): void {
    this.lookOf(symbol).mult = [r, g, b, a];
  }

  /** What one symbol's colour is multiplied by. */
  GetSymbolMultColour(symbol?: Name): [r: number, g: number, b: number, a: number] {
    return this.lookOf(symbol).mult ?? [1, 1, 1, 1];
  }

  /** Adds to one symbol's colour. */
  SetSymbolAddColour(symbol?: Name, r: number = 0, g: number = 0, b: number = 0, a: number = 0): void {
    this.lookOf(symbol).add = [r, g, b, a];
  }

  /** What is added to one symbol's colour. */
  GetSymbolAddColour(symbol?: Name): [r: number, g: number, b: number, a: number] {
    return this.lookOf(symbol).add ?? [0, 0, 0, 0];
  }

  /** Where a symbol is, and that it was found. With no art, every symbol is where the entity is. */
  GetSymbolPosition(_symbol?: Name, ..._offset: number[]): [x: number, y: number, z: number, found: boolean] {
    return [this.entity.worldX, this.entity.worldY, this.entity.worldZ, true];
  }

  /** What the colour is multiplied by. */
  GetMultColour(): [r: number, g: number, b: number, a: number] {
    return this.given<Colour>("SetMultColour", [1, 1, 1, 1]);
  }

  /** What is added to the colour. */
  GetAddColour(): [r: number, g: number, b: number, a: number] {
    return this.given<Colour>("SetAddColour", [0, 0, 0, 0]);
  }

  /** The scale of the art. */
  GetScale(): [x: number, y: number] {
    return this.given<[number, number]>("SetScale", [1, 1]);
  }

  /** The layer that it is drawn in. */
  GetLayer(): number {
    return this.given("SetLayer", [3])[0];
  }

  /** Its order within its layer. */
  GetSortOrder(): number {
    return this.given("SetSortOrder", [0])[0];
  }

  /** How much it glows in the dark. */
  GetLightOverride(): number {
    return this.given("SetLightOverride", [0])[0];
  }

  /** Its shift of hue. */
  GetHue(): number {
    return this.given("SetHue", [0])[0];
  }

  /** Its brightness. */
  GetBrightness(): number {
    return this.given("SetBrightness", [1])[0];
  }

  /** Its saturation. */
  GetSaturation(): number {
    return this.given("SetSaturation", [1])[0];
  }

  private lookOf(symbol: unknown): SymbolLook {
    const key = isName(symbol) ? hashOf(symbol) : -1;
    let look = this.symbols?.get(key);
    if (look === undefined) (this.symbols ??= new Map()).set(key, (look = {}));
    return look;
  }
}
