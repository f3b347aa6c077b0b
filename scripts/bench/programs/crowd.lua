-- A crowd of thermal stones that cool for ten seconds. On every tick each searches for heaters and pushes an event.
local sim = require("postern")
local COUNT, ROW, GAP = 1000, 32, 8

sim.addplayer("wilson", 500, 500)
local stones = {}
for n = 0, COUNT - 1 do
    local stone = SpawnPrefab("heatrock")
    stone.Transform:SetPosition(n % ROW * GAP, 0, math.floor(n / ROW) * GAP)
    stone.components.temperature:SetTemperature(60)
    table.insert(stones, stone)
end
sim.step(300)

local sum = 0
for _, stone in ipairs(stones) do sum = sum + stone.components.temperature:GetCurrent() end
print(string.format("%.1f", sum / COUNT))
