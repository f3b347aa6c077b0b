-- Owners, callbacks, landing, wetness and the replica.
-- prelude: items
local sim = require("postern")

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
