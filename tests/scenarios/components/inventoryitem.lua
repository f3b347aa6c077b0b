-- Owners, callbacks, landing, wetness and the replica.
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
local function watch(inst, ...)
    for _, event in ipairs({ ... }) do inst:ListenForEvent(event, function(_, data) say(" ", event, data) end) end
end
local function tags(inst, ...)
    local found = {}
    for _, tag in ipairs({ ... }) do found[#found + 1] = inst:HasTag(tag) and tag or nil end
    return "[" .. table.concat(found, " ") .. "]"
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local item, c = make("inspectable", "inventoryitem")
item.prefab = "thing"
MakeInventoryPhysics(item)
watch(item, "onpickup", "onputininventory", "ondropped", "on_landed", "on_no_longer_landed", "imagechange", "wetnesschange")
c:SetOnPickupFn(function(_, taker, source) say("  pickup", taker, source) end)
c:SetOnPutInInventoryFn(function(_, owner) say("  put", owner) end)
c:SetOnDroppedFn(function(...) say("  drop", ...) end)
sim.step(3)
say(c.is_landed, c:IsHeld(), c:IsSheltered(), item.replica.inventoryitem:GetImage(), c:GetGrandOwner())
local who, inv = make("inventory")
local pack = SpawnPrefab("backpack")
inv:Equip(pack)
pack.components.container:GiveItem(item, 3)
say(c.owner, c:GetGrandOwner() == who, c:GetSlotNum(), c:IsHeldBy(who), item.replica.inventoryitem:IsGrandOwner(who), item.components.inspectable:GetStatus(who))
inv:GiveItem(item, 2)
say(c:GetContainer() == inv, c:GetSlotNum(), item:IsInLimbo())
c:ChangeImageName("other")
for _, delta in ipairs({ 30, 10, -20, -10, 500 }) do
    c:AddMoisture(delta)
    say(c:GetMoisture(), c:IsWet(), c:GetMoisturePercent(), item.components.inventoryitemmoisture:OnSave())
end
item:AddComponent("waterproofer")
say(c:GetMoisture(), c:GetMoisturePercent(), item.components.inventoryitemmoisture, tags(item, "waterproofer"))
c.nobounce, c.canbepickedup = true, false
inv:DropItem(item)
say(c.owner, item.replica.inventoryitem:CanBePickedUp(), item.replica.inventoryitem:IsWeapon())
bare(c, "ChangeImageName", "SetSinks", "RemoveFromOwner", "OnDropped", "InheritMoisture", "SetOnDroppedFn", "IsHeldBy")
