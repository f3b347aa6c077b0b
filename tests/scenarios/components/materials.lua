-- The plain items, and the usual physical bodies.
-- prelude: items
local sim = require("postern")

for name in ("ash boards charcoal cutgrass cutstone flint gears goldnugget log nitre poop rocks rope silk spoiled_food twigs"):gmatch("%S+") do
    local item = SpawnPrefab(name)
    local c = item.components
    say(name, c.stackable.maxsize, c.inventoryitem.sinks, c.fuel and c.fuel.fuelvalue, c.burnable and c.burnable.burntime, c.edible and c.edible:GetDebugString(),
        c.tradable and c.tradable.rocktribute, c.floater and c.floater.size, c.hauntable.hauntvalue, item.pickupsound,
        tags(item, "molebait", "cattoy", "renewable", "quakedebris", "badfood", "spoiledfood", "oceanfishing_lure", "icebox_valid", "minigameitem"))
end
local ash, kept = SpawnPrefab("ash"), SpawnPrefab("ash")
select(2, make("inventory")):GiveItem(kept)
sim.advance(40)
say("ash", ash:IsValid(), kept:IsValid())
for name in ("Inventory Projectile Character FlyingCharacter TinyFlyingCharacter GiantCharacter FlyingGiantCharacter Ghost TinyGhost Obstacle SmallObstacle HeavyObstacle Pond"):gmatch("%S+") do
    local inst = make("inspectable")
    local body = _G["Make" .. name .. "Physics"](inst, 3, 2)
    say(name, body == inst.Physics, body:GetMass(), body:GetRadius(), tags(inst, "blocker"))
end
