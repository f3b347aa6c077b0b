---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheNet`: this machine's part in the game, and who else is in it.
---@class engine.TheNet
local class = {}

--- Inert in Postern.
---@param text? number|string
---@param entity? any
---@param secure? any
---@param category? any
function class:Announce(text, entity, secure, category) end

--- Inert in Postern.
---@param text? number|string
---@param entity? any
function class:AnnounceDeath(text, entity) end

--- Inert in Postern.
---@param text? number|string
---@param entity? any
function class:AnnounceResurrect(text, entity) end

--- Inert in Postern.
---@param command? number|string
---@param user? number|string
---@param passed? boolean
function class:AnnounceVoteResult(command, user, passed) end

--- Inert in Postern.
---@param userid? number|string
function class:Ban(userid) end

--- Inert in Postern.
---@param userid? number|string
---@param seconds? number
function class:BanForTime(userid, seconds) end

--- Inert in Postern.
function class:BeginServerModSetup() end

--- Inert in Postern.
---@param session? number|string
function class:BeginSession(session) end

--- Runs the handler of an RPC from the server.
---@param handler function
---@param data? any[]
function class:CallClientRPC(handler, data) end

--- Runs the handler of an RPC from a client. `data` holds its arguments.
---@param handler function
---@param sender any
---@param data? any[]
function class:CallRPC(handler, sender, data) end

--- Runs the handler of an RPC from a shard.
---@param handler function
---@param sender any
---@param data? any[]
function class:CallShardRPC(handler, sender, data) end

--- Inert in Postern.
function class:CancelCloudServerRequest() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:CanSendInvitation() end

--- Inert in Postern.
---@param sessions? any
function class:CleanupSessionCache(sessions) end

--- Inert in Postern.
---@param slot? number
function class:DeleteCluster(slot) end

--- Inert in Postern.
---@param session? number|string
function class:DeleteSession(session) end

--- Inert in Postern.
---@param userid? number|string
function class:DeleteUserSession(userid) end

--- Inert in Postern.
---@param sides? number
---@param dice? number
function class:DiceRoll(sides, dice) end

--- Inert in Postern.
---@param reset? boolean
function class:Disconnect(reset) end

--- Inert in Postern.
function class:DoneLoadingMap() end

--- Inert in Postern.
---@param row? any
function class:DownloadServerDetails(row) end

--- Inert in Postern.
function class:DownloadServerMods() end

--- Inert in Postern.
function class:EndWorldSave() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:GetAllowIncomingConnections() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:GetAllowNewPlayersToConnect() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetAutosaverEnabled() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetAveragePing() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetBlacklist() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetChildProcessError() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetChildProcessStatus() end

--- Inert in Postern.
---@param userid? number|string
---@return table<string, any>|nil
function class:GetClientMetricsForUser(userid) end

--- A row for each user. A dedicated server has the first.
---@return connection.Client[]
function class:GetClientTable() end

--- One user's row.
---@param userid? number|string
---@return connection.Client|nil
function class:GetClientTableForUser(userid) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetCloudServerRequestState() end

--- Always gives `"US"`.
--- Inert in Postern.
---@return string
function class:GetCountryCode() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetCurrentSnapshot() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultClanAdmins() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetDefaultClanID() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultClanOnly() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultEncodeUserPath() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultFriendsOnlyServer() end

--- Always gives `"survival"`.
--- Inert in Postern.
---@return string
function class:GetDefaultGameMode() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultLANOnlyServer() end

--- Always gives `6`.
--- Inert in Postern.
---@return number
function class:GetDefaultMaxPlayers() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultPvpSetting() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetDefaultServerDescription() end

--- Always gives `"en"`.
--- Inert in Postern.
---@return string
function class:GetDefaultServerLanguage() end

--- Always gives `"postern"`.
--- Inert in Postern.
---@return string
function class:GetDefaultServerName() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetDefaultServerPassword() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultVoteEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDeferredServerShutdownRequested() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetFriendsList() end

--- Whether this is a client of another machine.
---@return boolean
function class:GetIsClient() end

--- Whether this machine hosts the game.
---@return boolean
function class:GetIsHosting() end

--- Whether this machine runs the simulation.
---@return boolean
function class:GetIsMasterSimulation() end

--- Whether this is the server, hosted or dedicated.
---@return boolean
function class:GetIsServer() end

--- Whether the local user is an administrator.
---@return boolean
function class:GetIsServerAdmin() end

--- Whether a user, by default the local one, owns the server.
---@param userid? number|string
---@return boolean
function class:GetIsServerOwner(userid) end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetItemsBranch() end

--- Always gives `"english"`.
--- Inert in Postern.
---@return string
function class:GetLanguageCode() end

--- Inert in Postern.
---@return string|nil
function class:GetLocalClientUserSessionFile() end

--- The local user's name.
---@return string
function class:GetLocalUserName() end

--- Always gives `""`.
--- Inert in Postern.
---@param userid? number|string
---@return string
function class:GetNetIdForUser(userid) end

--- The number of network updates so far, one to a tick.
---@return number
function class:GetNetUpdates() end

--- Inert in Postern.
---@return table<string, any>|nil
function class:GetNetworkStatistics() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetPartyChatHistory() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetPartyTable() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetPing() end

--- The number of users.
---@return number
function class:GetPlayerCount() end

--- Inert in Postern.
---@param ... any
---@return string|nil
function class:GetPlayerSaveLocationInClusterSlot(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetPVPEnabled() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetServerClanID() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerClanOnly() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetServerDescription() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerEvent() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerFriendsOnly() end

--- Always gives `"survival"`.
--- Inert in Postern.
---@return string
function class:GetServerGameMode() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerHasPassword() end

--- Whether any user is an administrator.
---@return boolean
function class:GetServerHasPresentAdmin() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetServerIntention() end

--- Whether a player hosts the server.
---@return boolean
function class:GetServerIsClientHosted() end

--- Whether the server is a dedicated one.
---@return boolean
function class:GetServerIsDedicated() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerLANOnly() end

--- Inert in Postern.
---@return table<string, any>|nil
function class:GetServerListing() end

--- Inert in Postern.
---@param index? number
---@return table<string, any>|nil
function class:GetServerListingFromActualIndex(index) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerListingReadDirty() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return table<string, any>[]
function class:GetServerListings() end

--- Always gives `6`.
--- Inert in Postern.
---@return number
function class:GetServerMaxPlayers() end

--- The folders of the server's mods.
---@return string[]
function class:GetServerModNames() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetServerModsDescription() end

--- Whether the server has mods.
---@return boolean
function class:GetServerModsEnabled() end

--- Always gives `"postern"`.
--- Inert in Postern.
---@return string
function class:GetServerName() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetServerPlaystyle() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerPVP() end

--- Always gives `"0000000000000000"`.
--- Inert in Postern.
---@return string
function class:GetSessionIdentifier() end

--- The local user's id.
---@return string
function class:GetUserID() end

--- Inert in Postern.
---@param ... any
---@return string|nil
function class:GetUserSessionFile(...) end

--- Inert in Postern.
---@param ... any
---@return string|nil
function class:GetUserSessionFileInClusterSlot(...) end

--- Inert in Postern.
---@param session? number|string
---@return string|nil
function class:GetWorldSessionFile(session) end

--- Inert in Postern.
---@param ... any
---@return string|nil
function class:GetWorldSessionFileInClusterSlot(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasPendingConnection() end

--- Inert in Postern.
function class:IncrementSnapshot() end

--- Inert in Postern.
---@param netid? number|string
function class:InviteToParty(netid) end

--- Always gives `false`.
--- Inert in Postern.
---@param clan? number|string
---@return boolean
function class:IsClanIDValid(clan) end

--- Always gives `false`.
--- Inert in Postern.
---@param userid? number|string
---@return boolean
function class:IsConsecutiveMatchForPlayer(userid) end

--- Whether this is a dedicated server, which has no screen and no player.
---@return boolean
function class:IsDedicated() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDedicatedOfflineCluster() end

--- Always gives `false`.
--- Inert in Postern.
---@param netid? number|string
---@return boolean
function class:IsNetIDPlatformValid(netid) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsNetOverlayEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsOnlineMode() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsSearchingServers() end

--- Always gives `false`.
--- Inert in Postern.
---@param ignoreAuto? boolean
---@return boolean
function class:IsServerPaused(ignoreAuto) end

--- Always gives `false`.
--- Inert in Postern.
---@param userid? number|string
---@return boolean
function class:IsVoiceActive(userid) end

--- Always gives `false`.
--- Inert in Postern.
---@param userid? number|string
---@return boolean
function class:IsWhiteListed(userid) end

--- Inert in Postern.
---@param party? number|string
function class:JoinParty(party) end

--- Inert in Postern.
---@param ... any
function class:JoinServerResponse(...) end

--- Inert in Postern.
---@param userid? number|string
---@param seconds? number
function class:Kick(userid, seconds) end

--- Inert in Postern.
function class:LeaveParty() end

--- Always gives `{…}`.
--- Inert in Postern.
---@param ... any
---@return table<string, any>[]
function class:ListSnapshots(...) end

--- Always gives `{…}`.
--- Inert in Postern.
---@param ... any
---@return table<string, any>[]
function class:ListSnapshotsInClusterSlot(...) end

--- Inert in Postern.
function class:LoadPermissionLists() end

--- Inert in Postern.
function class:NotifyAuthenticationFailure() end

--- Inert in Postern.
---@param state? any
---@param results? any
function class:NotifyLoadingState(state, results) end

--- Inert in Postern.
---@param text? number|string
function class:PartyChat(text) end

--- Inert in Postern.
---@param listing? any
---@param reason? number|string
function class:ReportListing(listing, reason) end

--- Inert in Postern.
---@param text? number|string
---@param whisper? boolean
---@param emote? boolean
function class:Say(text, whisper, emote) end

--- Inert in Postern.
---@param offline? boolean
function class:SearchLANServers(offline) end

--- Inert in Postern.
function class:SearchServers() end

--- Inert in Postern.
---@param ... any
function class:SendInvitation(...) end

--- Inert in Postern.
---@param ... any
function class:SendLobbyCharacterRequestToServer(...) end

--- Sends a mod's RPC to clients.
---@param ... any
function class:SendModRPCToClient(...) end

--- Sends a mod's RPC to the server.
---@param ... any
function class:SendModRPCToServer(...) end

--- Sends a mod's RPC to shards.
---@param ... any
function class:SendModRPCToShard(...) end

--- Inert in Postern.
---@param code? number|string
---@param x? number
---@param z? number
function class:SendRemoteExecute(code, x, z) end

--- Inert in Postern.
---@param userid? number|string
function class:SendResumeRequestToServer(userid) end

--- Sends one of the game's RPCs to clients.
---@param ... any
function class:SendRPCToClient(...) end

--- Sends one of the game's RPCs to the server.
---@param ... any
function class:SendRPCToServer(...) end

--- Sends one of the game's RPCs to shards.
---@param ... any
function class:SendRPCToShard(...) end

--- Inert in Postern.
---@param command? number|string
function class:SendSlashCmdToServer(command) end

--- Inert in Postern.
---@param ... any
function class:SendSpawnRequestToServer(...) end

--- Inert in Postern.
function class:SendWorldResetRequestToServer() end

--- Inert in Postern.
---@param count? number
function class:SendWorldRollbackRequestToServer(count) end

--- Inert in Postern.
function class:SendWorldSaveRequestToMaster() end

--- Inert in Postern.
---@param ... any
function class:SerializeUserSession(...) end

--- Inert in Postern.
---@param collection? number|string
function class:ServerModCollectionSetup(collection) end

--- Inert in Postern.
---@param ... any
function class:ServerModsDownloadCompleted(...) end

--- Inert in Postern.
---@param mod? number|string
function class:ServerModSetup(mod) end

--- Inert in Postern.
---@param allow? boolean
function class:SetAllowIncomingConnections(allow) end

--- Inert in Postern.
---@param allow? boolean
function class:SetAllowNewPlayersToConnect(allow) end

--- Inert in Postern.
---@param paused? boolean
function class:SetAutopaused(paused) end

--- Inert in Postern.
---@param list? any
function class:SetBlacklist(list) end

--- Inert in Postern.
---@param check? boolean
function class:SetCheckVersionOnQuery(check) end

--- Inert in Postern.
---@param session? number|string
function class:SetClientCacheSessionIdentifier(session) end

--- Inert in Postern.
---@param snapshot? number
function class:SetCurrentSnapshot(snapshot) end

--- Inert in Postern.
---@param mode? number|string
function class:SetDefaultGameMode(mode) end

--- Inert in Postern.
---@param count? number
function class:SetDefaultMaxPlayers(count) end

--- Inert in Postern.
---@param data? number|string
function class:SetGameData(data) end

--- Inert in Postern.
---@param userid? number|string
---@param inWorld? boolean
function class:SetIsClientInWorld(userid, inWorld) end

--- Inert in Postern.
---@param starting? boolean
function class:SetIsMatchStarting(starting) end

--- Inert in Postern.
---@param resetting? boolean
function class:SetIsWorldResetting(resetting) end

--- Inert in Postern.
---@param saving? boolean
function class:SetIsWorldSaving(saving) end

--- Inert in Postern.
---@param ... any
function class:SetLobbyCharacter(...) end

--- Inert in Postern.
---@param userid? number|string
---@param muted? boolean
function class:SetPlayerMuted(userid, muted) end

--- Inert in Postern.
---@param reason? any
function class:SetQuietBackendErrorsReason(reason) end

--- Inert in Postern.
---@param season? number|string
function class:SetSeason(season) end

--- Inert in Postern.
---@param paused? boolean
function class:SetServerPaused(paused) end

--- Inert in Postern.
---@param playstyle? number|string
function class:SetServerPlaystyle(playstyle) end

--- Inert in Postern.
---@param tags? number|string
function class:SetServerTags(tags) end

--- Inert in Postern.
---@param data? number|string
function class:SetWorldGenData(data) end

--- Inert in Postern.
function class:StartInvite() end

--- Inert in Postern.
---@param command? number|string
---@param userid? number|string
function class:StartVote(command, userid) end

--- Inert in Postern.
function class:StartWorldSave() end

--- Inert in Postern.
function class:StopSearchingServers() end

--- Inert in Postern.
function class:StopVote() end

--- Inert in Postern.
---@param text? number|string
function class:SystemMessage(text) end

--- Inert in Postern.
---@param text? number|string
---@param entity? any
---@param duration? any
---@param filter? any
---@param netid? any
function class:Talker(text, entity, duration, filter, netid) end

--- Inert in Postern.
---@param session? number|string
---@param count? number
function class:TruncateSnapshots(session, count) end

--- Inert in Postern.
---@param ... any
function class:TruncateSnapshotsInClusterSlot(...) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:TryDefaultEncodeUserPath() end

--- Inert in Postern.
function class:UpdatePlayingWithFriends() end

--- Inert in Postern.
function class:ViewNetFriends() end

--- Inert in Postern.
---@param netid? number|string
function class:ViewNetProfile(netid) end

--- Inert in Postern.
---@param choice? number
function class:Vote(choice) end

return class
