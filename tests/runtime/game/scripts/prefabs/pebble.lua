PEBBLE_WEIGHT = 3
return Prefab("pebble", CreateEntity), Prefab("stone", function() error("boulder.lua replaces this one") end)
