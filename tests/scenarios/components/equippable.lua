-- Wearing things: callbacks, swaps, heavy loads, backpacks, armour and saving.
-- prelude: items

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
