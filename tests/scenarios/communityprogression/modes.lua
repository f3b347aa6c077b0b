-- Both queries in each mode, and a client hearing what a server fetched.
local say = print
_G.print = function() end -- The game logs each query.
WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.LAVAARENA
local queries, me = {}, TheNet:GetUserID()
getmetatable(TheSim).__index.QueryServer = function(_, url, reply) table.insert(queries, reply) end
for _, event in ipairs({ "community_progression_request_complete", "community_quest_request_complete" }) do
    TheWorld:ListenForEvent(event, function(_, data) say(event, data and data.userid == me) end)
end
TheGlobalInstance:ListenForEvent("community_clientdata_updated", function() say("client updated") end)
local WINS = '{"level":1,"percent":0.5,"unlock_order":["trails","book_elemental"]}'
local QUESTS = json.encode({ d_win = "win", daily_expiry = os.time() + 99, quest_expiry = os.time() + 99,
    basic = {}, challenge = {}, special1 = {}, special2 = {} })
local Progression = require("lavaarena_communityprogression")
local function fetch(progression)
    progression:RequestAllData(false, me)
    say("asked", #queries, progression.both_queries_active)
    table.remove(queries, 1)(WINS, true, 200)
    say("one reply")
    table.remove(queries, 1)(QUESTS, true, 200)
end

local menu = Progression()
fetch(menu)
say("in the menus", menu:IsQueryActive(), menu:GetServerProgressionJson(), menu:GetServerQuestJson(me))
menu:RequestAllData(false, me)
say("cached", #queries, menu:IsQueryActive())

local net = getmetatable(TheNet).__index
net.IsDedicated = function() return true end
local server = Progression()
server:RegisterForWorld()
fetch(server)
say("dedicated", server.mode, json.decode(server:GetServerProgressionJson()).level, json.decode(server:GetServerQuestJson(me)).userid == me)

net.IsDedicated = function() return false end
local slots = { "", '{"userid":"KU_other"}', server:GetServerQuestJson(me) }
TheWorld.net.components.lavaarenaeventstate = {
    GetServerProgressionJson = function() return server:GetServerProgressionJson() end,
    GetServerPlayerQuestJson = function(_, slot) return slots[slot] end,
}
TheWorld.ismastersim = false
local client = Progression()
client:RegisterForWorld()
TheWorld.ismastersim = true
say("client", client.mode, client:IsQueryActive(), client:IsUnlocked("spear_lance"))
TheWorld.net:PushEvent("progressionjsondirty")
say("progression heard", client:GetProgression().level, client:IsUnlocked("spear_lance"), client.dirty, client:IsQueryActive())
for slot = 1, 3 do
    TheWorld.net:PushEvent("playerquestjsondirty_" .. slot)
    say("slot", slot, client:GetCurrentQuestData(me).error_code, client:IsQueryActive())
end
say(client:GetCurrentQuestData(me).daily_win.quest)

local host = Progression()
host:RegisterForWorld()
fetch(host)
say("host", host.mode, json.decode(host:GetServerProgressionJson()).level)
