-- A dumbbell's own numbers are fixed when its prefab file loads. The shared multipliers are read for each one made.
SpawnPrefab("dumbbell")
for _, key in ipairs({ "DAMAGE_MARBLE", "CONSUMPTION_MARBLE", "EFFICIENCY_HIGH", "SLOW_MARBEL", "THROWN_CONSUMPTION_MULT" }) do
    TUNING["DUMBBELL_" .. key] = 100
end
local inst = SpawnPrefab("dumbbell_marble")
local parts = inst.components
print(parts.weapon.damage, parts.mightydumbbell.consumption, parts.mightydumbbell.efficiency_wimpy)
print(parts.equippable.walkspeedmult, inst.thrown_consumption)
