-- The heat rock's fields, bands, records and wear, and the heater's numbers.
-- prelude: items

local rock = SpawnPrefab("heatrock")
local c = rock.components
say(tags(rock, "heatrock", "icebox_valid", "bait", "molebait", "HASHEATER"), tags(rock._light, "FX"), rock._light.prefab, rock._owners, c.temperature.ignoreheatertags)
say(rock.currentTempRange, rock.highTemp, rock.lowTemp, rock.scrapbook_fueled_rate, rock.scrapbook_fueled_uses, c.tradable.rocktribute)
watch(rock, "imagechange", "onfueldsectionchanged", "onremove")
local function set(degrees, hasrate)
    c.temperature.current = degrees
    rock:PushEvent("temperaturedelta", hasrate and { hasrate = true } or nil)
    say(degrees, rock.currentTempRange, c.heater:GetHeat(), c.heater:IsExothermic(), c.heater:IsEndothermic(), c.inspectable:GetStatus(), c.inventoryitem.imagename,
        rock._light.Light:IsEnabled(), rock._light.Light:GetIntensity(), rock.highTemp, rock.lowTemp, c.fueled:GetPercent(), tags(rock, "needssewing"))
end
for _, degrees in ipairs({ -10, -9.5, 10, 10.5, 30, 30.5, 50, 60.25, 200, 20 }) do set(degrees, false) end
for _, degrees in ipairs({ 40, 20, 0, 20, -15.5, 60, -15, 20 }) do set(degrees, true) end
local who, inv = make("inventory")
local light = rock._light
inv:GiveItem(rock)
say("carried", light.entity:GetParent() == who, c.heater:GetEquippedHeat(), c.heater:GetCarriedHeat())
inv:DropItem(rock)
say("dropped", light.entity:GetParent() == rock)
for _, tag in ipairs({ "buried", "pocketdimension_container" }) do
    local hole = make("inventory")
    hole:AddTag(tag)
    hole.components.inventory:GiveItem(rock)
    say(tag, light.entity:GetParent() == rock, light:IsInLimbo())
end
c.fueled:MakeEmpty()
say(rock:IsValid(), light:IsValid())
local stove, heater = make("heater")
say(heater.carriedheatmultiplier, heater.exothermic, heater.endothermic, heater:ShouldFalloff(), heater:GetHeatRadiusCutoff(), heater:GetHeat(), heater:GetHeatRate())
heater.heat, heater.equippedheat, heater.carriedheat, heater.heatrate = 1, 2, 3, 4
for _, fn in ipairs({ function(_, observer) return observer == who and 9 end, function() end }) do
    heater.heatfn, heater.equippedheatfn, heater.carriedheatfn, heater.heatratefn = fn, fn, fn, fn
    say(heater:GetHeat(who), heater:GetEquippedHeat(who), heater:GetHeatRate(who), heater:GetCarriedHeat(who))
end
stove:RemoveComponent("heater")
say(tags(stove, "HASHEATER"))
