-- The heat dumbbell's bands, art, light, records, wear and save.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
local item = SpawnPrefab("dumbbell_heat")
inventory:Equip(item)
say(item.currentTempRange, item.swap_dumbbell, item.components.tradable.rocktribute, item.components.heater:GetEquippedHeat())
local function reach(degrees, hasrate)
    item.components.temperature.current = degrees
    item:PushEvent("temperaturedelta", hasrate and { hasrate = true } or nil)
    say(degrees, item.currentTempRange, item.highTemp, item.lowTemp, item.components.finiteuses:GetUses(), item.swap_dumbbell,
        item.components.inventoryitem.imagename, item._light.Light:IsEnabled(), item.components.heater:GetHeat())
end
for _, degrees in ipairs({ 35, 60.25, 40, 20, 0, -15.5, 70, 20 }) do reach(degrees, true) end
reach(-12, false)
local copy = SpawnSaveRecord((item:GetSaveRecord()))
say("loaded", copy.lowTemp, copy.highTemp, copy.components.finiteuses:GetUses(), copy.components.temperature:GetCurrent())
reach(20, false)
local light = item._light
item:Remove()
say(light:IsValid())
