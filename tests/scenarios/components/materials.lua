-- The plain items, and the usual physical bodies.
local sim = require("postern")
local function show(v)
    if type(v) == "number" then return string.format("%.6g", v) end
    if type(v) ~= "table" then return type(v) == "function" and "fn" or tostring(v) end
    if v.GUID then return (v.prefab or "entity") .. (v.components.stackable and "x" .. v.components.stackable.stacksize or "") end
    if v.inst then return "component" end
    local parts = {}
    for key, value in pairs(v) do parts[#parts + 1] = show(key) .. "=" .. show(value) end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
local function say(...)
    local parts = {}
    for i = 1, select("#", ...) do parts[i] = show((select(i, ...))) end
    print(table.concat(parts, " "))
end
local function make(...)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components[select(-1, ...)]
end
local function tags(inst, ...)
    local found = {}
    for _, tag in ipairs({ ... }) do found[#found + 1] = inst:HasTag(tag) and tag or nil end
    return "[" .. table.concat(found, " ") .. "]"
end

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
