-- Spoiling, by place, and what it does to food.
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
