import type { Value } from "../types.js";
import { answering, type Answers, type Name, Recorder } from "./object.js";

export interface ShardProxy {
  GetDefaultShardEnabled(): boolean;
  GetSecondaryShardPlayerCounts(flags?: number): [players: number, flagged: number];
  GetShardId(): string;
  IsMaster(): boolean;
  IsMigrating(): boolean;
  IsPlayer(): boolean;
  IsSecondary(): boolean;
  IsSlave(): boolean;
  SetSecondaryLoading(loading?: boolean): void;
  StartMigration(userid?: Name, shard?: Name): void;
}

/** `TheShard`: the world stands alone, as neither a master nor a secondary shard. */
export class ShardProxy extends Recorder {
  static override readonly answers: Answers = {
    ...answering(false, "GetDefaultShardEnabled IsMaster IsMigrating IsPlayer IsSecondary IsSlave"),
    GetShardId: "0",
    GetSecondaryShardPlayerCounts: [0, 0],
  };
}

export interface SystemService {
  AdjustDisplaySafeArea(): void;
  ClearLastOperation(): void;
  DidBugReportSucceed(): boolean;
  EnableAutosave(enable?: boolean): void;
  EnableStorage(enable?: boolean): void;
  GotoSkinDLCStorePage(pack?: Value): void;
  IsAutosaveEnabled(): boolean;
  IsBugReportRunning(): boolean;
  IsDisplaySafeAreaAdjusted(): boolean;
  IsStorageAvailable(): boolean;
  IsStorageEnabled(): boolean;
  SetStalling(stalling?: boolean): void;
  StopDedicatedServers(...settings: Value[]): void;
}

/** `TheSystemService`: the platform's storage and dialogs. */
export class SystemService extends Recorder {
  static override readonly answers: Answers = {
    ...answering(true, "IsStorageAvailable IsStorageEnabled"),
    ...answering(false, "DidBugReportSucceed IsAutosaveEnabled IsBugReportRunning IsDisplaySafeAreaAdjusted"),
  };
}

export interface Haptics {
  EnableVibration(enable?: boolean): void;
  PauseEffects(pause?: boolean): void;
  RegisterEffect(...effect: Value[]): void;
  UpdateDevice(...device: Value[]): void;
}

/** `TheHaptics`: a controller's rumble. */
export class Haptics extends Recorder {}

export interface ManifestManager {
  AddFileToModManifest(mod?: Name, path?: Name): void;
  LoadModManifest(mod?: Name, version?: Value): void;
  UnloadModManifest(mod?: Name): void;
}

/** The lists of each mod's files, which only make the game's loading quicker. */
export class ManifestManager extends Recorder {}
