-- Spoiling, by place, and what it does to food.
-- prelude: items

local function food(owner)
    local item, p = make("inventoryitem", "edible", "perishable")
    item.prefab = "snack"
    p:SetPerishTime(1000)
    p:StartPerishing()
    if owner then owner.components.inventory:GiveItem(item, 3) end
    return item, p
end
for _, tag in ipairs({ "pocket", "fridge", "spoiler", "foodpreserver" }) do
    local owner = make("inventory")
    owner:AddTag(tag)
    local _, p = food(owner)
    p:LongUpdate(100)
    say(tag, p:GetPercent())
end
local owner, inv = make("inventory")
local item, p = food(owner)
local e = item.components.edible
e.sanityvalue = 5
watch(item, "perishchange", "forceperishchange", "perished")
for _, share in ipairs({ 0.5, 0.3, 0.2, 2 }) do
    p:SetPercent(share)
    say(tags(item, "fresh", "stale", "spoiled"), e:GetHealth(), e:GetHunger(), e:GetSanity(), p:GetDebugString())
end
p:ReducePercent(0.25)
p:AddTime(50)
p:SetNewMaxPerishTime(10)
p:StopPerishing()
say(p:OnSave(), p:IsPerishing())
bare(p, "SetPercent", "ReducePercent", "AddTime", "SetOnPerishFn", "LongUpdate")
p.onperishreplacement = "spoiled_food"
p:OnLoad({ time = 1 })
p:LongUpdate(2)
say(item:IsValid(), inv.itemslots)
