import { truthy } from "../../lua/index.js";
import type { Value } from "../types.js";
import { EngineClock } from "./clock.js";
import { answering, type Answers, Part } from "./object.js";

export interface Light {
  EnableClientModulation(enable?: boolean): void;
  SetColour(r: number, g: number, b: number): void;
  SetDisableOnSceneRemoval(disable?: boolean): void;
  SetFalloff(falloff: number): void;
  SetIntensity(intensity: number): void;
  SetRadius(radius: number): void;
}

/** A light. It keeps its settings, and lights nothing. */
export class Light extends Part {
  private enabled = true;

  /** Turns it on or off. */
  Enable(enable?: Value): void {
    this.enabled = truthy(enable);
  }

  /** Whether it is on. */
  IsEnabled(): boolean {
    return this.enabled;
  }

  /** Its radius. */
  GetRadius(): number {
    return this.given("SetRadius", [0])[0];
  }

  /** How far it reaches, which is taken to be its radius. */
  GetCalculatedRadius(): number {
    return this.given("SetRadius", [0])[0];
  }

  /** Its intensity. */
  GetIntensity(): number {
    return this.given("SetIntensity", [0])[0];
  }

  /** Its falloff. */
  GetFalloff(): number {
    return this.given("SetFalloff", [0])[0];
  }

  /** Its colour. */
  GetColour(): [r: number, g: number, b: number] {
    return this.given<[number, number, number]>("SetColour", [1, 1, 1]);
  }

  /** Whether it goes out when its entity leaves the scene. */
  GetDisableOnSceneRemoval(): boolean {
    return this.given("SetDisableOnSceneRemoval", [true])[0];
  }
}

export interface LightWatcher {
  GetLightAngle(): number;
  GetLightValue(): number;
  GetTimeInDark(): number;
  IsInLight(): boolean;
  SetDarkThresh(threshold?: number): void;
  SetLightThresh(threshold?: number): void;
  SetMinLightThresh(threshold?: number): void;
}

/** Senses light and dark. Everything is always fully lit. */
export class LightWatcher extends Part {
  static override readonly answers: Answers = {
    ...answering(0, "GetLightAngle GetTimeInDark"),
    GetLightValue: 1,
    IsInLight: true,
  };

  /** Seconds since it was last in the dark. */
  GetTimeInLight(): number {
    return this.game.service(EngineClock).seconds;
  }
}
