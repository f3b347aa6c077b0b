-- Diets, and what a meal does.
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
local function stack(prefab, size)
    local item = SpawnPrefab(prefab)
    item.components.stackable:SetStackSize(size)
    return item
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local who, eater = make("health", "hunger", "temperature", "eater")
who.components.health:SetPercent(0.5)
who.components.hunger:SetPercent(0.1)
local function meal(type, health, tag)
    local item, e = make("edible")
    item.prefab, e.foodtype, e.healthvalue = "meal", type, health
    if tag then item:AddTag(tag) end
    return item, e
end
local function eat(item) say(eater:Eat(item), item:IsValid(), who.components.health.currenthealth, who.components.hunger.current) end
watch(who, "oneat")
say(tags(who, "OMNI_eater"), eater:GetEdibleTags(), eater:TimeSinceLastEating(), eater:HasBeen(5), eater:OnSave())
local soup, e = meal("VEGGIE", 5)
e.temperaturedelta, e.temperatureduration, e.spice = 40, 10, "SPICE_SALT"
e:AddChill(2.5)
e:SetOnEatenFn(function(...) say("  eaten", ...) end)
say(e:OnSave(), e:GetDebugString(), "same type twice", (pcall(function() e.secondaryfoodtype = "VEGGIE" end)))
eat(soup)
say(who.components.temperature:OnSave())
eater:SetDiet({ FOODGROUP.OMNI }, { FOODTYPE.MEAT })
say(eater:CanEat(meal("VEGGIE", 1)), eater:CanEat(meal("WOOD", 1)), eater:PrefersToEat((meal("VEGGIE", 1))))
eat(meal("MEAT", -20, "monstermeat"))
eater:SetStrongStomach(true)
eater:SetAbsorptionModifiers(1, 0.5, 1)
eat(meal("MEAT", -20, "monstermeat"))
eater.custom_stats_mod_fn = function(_, health, hunger, sanity) return health * 2, 0, sanity end
eat(meal("MEAT", 3))
eater:SetCanEatGears()
eater:SetCanEatNitre(true)
eater:SetCanEatNitre(false)
say(tags(who, "GEARS_eater", "NITRE_eater", "strongstomach"), tags(meal("MEAT", -1), "badfood", "edible_MEAT"), eater.preferseating)
local gears = stack("gears", 3)
eat(gears)
eater:SetPrefersEatingTag("sweet")
say(gears, eater:PrefersToEat(gears), eater:OnSave())
bare(eater, "Eat", "CanEat", "PrefersToEat", "HasBeen", "SetOnEatFn", "SetDiet")
