TUNING.SAMPLE_SIZE = GetModConfigData("SIZE")
AddPrefabPostInit("world", function(world)
    world.beats = 0
    local function Beat()
        world.beats = world.beats + 1
        world:DoTaskInTime(1, Beat)
    end
    world:DoTaskInTime(0, Beat)
end)
