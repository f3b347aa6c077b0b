---@meta lavaarena_communityprogression
-- Written by `npm run docs`, from the declarations in bindings/.

--- The Lava Arena's unlocks and quests, which come from the web or the server, and are kept on disk.
---@class CommunityProgression
---@field _both? { userid: any, starting: boolean } # Whose quests `both_queries_active` waits for, and whether they are yet to be asked for.
---@field both_queries_active boolean # Whether any part of a `RequestAllData` is awaited.
---@field community_json string # Stays empty.
---@field dirty boolean # Whether there is anything new to save.
---@field mode number # Where it runs: 0 in the menus, 1 on a client, 2 on a dedicated server, 3 on a host.
---@field prev_progression_data Progression # The progression as it was at the last `Save` or `Load`.
---@field progression_data Progression # The level, the percentage towards the next, and the unlocks. Starts at level 1, with none.
---@field progression_query_active boolean # Whether the progression is awaited.
---@field PROGRESSION_QUERY_EXPIRY number # The seconds for which a progression stays fresh. Starts at 600.
---@field progression_query_time? number # The Unix time given to the last request for the progression.
---@field progression_retries_remaining? number
---@field quest_data table<any, QuestEntry> # Each user's quests and query, by user id.
---@field server_progression_json string # The progression for a server to send out.
---@field [any] any
---@overload fun(): CommunityProgression
local class = {}

--- A user's quests. Until they are fetched, their `error_code` is `Not Set`.
---@param userid any
---@return Quests
function class:GetCurrentQuestData(userid) end

--- The progression as it was at the last `Save` or `Load`.
---@return Progression
function class:GetLastSeenProgression() end

--- How many unlocks there are: 11.
---@return number
function class:GetNumTotalUnlocks() end

--- A new table with the level and the percentage.
---@return { level: number, percent: number }
function class:GetProgression() end

--- The id of the creature or boss that was unlocked last, or `trails`.
---@return string
function class:GetProgressionKeyBoss() end

--- Whether the progression has no error.
---@return boolean
function class:GetProgressionQuerySuccessful() end

--- Whether a user's quests have been fetched.
---@param userid any
---@return boolean
function class:GetQuestQuerySuccessful(userid) end

--- The progression as JSON, once a server has had its reply. Until then it is empty.
---@return string
function class:GetServerProgressionJson() end

--- A user's quests as JSON, once a server has had its reply. Until then it is empty.
---@param userid? any
---@return string
function class:GetServerQuestJson(userid) end

--- The style, icon and atlas of an unlock, by id or alias.
---@param id? any
---@return Unlock|nil
function class:GetUnlockData(id) end

--- The ids that are unlocked, earliest first.
---@return string[]
function class:GetUnlockOrder() end

--- The style of each place in the order of unlocks.
---@return { style: string }[]
function class:GetUnlockOrderStyles() end

--- Whether the level is the last.
---@return boolean
function class:IsEverythingUnlocked() end

--- Whether an id or alias is not unlocked.
---@param id? any
---@return boolean
function class:IsLocked(id) end

--- Whether it has been unlocked since the last `Save` or `Load`.
---@param id? any
---@return boolean
function class:IsNewUnlock(id) end

--- Whether the progression is missing, failed or stale.
---@return boolean
function class:IsProgressionQueryExpired() end

--- Whether the progression, the local user's quests or a `RequestAllData` is awaited.
---@return boolean
function class:IsQueryActive() end

--- Whether a user's quests are missing or failed, or either kind has ended.
---@param userid? any
---@return boolean
function class:IsQuestQueryExpired(userid) end

--- Whether an id or alias is unlocked.
---@param id? any
---@return boolean
function class:IsUnlocked(id) end

--- Takes the progression and quests from storage. If they are missing or damaged, what it has stays.
function class:Load() end

--- Pushes `community_clientdata_updated` on `TheGlobalInstance`, if nothing more is awaited.
function class:OnClientQueryCompleted() end

--- Pushes `community_progression_request_complete` on the world in modes 2 and 3, and otherwise tells the client.
---@param mode? number
function class:OnProgressionQueryComplete(mode) end

--- Pushes `community_quest_request_complete` on the world in modes 2 and 3, and otherwise tells the client.
---@param userid any
---@param mode? number
function class:OnQuestQueryComplete(userid, mode) end

--- Finds its mode. Unless this is a dedicated server, it then listens on `TheWorld.net` for what the server sends.
function class:RegisterForWorld() end

--- Forgets a user's quests.
---@param userid any
function class:RemoveQuestData(userid) end

--- Fetches the progression and a user's quests, as of now.
---@param force? boolean
---@param userid? any
function class:RequestAllData(force, userid) end

--- Fetches the progression, unless it is awaited, or fresh and not forced. It tries five times.
---@param force? boolean
---@param time? number
function class:RequestProgressionData(force, time) end

--- Fetches a user's quests, or the local user's, unless they are awaited, or fresh and not forced.
---@param force? boolean
---@param userid? any
---@param time? number
function class:RequestQuestData(force, userid, time) end

--- Stores the progression and quests if anything is new, but not on a dedicated server.
function class:Save() end

return class
