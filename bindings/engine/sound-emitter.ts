import type { Entity } from "../core/entityscript.js";
import type { Data, Value } from "../types.js";
import { isName } from "./hash.js";
import { type Name, Part } from "./object.js";

export interface SoundEmitter {
  OverrideVolumeMultiplier(volume?: number): void;
  SetMute(mute?: boolean): void;
  SetParameter(name?: Name, parameter?: Name, value?: Value): void;
  SetVolume(name?: Name, volume?: number): void;
}

/** An entity's sounds. A test can read back what was played. A named sound plays until it is killed. */
export class SoundEmitter extends Part {
  private playing: Set<Name | undefined> | undefined = undefined;

  /** Plays a sound, under a name if it is to be stopped later. */
  PlaySound(path?: Name, name?: Name, _volume?: Value, _predicted?: Value): void {
    this.play(path, name);
  }

  /** Plays a sound with parameters. */
  PlaySoundWithParams(path?: Name, _parameters?: Data, _volume?: Value, _predicted?: Value): void {
    this.play(path, undefined);
  }

  /** Whether a sound of that name is playing. */
  PlayingSound(name?: Name): boolean {
    return this.playing?.has(name) ?? false;
  }

  /** Stops the sound of that name. */
  KillSound(name?: Name): void {
    this.playing?.delete(name);
  }

  /** Stops every sound. */
  KillAllSounds(): void {
    this.playing = undefined;
  }

  /** Its entity's table. */
  GetEntity(): Entity | undefined {
    return this.entity.script;
  }

  private play(path: Name | undefined, name: Name | undefined): void {
    if (name !== undefined) (this.playing ??= new Set()).add(name);
    if (!isName(path)) return;
    this.game.host.observer.sound?.(this.entity.guid, String(path), isName(name) ? String(name) : undefined);
  }
}
