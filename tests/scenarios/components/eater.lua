-- Diets, and what a meal does.
-- prelude: items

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
