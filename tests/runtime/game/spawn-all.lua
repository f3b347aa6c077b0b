-- Spawns and removes each of the game's prefabs. Prints how many spawned, and then each that did not.
local names, failures = {}, {}
for name, prefab in pairs(Prefabs) do
    if prefab.fn and not prefab.is_skin then names[#names + 1] = name end
end
table.sort(names)

local world, net, shard = TheWorld, TheWorld.net, TheWorld.shard
for _, name in ipairs(names) do
    local ok, result = pcall(SpawnPrefab, name)
    if not ok or not result then
        failures[#failures + 1] = name .. ": " .. tostring(result):match("[^\n]*")
    elseif TheWorld == world and world.net == net and world.shard == shard then
        pcall(result.Remove, result)
    end
    TheWorld, world.net, world.shard = world, net, shard
end
print(#names - #failures .. " of " .. #names .. " spawned")
print(table.concat(failures, "\n"))
