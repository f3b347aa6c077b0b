-- A host tells its client once, after the second of the two broadcasts, unless the flag has been cleared.
local print = print
_G.print = function() end
WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.LAVAARENA
local progression, updates, replies = Lavaarena_CommunityProgression, 0, {}
getmetatable(TheSim).__index.QueryServer = function(_, _, reply) table.insert(replies, reply) end
TheGlobalInstance:ListenForEvent("community_clientdata_updated", function() updates = updates + 1 end)
TheWorld.net.components.lavaarenaeventstate = {
    GetServerProgressionJson = function() return '{"level":1,"percent":0.5,"unlock_order":["trails"]}' end,
    GetServerPlayerQuestJson = function() return json.encode({ userid = TheNet:GetUserID(), version = 1 }) end,
}
local function broadcast(label)
    updates = 0
    TheWorld.net:PushEvent("progressionjsondirty")
    local first = updates
    TheWorld.net:PushEvent("playerquestjsondirty_1")
    print(label, first, updates)
end
progression:RegisterForWorld()
broadcast("after registering")
broadcast("again")
for _, clear in ipairs({ false, true }) do
    progression:RequestAllData(true, "KU_other")
    while #replies > 0 do table.remove(replies)("not json", true, 200) end
    if clear then progression.both_queries_active = false end
    broadcast(clear and "cleared" or "after a request")
end
