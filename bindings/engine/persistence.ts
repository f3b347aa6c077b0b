import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { Machine } from "./machine.js";
import type { Name } from "./object.js";

type Done = (success: boolean) => void;
type Loaded = (success: boolean, data: string) => void;

/** What `TheSim` stores. Callbacks run at once, and nothing is compressed. */
export abstract class Persistence extends Machine {
  private readonly settings = new Map<string, string>();
  private saveString: string[] = [];

  /** Stores a string under a name. Gives its length, twice. */
  SetPersistentString(name: string, data?: string, _encode?: Value, done?: Done): [stored: number, given: number] {
    return this.store(name, data, done);
  }

  /** Hands a stored string to `loaded`. */
  GetPersistentString(name: string, loaded?: Loaded, ..._options: Value[]): void {
    this.load(name, loaded);
  }

  /** Removes a stored string, and tells `done` whether there was one. */
  ErasePersistentString(name: string, done?: Done): void {
    const existed = this.game.host.storage.delete(name);
    done?.(existed);
  }

  /** Tells `done` whether a string is stored under a name. */
  CheckPersistentStringExists(name: string, done?: Done): void {
    done?.(this.game.host.storage.get(name) !== undefined);
  }

  /** Stores a string with one shard of a save slot. */
  SetPersistentStringInClusterSlot(
    slot: Name,
    shard: Name,
    name: string,
    data?: string,
    _encode?: Value,
    done?: Done,
  ): void {
    this.store(`${slot}/${shard}/${name}`, data, done);
  }

  /** Hands a string of one shard of a save slot to `loaded`. */
  GetPersistentStringInClusterSlot(slot: Name, shard: Name, name: string, loaded?: Loaded): void {
    this.load(`${slot}/${shard}/${name}`, loaded);
  }

  /** Sets one of the user's settings, as a string. */
  SetSetting(section: string, key: string, value?: Value): void {
    this.settings.set(`${section}.${key}`, tostring(value));
  }

  /** One of the user's settings. */
  GetSetting(section: string, key: string): string | undefined {
    return this.settings.get(`${section}.${key}`);
  }

  /** The same as `GetSetting`. */
  GetLocalSetting(section: string, key: string): string | undefined {
    return this.settings.get(`${section}.${key}`);
  }

  /** Forgets one of the user's settings. */
  DeleteSetting(section: string, key: string): void {
    this.settings.delete(`${section}.${key}`);
  }

  /** Empties the buffer that `DataDumper` writes to. */
  InitSaveString(): void {
    this.saveString = [];
  }

  /** Adds to the buffer. */
  AppendSaveString(text: string): void {
    this.saveString.push(text);
  }

  /** Takes back the last addition, if it was a comma. */
  RemoveLastCommaSaveString(): void {
    if (this.saveString.at(-1) === ",") this.saveString.pop();
  }

  /** What the buffer holds. */
  GetSaveString(): string {
    return this.saveString.join("");
  }

  /** Packs a string for `DecodeAndUnzipString`, by leaving it as it is. */
  ZipAndEncodeString(text: string): string {
    return text;
  }

  /** Unpacks what `ZipAndEncodeString` gave. */
  DecodeAndUnzipString(text: string): string {
    return text;
  }

  private store(name: string, data = "", done?: Done): [number, number] {
    this.game.host.storage.set(name, data);
    done?.(true);
    return [data.length, data.length];
  }

  private load(name: string, loaded?: Loaded): void {
    const data = this.game.host.storage.get(name);
    loaded?.(data !== undefined, data ?? "");
  }
}
