-- A new progression's defaults, and the data of every unlock.
local say = print
_G.print = function() end -- The game logs each query.
WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.LAVAARENA
local progression = require("lavaarena_communityprogression")()
say(progression.progression_query_active, progression.progression_query_time, progression.PROGRESSION_QUERY_EXPIRY)
say(progression.server_progression_json, progression.community_json, progression.mode, next(progression.quest_data))
say(progression:GetProgression().level, progression:GetProgression().percent, #progression:GetUnlockOrder())
say(progression:GetLastSeenProgression().level, progression:GetProgressionKeyBoss(), progression:GetNumTotalUnlocks())
say(progression:IsProgressionQueryExpired(), progression:IsEverythingUnlocked(), progression:IsNewUnlock("trails"))
say(progression:GetProgressionQuerySuccessful(), progression:GetQuestQuerySuccessful("KU_a"))
for place, id in ipairs(FINAL_UNLOCK_DATA.unlock_order) do
    local data = progression:GetUnlockData(id)
    say(progression:GetUnlockOrderStyles()[place].style, data.id, data.alias, data.style, data.progression_key, data.atlas, data.icon)
end
say(progression:GetUnlockData("spear_lance") == progression:GetUnlockData("book_elemental"), progression:GetUnlockData("nothing"))
