-- Wearing things: callbacks, swaps, heavy loads, backpacks, armour and saving.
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
local function stack(prefab, size)
    local item = SpawnPrefab(prefab)
    item.components.stackable:SetStackSize(size)
    return item
end

local who, inv = make("inventory")
watch(who, "equip", "unequip", "setoverflow", "itemget", "itemlose", "dropitem", "armorbroke")
local function gear(name, slot, ...)
    local item = make("inventoryitem", "equippable", ...)
    item.prefab = name
    local e = item.components.equippable
    e.equipslot = slot
    e:SetOnEquip(function(inst, owner, ground) say("  on", inst, owner == who, ground) end)
    e:SetOnUnequip(function(inst) say("  off", inst) end)
    e:SetOnPocket(function(inst, owner) say("  pocket", inst, owner) end)
    return item, e
end
local axe, e = gear("axe", "hands")
local pick = gear("pick", "hands")
inv:GiveItem(pick, 4)
say(inv:Equip(axe), inv:Equip(pick), inv.itemslots, inv.equipslots)
e:SetPreventUnequipping(true)
inv:Equip(axe)
say("locked", inv:Unequip("hands"), inv:Equip(pick))
e:SetPreventUnequipping(false)
local statue = gear("statue", "body")
statue:AddTag("heavy")
say(inv:Equip(statue), inv:IsHeavyLifting(), inv:Equip(axe), inv:IsHeavyLifting())
e.walkspeedmult, e.dapperness, e.restrictedtag = 0.7, 2, "woodsman"
local player = make("inspectable")
player:AddTag("player")
say(e:GetWalkSpeedMult(), e:GetDapperness(who), e:IsRestricted(who), e:IsRestricted(player), e:GetEquippedMoisture(), axe.replica.equippable:EquipSlot())
for _, speed in ipairs({ 1.15, 1.125, 2.55, 3, -1 }) do say("speed", speed, (pcall(function() e.walkspeedmult = speed end))) end
local hat, suit = gear("hat", "head", "armor", "waterproofer"), gear("suit", "body", "armor")
hat.components.armor:InitCondition(100, 0.8)
suit.components.armor:InitCondition(30, 0.6)
hat.components.waterproofer:SetEffectiveness(0.2)
inv:Equip(hat)
inv:Equip(suit)
say("hit", inv:ApplyDamage(70))
say(hat.components.armor.condition, suit.components.armor.condition, inv:IsWearingArmor(), inv:GetWaterproofness(), inv:IsInsulated())
say("hit", inv:ApplyDamage(70))
local pack = SpawnPrefab("backpack")
inv:Equip(pack)
inv:DropEquipped(true)
inv.maxslots = 4
inv:DestroyContents(function() end)
who, inv = make("inventory")
inv.maxslots = 1
inv:Equip(SpawnPrefab("backpack"))
say(inv:GiveItem(stack("log", 20)), inv:GiveItem(stack("log", 5)), inv:GiveItem(stack("log", 5)), inv:Has("log", 30))
local _, copy = make("inventory")
copy:OnLoad(inv:OnSave(), {})
say("loaded", copy.itemslots, copy.equipslots, copy:GetOverflowContainer().slots)
local heir = make("inventory")
copy:TransferInventory(heir)
say("heir", heir.components.inventory.itemslots, heir.components.inventory.equipslots, copy.itemslots)
