---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheSim`: entities, searches and time.
---@class engine.TheSim
local class = {}

--- Inert in Postern.
---@param path? number|string
function class:AddBatchVerifyFileExists(path) end

--- Inert in Postern.
---@param group? any
---@param texture? number|string
function class:AddTextureToStreamingGroup(group, texture) end

--- Inert in Postern.
---@param font? number|string
---@param advance? number
function class:AdjustFontAdvance(font, advance) end

--- Adds to the buffer.
---@param text string
function class:AppendSaveString(text) end

--- The text, with no word filtered out.
--- Inert in Postern.
---@param text? number|string
---@param ... any
---@return number|string|nil
function class:ApplyLocalWordFilter(text, ...) end

--- The text, with no word filtered out.
--- Inert in Postern.
---@param text? number|string
---@return number|string|nil
function class:ApplyWordFilter(text) end

--- Whether an atlas names an image. The game's own atlases are not here, and are taken to name any.
---@param atlas? string
---@param image? number|string
---@return boolean
function class:AtlasContains(atlas, image) end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:CanReadConfigurationDirectory() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:CanWriteConfigurationDirectory() end

--- Tells `done` whether a string is stored under a name.
---@param name string
---@param done? fun(success: boolean)
function class:CheckPersistentStringExists(name, done) end

--- Inert in Postern.
function class:CleanAllMods() end

--- Inert in Postern.
function class:ClearAllDSP() end

--- Inert in Postern.
---@param category? number|string
function class:ClearDSP(category) end

--- Inert in Postern.
function class:ClearFileSystemAliases() end

--- How many entities `FindEntities` would give.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param must? (number|string)[]
---@param cant? (number|string)[]
---@param oneOf? (number|string)[]
---@return number
function class:CountEntities(x, y, z, radius, must, cant, oneOf) end

--- `CountEntities`, with tags from `RegisterFindTags`.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param handle number
---@return number
function class:CountEntities_Registered(x, y, z, radius, handle) end

--- The engine's half of a new entity.
---@return engine.Entity
function class:CreateEntity() end

--- Inert in Postern.
function class:DebugPause() end

--- Unpacks what `ZipAndEncodeString` gave.
---@param text string
---@return string
function class:DecodeAndUnzipString(text) end

--- Inert in Postern.
---@param data? any
---@return any
function class:DecodeKleiData(data) end

--- Forgets one of the user's settings.
---@param section string
---@param key string
function class:DeleteSetting(section, key) end

--- Inert in Postern.
function class:DumpMemoryStats() end

--- Inert in Postern.
---@param slot? number
function class:EnsureShardIndexPathExists(slot) end

--- Removes a stored string, and tells `done` whether there was one.
---@param name string
---@param done? fun(success: boolean)
function class:ErasePersistentString(name, done) end

--- Inert in Postern.
---@param text? number|string
function class:FileBugReport(text) end

--- The entities within `radius` on the ground, nearest first, with all of `must`, none of `cant` and one of `oneOf`.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param must? (number|string)[]
---@param cant? (number|string)[]
---@param oneOf? (number|string)[]
---@return EntityScript[]
function class:FindEntities(x, y, z, radius, must, cant, oneOf) end

--- `FindEntities`, with tags from `RegisterFindTags`.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param handle number
---@return EntityScript[]
function class:FindEntities_Registered(x, y, z, radius, handle) end

--- The oldest entity with a tag, wherever it is.
---@param tag? number|string
---@return EntityScript|nil
function class:FindFirstEntityWithTag(tag) end

--- Inert in Postern.
function class:ForceAbort() end

--- Always gives `1, 1, 1`.
--- Inert in Postern.
---@return number
---@return number
---@return number
function class:GetAmbientColour() end

--- How far a `CONTROL_…` is pressed.
---@param control? any
---@return number
function class:GetAnalogControl(control) end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetBuildDate() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetClientModsDownloading() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetClipboardData() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDataCollectionSetting() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDebugPhysicsRenderEnabled() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDebugRenderEnabled() end

--- Whether a `CONTROL_…` is held.
---@param control? any
---@return boolean
function class:GetDigitalControl(control) end

--- What a test has pointed the mouse at. Nothing is drawn, so the point on the screen does not matter.
---@param x? number
---@param y? number
---@param all? any
---@return any[]
function class:GetEntitiesAtScreenPoint(x, y, all) end

--- Always gives `0`.
--- Inert in Postern.
---@param path? number|string
---@return number
function class:GetFileModificationTime(path) end

--- Always gives `"DST"`.
--- Inert in Postern.
---@return string
function class:GetGameID() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetIsSplitScreen() end

--- Always gives `1`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@param threshold? number
---@return number
function class:GetLightAtPoint(x, y, z, threshold) end

--- The same as `GetSetting`.
---@param section string
---@param key string
---@return string|nil
function class:GetLocalSetting(section, key) end

---@param ... any
---@return any
function class.GetMod(...) end

--- The folders of the installed mods.
---@return string[]
function class:GetModDirectoryNames() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetMOTDQueryURL() end

--- Whether a `MOUSEBUTTON_…` is held.
---@param button? any
---@return boolean
function class:GetMouseButtonState(button) end

--- How many entities there are.
---@return number
function class:GetNumberOfEntities() end

--- Always gives `2`.
--- Inert in Postern.
---@return number
function class:GetNumLaunches() end

--- Hands a stored string to `loaded`.
---@param name string
---@param loaded? fun(success: boolean, data: string)
---@param ... any
function class:GetPersistentString(name, loaded, ...) end

--- Hands a string of one shard of a save slot to `loaded`.
---@param slot number|string
---@param shard number|string
---@param name string
---@param loaded? fun(success: boolean, data: string)
function class:GetPersistentStringInClusterSlot(slot, shard, name, loaded) end

--- Where the mouse is on the screen.
---@return number
---@return number
function class:GetPosition() end

--- Simulated milliseconds since the start.
---@return number
function class:GetRealTime() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return any[]
function class:GetSaveFiles() end

--- What the buffer holds.
---@return string
function class:GetSaveString() end

--- Always gives `640, 360`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return number
---@return number
function class:GetScreenPos(x, y, z) end

--- Always gives `1280, 720`.
--- Inert in Postern.
---@return number
---@return number
function class:GetScreenSize() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetServerModsDownloading() end

--- One of the user's settings.
---@param section string
---@param key string
---@return string|nil
function class:GetSetting(section, key) end

--- Always gives `1`.
--- Inert in Postern.
---@param category? number|string
---@return number
function class:GetSoundVolume(category) end

--- Inert in Postern.
---@return any
function class:GetStashedPlayInstance() end

--- The number of ticks so far, paused or not. The game never pauses.
---@return number
function class:GetStaticTick() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetSteamBetaBranchName() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetSteamIDNumber() end

--- The number of steps so far, one to a tick.
---@return number
function class:GetStep() end

--- The number of ticks so far.
---@return number
function class:GetTick() end

--- A tick's length in seconds.
---@return number
function class:GetTickTime() end

--- Always gives `1`.
--- Inert in Postern.
---@return number
function class:GetTimeScale() end

--- Always gives `false`.
--- Inert in Postern.
---@param app? any
---@return boolean
function class:GetUserHasLicenseForApp(app) end

--- The local user's id.
---@return string
function class:GetUserID() end

--- Always gives `{…}`.
--- Inert in Postern.
---@return any[]
function class:GetUserPresetFiles() end

--- The local user's name.
---@return string
function class:GetUsersName() end

--- Always gives `1280, 720`.
--- Inert in Postern.
---@return number
---@return number
function class:GetViewportSize() end

--- Always gives `1, 1, 1`.
--- Inert in Postern.
---@return number
---@return number
---@return number
function class:GetVisualAmbientColour() end

--- Always gives `1280, 720`.
--- Inert in Postern.
---@return number
---@return number
function class:GetWindowSize() end

--- Always gives `""`.
--- Inert in Postern.
---@param mod? number|string
---@return string
function class:GetWorkshopVersion(mod) end

--- Inert in Postern.
---@param show? boolean
function class:HandleAllSnowSymbols(show) end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:HasEnoughFreeDiskSpace() end

--- Always gives `false`.
--- Inert in Postern.
---@param path? number|string
---@return boolean
function class:HasMOTDImage(path) end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:HasPlayerSkeletons() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:HasValidLogFile() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:HasWindowFocus() end

--- Empties the buffer that `DataDumper` writes to.
function class:InitSaveString() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsAppDataWritable() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsBorrowed() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDebugPaused() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsDemoExpired() end

--- Always gives `false`.
--- Inert in Postern.
---@param index? any
---@return boolean
function class:IsDLCEnabled(index) end

--- Always gives `false`.
--- Inert in Postern.
---@param index? any
---@return boolean
function class:IsDLCInstalled(index) end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsDocumentsWritable() end

--- Whether a `KEY_…` is held.
---@param key? any
---@return boolean
function class:IsKeyDown(key) end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:IsLoggedOn() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsNetbookMode() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsSteamChinaClient() end

--- Inert in Postern.
---@param path? number|string
---@param alias? number|string
---@param colourless? boolean
function class:LoadFont(path, alias, colourless) end

--- Inert in Postern.
---@param path? number|string
---@param cipher? number|string
function class:LoadKlumpFile(path, cipher) end

--- Inert in Postern.
---@param path? number|string
---@param cipher? number|string
function class:LoadKlumpString(path, cipher) end

--- Inert in Postern.
---@param path? number|string
function class:LoadMOTDImage(path) end

--- Inert in Postern.
---@param names? any
function class:LoadPrefabs(names) end

--- Inert in Postern.
function class:LockModDir() end

--- Inert in Postern.
---@param metrics? any
function class:LogBulkMetric(metrics) end

--- Writes a line to the log.
---@param ... any
function class:LuaPrint(...) end

--- Inert in Postern.
---@param path? number|string
---@param resolved? number|string
function class:OnAssetPathResolve(path, resolved) end

--- Inert in Postern.
function class:OpenDocumentsFolder() end

--- Inert in Postern.
---@param slot? number
function class:OpenSaveFolder(slot) end

--- Inert in Postern.
---@param pause? boolean
function class:PauseFileExistsAsync(pause) end

--- Inert in Postern.
---@param path? number|string
function class:PreloadFile(path) end

--- Inert in Postern.
function class:PrintLoadedTextureInfo() end

--- Inert in Postern.
---@param path? number|string
function class:PrintTextureInfo(path) end

--- Inert in Postern.
function class:Profile() end

--- Inert in Postern.
function class:ProfilerPop() end

--- Inert in Postern.
---@param name? any
function class:ProfilerPush(name) end

--- The point on the ground that a test has pointed the mouse at, at first the origin.
---@param x? number
---@param y? number
---@param height? number
---@return number
---@return number
---@return number
function class:ProjectScreenPos(x, y, height) end

--- Inert in Postern.
function class:PurgeLuaFileCache() end

--- Makes a web request, which the test's handler answers on the next tick. With no handler it fails.
---@param url string
---@param callback? fun(body: string, success: boolean, status: number)
---@param method? string
---@param body? string
---@param ... any
function class:QueryServer(url, callback, method, body, ...) end

--- Inert in Postern.
---@param ... any
function class:QueryStats(...) end

--- Inert in Postern.
---@param callback? function
function class:QueryTopMods(callback) end

--- Inert in Postern.
---@param id? number|string
---@param callback? function
function class:QueryWorkshopModName(id, callback) end

--- Inert in Postern.
---@param mod? number|string
---@param version? number|string
function class:QueueDownloadTempMod(mod, version) end

--- Inert in Postern.
function class:Quit() end

--- Keeps three lists of tags, and gives a handle for `FindEntities_Registered`.
---@param must? (number|string)[]
---@param cant? (number|string)[]
---@param oneOf? (number|string)[]
---@return number
function class:RegisterFindTags(must, cant, oneOf) end

--- Inert in Postern.
---@param name? number|string
---@param assets? any
---@param dependencies? any
function class:RegisterPrefab(name, assets, dependencies) end

--- Inert in Postern.
---@param path? number|string
---@param replacement? number|string
function class:RemapSoundEvent(path, replacement) end

--- Takes back the last addition, if it was a comma.
function class:RemoveLastCommaSaveString() end

--- Inert in Postern.
function class:RenderOneFrame() end

--- Inert in Postern.
---@param ... any
function class:ReportAction(...) end

--- Inert in Postern.
function class:Reset() end

--- Inert in Postern.
function class:ResetError() end

--- Inert in Postern.
---@param guid? number
---@param from? number|string
---@param to? number|string
---@param id? any
---@param userid? any
function class:ReskinEntity(guid, from, to, id, userid) end

--- Inert in Postern.
---@param instance? any
---@param command? number|string
function class:SendCommandToInstance(instance, command) end

--- Inert in Postern.
---@param ... any
function class:SendCrashReportTo(...) end

--- Inert in Postern.
function class:SendHardwareStats() end

--- Inert in Postern.
---@param text? number|string
function class:SendJSMessage(text) end

--- Inert in Postern.
---@param ... any
function class:SendProfileStats(...) end

--- Inert in Postern.
---@param trigger? number|string
function class:SendUITrigger(trigger) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetActiveAreaCenterpoint(x, y, z) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
function class:SetAmbientColour(r, g, b) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetCameraDir(x, y, z) end

--- Inert in Postern.
---@param degrees? number
function class:SetCameraFOV(degrees) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetCameraPos(x, y, z) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetCameraUp(x, y, z) end

--- Inert in Postern.
---@param allowed? boolean
function class:SetDataCollectionSetting(allowed) end

--- Inert in Postern.
---@param degrees? number
function class:SetDebugCameraRotation(degrees) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetDebugCameraTarget(x, y, z) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetDebugPhysicsRenderEnabled(enabled) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetDebugRenderEnabled(enabled) end

--- Inert in Postern.
---@param index? number
---@param enabled? boolean
function class:SetDLCEnabled(index, enabled) end

--- Inert in Postern.
---@param path? number|string
function class:SetErosionTexture(path) end

--- Inert in Postern.
---@param category? number|string
---@param frequency? number
function class:SetHighPassFilter(category, frequency) end

--- Inert in Postern.
---@param path? number|string
function class:SetHoloTexture(path) end

--- Inert in Postern.
---@param parameters? number|string
function class:SetInstanceParameters(parameters) end

--- Inert in Postern.
---@param ... any
function class:SetListener(...) end

--- Inert in Postern.
---@param category? number|string
---@param frequency? number
function class:SetLowPassFilter(category, frequency) end

--- Inert in Postern.
---@param seconds? number
function class:SetMemInfoTrackingInterval(seconds) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetMemoryTracking(enabled) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetNetbookMode(enabled) end

--- Stores a string under a name. Gives its length, twice.
---@param name string
---@param data? string
---@param encode? any
---@param done? fun(success: boolean)
---@return number
---@return number
function class:SetPersistentString(name, data, encode, done) end

--- Stores a string with one shard of a save slot.
---@param slot number|string
---@param shard number|string
---@param name string
---@param data? string
---@param encode? any
---@param done? fun(success: boolean)
function class:SetPersistentStringInClusterSlot(slot, shard, name, data, encode, done) end

--- Inert in Postern.
---@param pass? number
---@param shader? number|string
function class:SetRenderPassDefaultEffect(pass, shader) end

--- Inert in Postern.
---@param preset? number|string
function class:SetReverbPreset(preset) end

--- Sets one of the user's settings, as a string.
---@param section string
---@param key string
---@param value? any
function class:SetSetting(section, key, value) end

--- Inert in Postern.
---@param category? number|string
---@param volume? number
function class:SetSoundVolume(category, volume) end

--- Inert in Postern.
---@param scale? number
function class:SetTimeScale(scale) end

--- Inert in Postern.
---@param entity? any
function class:SetUIRoot(entity) end

--- Inert in Postern.
---@param font? number|string
---@param fallbacks? any
function class:SetupFontFallbacks(font, fallbacks) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
function class:SetVisualAmbientColour(r, g, b) end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:ShouldInitDebugger() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:ShouldPlayIntroMovie() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:ShouldWarnModsLoaded() end

--- Has the scripts build a prefab. Gives the entity's GUID, or -1 or nil if there is none.
---@param name string
---@param ... any
---@return number|nil
function class:SpawnPrefab(name, ...) end

--- Inert in Postern.
---@param callback? function
function class:StartDownloadTempMods(callback) end

--- Inert in Postern.
function class:StartFileExistsAsync() end

--- Inert in Postern.
function class:StartWorkshopQuery() end

--- Inert in Postern.
---@param instance? any
function class:StashPlayInstance(instance) end

--- Inert in Postern.
function class:Step() end

--- Inert in Postern.
function class:StopAllSounds() end

--- Inert in Postern.
---@param mod? number|string
function class:SubscribeToMod(mod) end

--- Inert in Postern.
function class:ToggleDebugCamera() end

--- Inert in Postern.
function class:ToggleDebugPause() end

--- Inert in Postern.
function class:ToggleDebugTexture() end

--- Inert in Postern.
function class:ToggleFrameProfiler() end

--- Inert in Postern.
function class:TogglePerfGraph() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:TryLockModDir() end

--- Inert in Postern.
function class:UnloadAllPrefabs() end

--- Inert in Postern.
---@param alias? number|string
function class:UnloadFont(alias) end

--- Inert in Postern.
---@param names? any
function class:UnloadPrefabs(names) end

--- Inert in Postern.
function class:UnlockModDir() end

--- Inert in Postern.
function class:UnregisterAllPrefabs() end

--- Inert in Postern.
---@param names? any
function class:UnregisterPrefabs(names) end

--- Inert in Postern.
---@param value? any
function class:UpdateDebugTexture(value) end

--- Inert in Postern.
---@param a? any
---@param b? any
---@return any
function class:UpdateDeviceCaps(a, b) end

--- Inert in Postern.
---@param size? number
function class:UpdateRenderExtents(size) end

--- Inert in Postern.
---@param mod? number|string
function class:UpdateWorkshopMod(mod) end

--- Inert in Postern.
---@param line? any
function class:ValidateLineNumber(line) end

--- Inert in Postern.
---@param mods? any
function class:VerifyModVersions(mods) end

--- Whether a point lies within a polygon, given as a list of `{x, y}`.
---@param x number
---@param y number
---@param polygon number[][]
---@return boolean
function class:WorldPointInPoly(x, y, polygon) end

--- Packs a string for `DecodeAndUnzipString`, by leaving it as it is.
---@param text string
---@return string
function class:ZipAndEncodeString(text) end

return class
