-- The default world, and every event that changes its state.
local function names(t)
    local found = {}
    for name in pairs(t) do found[#found + 1] = name end
    table.sort(found)
    return found
end
local world = TheWorld
print(world.prefab, world.worldprefab, world.ismastersim, world.ismastershard, world.persists, world.has_ocean, world.net.prefab, world.minimap.prefab)
print(world:HasTags("forest", "NOCLICK", "CLASSIFIED"), world:HasTag("cave"), table.concat(names(world.topology), " "), table.concat(names(world.meta), " "))
print(ThePlayer, #AllPlayers, TheGlobalInstance.name, POPULATING, inGamePlay, world.state == world.components.worldstate.data)
print(world.components.worldstate:Dump())

local inst = CreateEntity()
local watched = names(world.state)
for name in ([[day dusk night fullmoon newmoon caveday cavedusk cavenight nightmarecalm nightmarewarn nightmarewild nightmaredawn
    autumn winter spring summer rain snow lunarhail acidrain wet]]):gmatch("%a+") do
    table.insert(watched, "start" .. name)
    table.insert(watched, "stop" .. name)
end
local heard
for _, name in ipairs(watched) do
    inst:WatchWorldState(name, function(_, ...) table.insert(heard, select("#", ...) == 0 and name or name .. "=" .. tostring((...))) end)
end
for _, event in ipairs({
    { "clocktick", { time = 0.25, timeinphase = 0.5 } }, { "clocktick", { time = 0.25 } }, { "cycleschanged", 3 },
    { "phasechanged", "dusk" }, { "phasechanged", "night" }, { "moonphasechanged2", { moonphase = "full", waxing = false } },
    { "phasechanged", "day" }, { "ms_stormchanged", { stormtype = STORM_TYPES.MOONSTORM, setting = true } }, { "ms_stormchanged" },
    { "nightmareclocktick", { time = 0.1, timeinphase = 0.2 } }, { "nightmarephasechanged", "wild" }, { "nightmarephasechanged", "dawn" },
    { "seasontick", { season = "winter", elapseddaysinseason = 1, remainingdaysinseason = 14, progress = 0.1 } },
    { "seasonlengthschanged", { spring = 1, summer = 2, autumn = 3, winter = 4 } }, { "temperaturetick", -5 },
    { "weathertick", { moisture = 1, pop = 2, precipitationrate = 3, snowlevel = 4, lunarhaillevel = 5, lunarhailrate = 6, wetness = 7 } },
    { "moistureceilchanged", 9 }, { "precipitationchanged", "rain" }, { "precipitationchanged", "snow" },
    { "precipitationchanged", "lunarhail" }, { "precipitationchanged", "acidrain" }, { "snowcoveredchanged", true }, { "wetchanged", true },
}) do
    heard = {}
    world:PushEvent(event[1], event[2])
    print(event[1], table.concat(heard, " "))
end
print(world.components.worldstate:GetWorldAge(), world.components.worldstate:OnSave().season, inst:GetIsWet(), inst:GetWetMultiplier())
heard = {}
inst:Remove()
world:PushEvent("phasechanged", "night")
print(#heard, inst.worldstatewatching)
world:PushEvent("ms_setworldsetting", { setting = "a", value = 1 })
print(world.components.worldsettings:GetSetting("a"))
