// The renderer's settings.
import type { Value } from "../types.js";
import { Handles } from "./handles.js";
import { answering, type Answers, type Name, Part, Recorder } from "./object.js";

export const SCREEN_WIDTH = 1280;
export const SCREEN_HEIGHT = 720;

export interface PostProcessor {
  EnablePostProcessEffect(effect?: number, enable?: boolean): boolean;
  SetBasePostProcessEffect(effect?: number): void;
  SetBloomSamplerParams(...settings: Value[]): void;
  SetColourCubeSamplerEffect(sampler?: number): void;
  SetEffectUniformVariables(effect?: number, ...uniforms: number[]): void;
  SetPostProcessEffectAfter(effect?: number, other?: number): boolean;
  SetPostProcessEffectBefore(effect?: number, other?: number): boolean;
  SetSamplerEffectFilter(sampler?: number, ...filters: number[]): void;
  SetSamplerEffectState(sampler?: number, ...state: Value[]): void;
  SetTextureSampler(sampler?: number, texture?: string): void;
  SetTextureSamplerFilter(sampler?: number, ...filters: number[]): void;
  SetTextureSamplerState(sampler?: number, ...state: Value[]): void;
  SetUniformVariable(uniform?: number, ...values: Value[]): void;
}

/** The effects on the whole screen. The scripts add the methods for each effect. */
export class PostProcessor extends Part {
  static override readonly answers: Answers = answering(
    true,
    "EnablePostProcessEffect SetPostProcessEffectAfter SetPostProcessEffectBefore",
  );

  /** A handle for an effect. @inert */
  AddPostProcessEffect(_shader?: string): number {
    return this.game.service(Handles).next();
  }

  /** A handle for an effect's sampler. @inert */
  AddSampler(..._settings: Value[]): number {
    return this.game.service(Handles).next();
  }

  /** A handle for a sampler that runs a shader. @inert */
  AddSamplerEffect(..._settings: Value[]): number {
    return this.game.service(Handles).next();
  }

  /** A handle for a sampler of a texture. @inert */
  AddTextureSampler(_texture?: string): number {
    return this.game.service(Handles).next();
  }

  /** A handle for a shader's variable. @inert */
  AddUniformVariable(_name?: string, _size?: number): number {
    return this.game.service(Handles).next();
  }
}

export interface ShadowManager {
  SetTexture(texture?: string): void;
}

/** The texture of all shadows. */
export class ShadowManager extends Part {}

export interface FontManager {
  RegisterFont(font?: Name): void;
}

/** The fonts. */
export class FontManager extends Part {}

export interface GraphicsOptions {
  DisableLightMapComponent(): void;
  DisableStencil(): void;
  EnableLightMapComponent(): void;
  EnableStencil(): void;
  GetCurrentDisplayModeID(display?: number): number;
  GetDisplayMode(display?: number, mode?: number): [width: number, height: number];
  GetDisplayName(display?: number): string;
  GetFullscreenDisplayID(): number;
  GetFullscreenDisplayRefreshRate(): number;
  GetNumDisplayModes(display?: number): number;
  GetNumDisplays(): number;
  GetNumRefreshRates(display?: number, mode?: number): number;
  GetRefreshRate(display?: number, mode?: number, index?: number): number;
  GetSmallTexturesModeSettingValue(): boolean;
  IsBloomEnabled(): boolean;
  IsDistortionEnabled(): boolean;
  IsFullScreen(): boolean;
  IsFullScreenEnabled(): boolean;
  IsSmallTexturesMode(): boolean;
  SetBloomEnabled(enabled?: boolean): void;
  SetDisplayMode(...mode: Value[]): void;
  SetDistortionEnabled(enabled?: boolean): void;
  SetSmallTexturesMode(small?: boolean): void;
  ToggleFullScreen(): void;
}

/** The display: one window of 1280 by 720. */
export class GraphicsOptions extends Part {
  static override readonly answers: Answers = {
    ...answering(0, "GetCurrentDisplayModeID GetFullscreenDisplayID"),
    ...answering(1, "GetNumDisplayModes GetNumDisplays GetNumRefreshRates"),
    ...answering(60, "GetFullscreenDisplayRefreshRate GetRefreshRate"),
    ...answering(false, "GetSmallTexturesModeSettingValue IsBloomEnabled IsDistortionEnabled IsSmallTexturesMode"),
    ...answering(false, "IsFullScreen IsFullScreenEnabled"),
    GetDisplayMode: [SCREEN_WIDTH, SCREEN_HEIGHT],
    GetDisplayName: "",
  };
}

export interface ShadeRenderer {
  Enable(enable?: boolean): void;
  RemoveShade(kind?: number, shade?: number): void;
  SetShadeMaxRotation(kind?: number, degrees?: number): void;
  SetShadeMaxTranslation(kind?: number, distance?: number): void;
  SetShadeRotationSpeed(kind?: number, speed?: number): void;
  SetShadeStrength(kind?: number, strength?: number): void;
  SetShadeTexture(kind?: number, texture?: string): void;
  SetShadeTranslationSpeed(kind?: number, speed?: number): void;
  Update(dt?: number): void;
}

/** The shade under canopies. */
export class ShadeRenderer extends Recorder {
  /** A handle for a kind of shade. @inert */
  CreateShadeType(): number {
    return this.game.service(Handles).next();
  }

  /** A handle for a patch of shade. @inert */
  SpawnShade(_kind?: number, ..._place: number[]): number {
    return this.game.service(Handles).next();
  }
}
