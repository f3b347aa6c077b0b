import type { List } from "../../lua/index.js";
import type { Callback, Value } from "../types.js";
import { answering, type Answers, type Name, Recorder } from "./object.js";
import { SCREEN_HEIGHT, SCREEN_WIDTH } from "./rendering.js";

export interface Machine {
  AddBatchVerifyFileExists(path?: Name): void;
  AddTextureToStreamingGroup(group?: Value, texture?: Name): void;
  AdjustFontAdvance(font?: Name, advance?: number): void;
  CanReadConfigurationDirectory(): boolean;
  CanWriteConfigurationDirectory(): boolean;
  CleanAllMods(): void;
  ClearAllDSP(): void;
  ClearDSP(category?: Name): void;
  ClearFileSystemAliases(): void;
  DebugPause(): void;
  DecodeKleiData(data?: Value): Value;
  DumpMemoryStats(): void;
  EnsureShardIndexPathExists(slot?: number): void;
  FileBugReport(text?: Name): void;
  ForceAbort(): void;
  GetAmbientColour(): [r: number, g: number, b: number];
  GetBuildDate(): string;
  GetClientModsDownloading(): boolean;
  GetClipboardData(): string;
  GetDataCollectionSetting(): boolean;
  GetDebugPhysicsRenderEnabled(): boolean;
  GetDebugRenderEnabled(): boolean;
  GetFileModificationTime(path?: Name): number;
  GetGameID(): string;
  GetIsSplitScreen(): boolean;
  GetLightAtPoint(x?: number, y?: number, z?: number, threshold?: number): number;
  GetMOTDQueryURL(): string;
  GetNumLaunches(): number;
  GetSaveFiles(): List<Value>;
  GetScreenPos(x?: number, y?: number, z?: number): [x: number, y: number];
  GetScreenSize(): [width: number, height: number];
  GetServerModsDownloading(): boolean;
  GetSoundVolume(category?: Name): number;
  GetStashedPlayInstance(): Value;
  GetSteamBetaBranchName(): string;
  GetSteamIDNumber(): number;
  GetTimeScale(): number;
  GetUserHasLicenseForApp(app?: Value): boolean;
  GetUserPresetFiles(): List<Value>;
  GetViewportSize(): [width: number, height: number];
  GetVisualAmbientColour(): [r: number, g: number, b: number];
  GetWindowSize(): [width: number, height: number];
  GetWorkshopVersion(mod?: Name): string;
  HandleAllSnowSymbols(show?: boolean): void;
  HasEnoughFreeDiskSpace(): boolean;
  HasMOTDImage(path?: Name): boolean;
  HasPlayerSkeletons(): boolean;
  HasValidLogFile(): boolean;
  HasWindowFocus(): boolean;
  IsAppDataWritable(): boolean;
  IsBorrowed(): boolean;
  IsDLCEnabled(index?: Value): boolean;
  IsDLCInstalled(index?: Value): boolean;
  IsDebugPaused(): boolean;
  IsDemoExpired(): boolean;
  IsDocumentsWritable(): boolean;
  IsLoggedOn(): boolean;
  IsNetbookMode(): boolean;
  IsSteamChinaClient(): boolean;
  LoadFont(path?: Name, alias?: Name, colourless?: boolean): void;
  LoadKlumpFile(path?: Name, cipher?: Name): void;
  LoadKlumpString(path?: Name, cipher?: Name): void;
  LoadMOTDImage(path?: Name): void;
  LoadPrefabs(names?: Value): void;
  LockModDir(): void;
  LogBulkMetric(metrics?: Value): void;
  OnAssetPathResolve(path?: Name, resolved?: Name): void;
  OpenDocumentsFolder(): void;
  OpenSaveFolder(slot?: number): void;
  PauseFileExistsAsync(pause?: boolean): void;
  PreloadFile(path?: Name): void;
  PrintLoadedTextureInfo(): void;
  PrintTextureInfo(path?: Name): void;
  Profile(): void;
  ProfilerPop(): void;
  ProfilerPush(name?: Value): void;
  PurgeLuaFileCache(): void;
  QueryStats(...query: Value[]): void;
  QueryTopMods(callback?: Callback): void;
  QueryWorkshopModName(id?: Name, callback?: Callback): void;
  QueueDownloadTempMod(mod?: Name, version?: Name): void;
  Quit(): void;
  RegisterPrefab(name?: Name, assets?: Value, dependencies?: Value): void;
  RemapSoundEvent(path?: Name, replacement?: Name): void;
  RenderOneFrame(): void;
  ReportAction(...action: Value[]): void;
  Reset(): void;
  ResetError(): void;
  ReskinEntity(guid?: number, from?: Name, to?: Name, id?: Value, userid?: Value): void;
  SendCommandToInstance(instance?: Value, command?: Name): void;
  SendCrashReportTo(...recipient: Value[]): void;
  SendHardwareStats(): void;
  SendJSMessage(text?: Name): void;
  SendProfileStats(...stats: Value[]): void;
  SendUITrigger(trigger?: Name): void;
  SetActiveAreaCenterpoint(x?: number, y?: number, z?: number): void;
  SetAmbientColour(r?: number, g?: number, b?: number): void;
  SetCameraDir(x?: number, y?: number, z?: number): void;
  SetCameraFOV(degrees?: number): void;
  SetCameraPos(x?: number, y?: number, z?: number): void;
  SetCameraUp(x?: number, y?: number, z?: number): void;
  SetDLCEnabled(index?: number, enabled?: boolean): void;
  SetDataCollectionSetting(allowed?: boolean): void;
  SetDebugCameraRotation(degrees?: number): void;
  SetDebugCameraTarget(x?: number, y?: number, z?: number): void;
  SetDebugPhysicsRenderEnabled(enabled?: boolean): void;
  SetDebugRenderEnabled(enabled?: boolean): void;
  SetErosionTexture(path?: Name): void;
  SetHighPassFilter(category?: Name, frequency?: number): void;
  SetHoloTexture(path?: Name): void;
  SetInstanceParameters(parameters?: Name): void;
  SetListener(...placement: Value[]): void;
  SetLowPassFilter(category?: Name, frequency?: number): void;
  SetMemInfoTrackingInterval(seconds?: number): void;
  SetMemoryTracking(enabled?: boolean): void;
  SetNetbookMode(enabled?: boolean): void;
  SetRenderPassDefaultEffect(pass?: number, shader?: Name): void;
  SetReverbPreset(preset?: Name): void;
  SetSoundVolume(category?: Name, volume?: number): void;
  SetTimeScale(scale?: number): void;
  SetUIRoot(entity?: Value): void;
  SetVisualAmbientColour(r?: number, g?: number, b?: number): void;
  SetupFontFallbacks(font?: Name, fallbacks?: Value): void;
  ShouldInitDebugger(): boolean;
  ShouldPlayIntroMovie(): boolean;
  ShouldWarnModsLoaded(): boolean;
  StartDownloadTempMods(callback?: Callback): void;
  StartFileExistsAsync(): void;
  StartWorkshopQuery(): void;
  StashPlayInstance(instance?: Value): void;
  Step(): void;
  StopAllSounds(): void;
  SubscribeToMod(mod?: Name): void;
  ToggleDebugCamera(): void;
  ToggleDebugPause(): void;
  ToggleDebugTexture(): void;
  ToggleFrameProfiler(): void;
  TogglePerfGraph(): void;
  TryLockModDir(): boolean;
  UnloadAllPrefabs(): void;
  UnloadFont(alias?: Name): void;
  UnloadPrefabs(names?: Value): void;
  UnlockModDir(): void;
  UnregisterAllPrefabs(): void;
  UnregisterPrefabs(names?: Value): void;
  UpdateDebugTexture(value?: Value): void;
  UpdateDeviceCaps(a?: Value, b?: Value): Value;
  UpdateRenderExtents(size?: number): void;
  UpdateWorkshopMod(mod?: Name): void;
  ValidateLineNumber(line?: Value): void;
  VerifyModVersions(mods?: Value): void;
}

/** The machine under the game: a window of 1280 by 720 in full daylight, with no speaker, store or workshop. */
export abstract class Machine extends Recorder {
  static override readonly answers: Answers = {
    ...answering(true, "CanReadConfigurationDirectory CanWriteConfigurationDirectory HasEnoughFreeDiskSpace"),
    ...answering(true, "HasPlayerSkeletons HasValidLogFile HasWindowFocus IsAppDataWritable IsDocumentsWritable"),
    ...answering(true, "IsLoggedOn TryLockModDir"),
    ...answering(false, "GetClientModsDownloading GetDataCollectionSetting GetDebugPhysicsRenderEnabled"),
    ...answering(false, "GetDebugRenderEnabled GetIsSplitScreen GetServerModsDownloading GetUserHasLicenseForApp"),
    ...answering(false, "HasMOTDImage IsBorrowed IsDLCEnabled IsDLCInstalled IsDebugPaused IsDemoExpired"),
    ...answering(false, "IsNetbookMode IsSteamChinaClient ShouldInitDebugger ShouldPlayIntroMovie"),
    ...answering(false, "ShouldWarnModsLoaded"),
    ...answering(0, "GetFileModificationTime GetSteamIDNumber"),
    ...answering(1, "GetLightAtPoint GetSoundVolume GetTimeScale"),
    GetNumLaunches: 2,
    ...answering([1, 1, 1], "GetAmbientColour GetVisualAmbientColour"),
    ...answering([SCREEN_WIDTH, SCREEN_HEIGHT], "GetScreenSize GetViewportSize GetWindowSize"),
    GetScreenPos: [SCREEN_WIDTH / 2, SCREEN_HEIGHT / 2],
    ...answering({}, "GetSaveFiles GetUserPresetFiles"),
    ...answering("", "GetBuildDate GetClipboardData GetMOTDQueryURL GetSteamBetaBranchName GetWorkshopVersion"),
    GetGameID: "DST",
  };
}
