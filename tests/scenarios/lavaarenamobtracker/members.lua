-- Tracking, searching and walking a set of mobs.
-- prelude: places
local tracker = CreateEntity():AddComponent("lavaarenamobtracker")
show("new", next(tracker.ents), tracker.count, #tracker:GetAllMobs())
local mobs = {}
for i, tags in ipairs({ "a b", "a", "b c", "" }) do
    mobs[i] = place(5 - i, 0, 50)
    mobs[i].name = "mob" .. i
    for tag in tags:gmatch("%S+") do mobs[i]:AddTag(tag) end
    tracker:StartTracking(mobs[i])
    tracker:StartTracking(mobs[i])
end
local function find(label, ...)
    local names = {}
    for i, mob in ipairs(tracker:FindMobs(0, -99, 0, ...)) do names[i] = mob.name end
    print(label, table.concat(names, " "))
end
find("all", 10)
find("near", 2.5)
find("must", 10, { "a", "b" })
find("cant", 10, nil, { "a", "c" })
find("one of", 10, nil, nil, { "c", "a" })
find("none listed", 10, {}, {}, {})
show("tracked", #tracker:GetAllMobs(), tracker:GetNumMobs(), tracker.ents[mobs[1]], tracker:GetAllMobs() == tracker:GetAllMobs())
tracker:StopTracking(mobs[1])
tracker:StopTracking(mobs[1])
mobs[2]:Remove()
show("listeners", mobs[1].event_listeners.onremove, #mobs[3].event_listeners.onremove[tracker.inst])
local calls = 0
tracker:ForEachMob(function(_, step)
    calls = calls + step
    mobs[3]:Remove()
    mobs[4]:Remove()
end, 10)
show("a removed mob is not visited", calls, next(tracker.ents))
