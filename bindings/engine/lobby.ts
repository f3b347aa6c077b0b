import type { List } from "../../lua/index.js";
import type { Data, Value } from "../types.js";
import { answering, type Answers, type Name, Recorder } from "./object.js";

export const SESSION_ID = "0000000000000000";

export interface Lobby {
  Announce(text?: Name, entity?: Value, secure?: Value, category?: Value): void;
  AnnounceDeath(text?: Name, entity?: Value): void;
  AnnounceResurrect(text?: Name, entity?: Value): void;
  AnnounceVoteResult(command?: Name, user?: Name, passed?: boolean): void;
  Ban(userid?: Name): void;
  BanForTime(userid?: Name, seconds?: number): void;
  BeginServerModSetup(): void;
  BeginSession(session?: Name): void;
  CanSendInvitation(): boolean;
  CancelCloudServerRequest(): void;
  CleanupSessionCache(sessions?: Value): void;
  DeleteCluster(slot?: number): void;
  DeleteSession(session?: Name): void;
  DeleteUserSession(userid?: Name): void;
  DiceRoll(sides?: number, dice?: number): void;
  Disconnect(reset?: boolean): void;
  DoneLoadingMap(): void;
  DownloadServerDetails(row?: Value): void;
  DownloadServerMods(): void;
  EndWorldSave(): void;
  GetAllowIncomingConnections(): boolean;
  GetAllowNewPlayersToConnect(): boolean;
  GetAutosaverEnabled(): boolean;
  GetAveragePing(): number;
  GetBlacklist(): List<Data>;
  GetChildProcessError(): boolean;
  GetChildProcessStatus(): number;
  GetClientMetricsForUser(userid?: Name): Data | undefined;
  GetCloudServerRequestState(): number;
  GetCountryCode(): string;
  GetCurrentSnapshot(): number;
  GetDefaultClanAdmins(): boolean;
  GetDefaultClanID(): string;
  GetDefaultClanOnly(): boolean;
  GetDefaultEncodeUserPath(): boolean;
  GetDefaultFriendsOnlyServer(): boolean;
  GetDefaultGameMode(): string;
  GetDefaultLANOnlyServer(): boolean;
  GetDefaultMaxPlayers(): number;
  GetDefaultPvpSetting(): boolean;
  GetDefaultServerDescription(): string;
  GetDefaultServerLanguage(): string;
  GetDefaultServerName(): string;
  GetDefaultServerPassword(): string;
  GetDefaultVoteEnabled(): boolean;
  GetDeferredServerShutdownRequested(): boolean;
  GetFriendsList(): List<Data>;
  GetItemsBranch(): string;
  GetLanguageCode(): string;
  GetLocalClientUserSessionFile(): string | undefined;
  GetNetIdForUser(userid?: Name): string;
  GetNetworkStatistics(): Data | undefined;
  GetPVPEnabled(): boolean;
  GetPartyChatHistory(): List<Data>;
  GetPartyTable(): List<Data>;
  GetPing(): number;
  GetPlayerSaveLocationInClusterSlot(...session: Value[]): string | undefined;
  GetServerClanID(): string;
  GetServerClanOnly(): boolean;
  GetServerDescription(): string;
  GetServerEvent(): boolean;
  GetServerFriendsOnly(): boolean;
  GetServerGameMode(): string;
  GetServerHasPassword(): boolean;
  GetServerIntention(): string;
  GetServerLANOnly(): boolean;
  GetServerListing(): Data | undefined;
  GetServerListingFromActualIndex(index?: number): Data | undefined;
  GetServerListingReadDirty(): boolean;
  GetServerListings(): List<Data>;
  GetServerMaxPlayers(): number;
  GetServerModsDescription(): string;
  GetServerName(): string;
  GetServerPVP(): boolean;
  GetServerPlaystyle(): string;
  GetSessionIdentifier(): string;
  GetUserSessionFile(...session: Value[]): string | undefined;
  GetUserSessionFileInClusterSlot(...session: Value[]): string | undefined;
  GetWorldSessionFile(session?: Name): string | undefined;
  GetWorldSessionFileInClusterSlot(...session: Value[]): string | undefined;
  HasPendingConnection(): boolean;
  IncrementSnapshot(): void;
  InviteToParty(netid?: Name): void;
  IsClanIDValid(clan?: Name): boolean;
  IsConsecutiveMatchForPlayer(userid?: Name): boolean;
  IsDedicatedOfflineCluster(): boolean;
  IsNetIDPlatformValid(netid?: Name): boolean;
  IsNetOverlayEnabled(): boolean;
  IsOnlineMode(): boolean;
  IsSearchingServers(): boolean;
  IsServerPaused(ignoreAuto?: boolean): boolean;
  IsVoiceActive(userid?: Name): boolean;
  IsWhiteListed(userid?: Name): boolean;
  JoinParty(party?: Name): void;
  JoinServerResponse(...response: Value[]): void;
  Kick(userid?: Name, seconds?: number): void;
  LeaveParty(): void;
  ListSnapshots(...session: Value[]): List<Data>;
  ListSnapshotsInClusterSlot(...session: Value[]): List<Data>;
  LoadPermissionLists(): void;
  NotifyAuthenticationFailure(): void;
  NotifyLoadingState(state?: Value, results?: Value): void;
  PartyChat(text?: Name): void;
  ReportListing(listing?: Value, reason?: Name): void;
  Say(text?: Name, whisper?: boolean, emote?: boolean): void;
  SearchLANServers(offline?: boolean): void;
  SearchServers(): void;
  SendInvitation(...invitation: Value[]): void;
  SendLobbyCharacterRequestToServer(...character: Value[]): void;
  SendRemoteExecute(code?: Name, x?: number, z?: number): void;
  SendResumeRequestToServer(userid?: Name): void;
  SendSlashCmdToServer(command?: Name): void;
  SendSpawnRequestToServer(...character: Value[]): void;
  SendWorldResetRequestToServer(): void;
  SendWorldRollbackRequestToServer(count?: number): void;
  SendWorldSaveRequestToMaster(): void;
  SerializeUserSession(...session: Value[]): void;
  ServerModCollectionSetup(collection?: Name): void;
  ServerModSetup(mod?: Name): void;
  ServerModsDownloadCompleted(...outcome: Value[]): void;
  SetAllowIncomingConnections(allow?: boolean): void;
  SetAllowNewPlayersToConnect(allow?: boolean): void;
  SetAutopaused(paused?: boolean): void;
  SetBlacklist(list?: Value): void;
  SetCheckVersionOnQuery(check?: boolean): void;
  SetClientCacheSessionIdentifier(session?: Name): void;
  SetCurrentSnapshot(snapshot?: number): void;
  SetDefaultGameMode(mode?: Name): void;
  SetDefaultMaxPlayers(count?: number): void;
  SetGameData(data?: Name): void;
  SetIsClientInWorld(userid?: Name, inWorld?: boolean): void;
  SetIsMatchStarting(starting?: boolean): void;
  SetIsWorldResetting(resetting?: boolean): void;
  SetIsWorldSaving(saving?: boolean): void;
  SetLobbyCharacter(...character: Value[]): void;
  SetPlayerMuted(userid?: Name, muted?: boolean): void;
  SetQuietBackendErrorsReason(reason?: Value): void;
  SetSeason(season?: Name): void;
  SetServerPaused(paused?: boolean): void;
  SetServerPlaystyle(playstyle?: Name): void;
  SetServerTags(tags?: Name): void;
  SetWorldGenData(data?: Name): void;
  StartInvite(): void;
  StartVote(command?: Name, userid?: Name): void;
  StartWorldSave(): void;
  StopSearchingServers(): void;
  StopVote(): void;
  SystemMessage(text?: Name): void;
  Talker(text?: Name, entity?: Value, duration?: Value, filter?: Value, netid?: Value): void;
  TruncateSnapshots(session?: Name, count?: number): void;
  TruncateSnapshotsInClusterSlot(...snapshots: Value[]): void;
  TryDefaultEncodeUserPath(): boolean;
  UpdatePlayingWithFriends(): void;
  ViewNetFriends(): void;
  ViewNetProfile(netid?: Name): void;
  Vote(choice?: number): void;
}

/** The server's settings, chat, votes and sessions: an offline survival server for six, which nobody can list or join. */
export abstract class Lobby extends Recorder {
  static override readonly answers: Answers = {
    ...answering(false, "CanSendInvitation GetAutosaverEnabled GetChildProcessError GetDefaultClanAdmins"),
    ...answering(false, "GetDefaultClanOnly GetDefaultEncodeUserPath GetDefaultFriendsOnlyServer"),
    ...answering(false, "GetDefaultLANOnlyServer GetDefaultPvpSetting GetDefaultVoteEnabled"),
    ...answering(false, "GetDeferredServerShutdownRequested GetPVPEnabled GetServerClanOnly GetServerEvent"),
    ...answering(false, "GetServerFriendsOnly GetServerHasPassword GetServerLANOnly GetServerListingReadDirty"),
    ...answering(false, "GetServerPVP HasPendingConnection IsClanIDValid IsConsecutiveMatchForPlayer"),
    ...answering(false, "IsDedicatedOfflineCluster IsNetIDPlatformValid IsNetOverlayEnabled IsOnlineMode"),
    ...answering(false, "IsSearchingServers IsServerPaused IsVoiceActive IsWhiteListed TryDefaultEncodeUserPath"),
    ...answering(true, "GetAllowIncomingConnections GetAllowNewPlayersToConnect"),
    ...answering("", "GetDefaultClanID GetDefaultServerDescription GetDefaultServerPassword GetItemsBranch"),
    ...answering("", "GetNetIdForUser GetServerClanID GetServerDescription GetServerIntention"),
    ...answering("", "GetServerModsDescription GetServerPlaystyle"),
    ...answering("survival", "GetDefaultGameMode GetServerGameMode"),
    ...answering("postern", "GetDefaultServerName GetServerName"),
    ...answering(6, "GetDefaultMaxPlayers GetServerMaxPlayers"),
    ...answering(0, "GetAveragePing GetChildProcessStatus GetCloudServerRequestState GetCurrentSnapshot GetPing"),
    ...answering({}, "GetBlacklist GetFriendsList GetPartyChatHistory GetPartyTable GetServerListings ListSnapshots"),
    ...answering({}, "ListSnapshotsInClusterSlot"),
    GetSessionIdentifier: SESSION_ID,
    GetLanguageCode: "english",
    GetCountryCode: "US",
    GetDefaultServerLanguage: "en",
  };
}
