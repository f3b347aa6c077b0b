LootTables.boulder = { "pebble" }
return Prefab("boulder", CreateEntity), Prefab("stone", CreateEntity)
