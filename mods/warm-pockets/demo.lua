-- Two hot thermal stones cool on a freezing day: one on the ground, and one in Wilson's pocket.
local sim = require("postern")

local BANDS = { "frozen", "cold", "neutral", "warm", "hot" }

sim.settemperature(0)
local wilson = sim.addplayer("wilson", 0, 0)
wilson.components.health:SetInvincible(true)

local dropped, carried = SpawnPrefab("heatrock"), SpawnPrefab("heatrock")
dropped.Transform:SetPosition(20, 0, 0)
wilson.components.inventory:GiveItem(carried)
dropped.components.temperature:SetTemperature(45)
carried.components.temperature:SetTemperature(45)

local function Describe(rock)
    local degrees, left = rock.components.temperature:GetCurrent(), rock.components.fueled:GetPercent()
    return string.format("%4.1f %-7s %5.1f%%", degrees, BANDS[rock.currentTempRange], left * 100)
end

print(string.format("%6s   %-19s   %s", "time", "on the ground", "in a warm pocket"))
for minute = 0, 6 do
    if minute > 0 then
        sim.advance(60)
    end
    print(string.format("%2d min   %s   %s", minute, Describe(dropped), Describe(carried)))
end
