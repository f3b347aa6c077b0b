-- Seasons, noise, blending over tiles, and a client's clock.
-- prelude: places
local noise, asked = 0.5, nil
perlin = function(x, y, z) asked = z return noise end
local model = TheWorld.net:AddComponent("fumarolelocaltemperature")
show("new", model:GetTemperature(), model:GetDebugString())
for _, season in ipairs({ "autumn", "winter", "spring", "summer" }) do
    TheWorld:PushEvent("seasontick", { season = season, progress = 0.25, elapseddaysinseason = 1, remainingdaysinseason = 3 })
    local stale = model:GetTemperature()
    model:OnUpdate(0)
    show(season, stale, model:GetTemperature(), model:OnSave().season, model:OnSave().seasontemperature)
end
noise = 1
model:SetTemperatureMod(1.2, 5)
model:LongUpdate(40)
show("noise and modifier", asked, model:GetTemperature(), model:GetDebugString())
model:OnLoad({ season = "winter", noisetime = 8 })
model:SetTemperatureMod(1, 0)
model:OnUpdate(0)
show("loaded", asked, model:GetTemperature())

local column, row = TheWorld.Map:GetTileCoordsAtPoint(0, 0, 0)
local map, reach = getmetatable(TheWorld.Map).__index, 0
local gettile = map.GetTile
map.NodeAtTileHasTag = function(_, x, y, tag) return tag == "fumarolearea" and x >= column + reach end
map.GetTile = function(self, x, y) return x == column - 4 and WORLD_TILES.IMPASSABLE or gettile(self, x, y) end
for _, x in ipairs({ -40, -16, 0, 40 }) do show("blend", x, model:GetTemperatureAtXZ(x, 0), GetTemperatureAtXZ(x, 0)) end
reach = 100
show("kept for good", model:GetTemperatureAtXZ(40, 0), model:GetTemperatureAtXZ(40, 40))
local zone = place(40, 0):AddComponent("temperatureoverrider")
zone:Enable()
show("a zone comes first", GetTemperatureAtXZ(40, 0))

TheWorld.ismastersim = false
local client = place(0, 0):AddComponent("fumarolelocaltemperature")
TheWorld.ismastersim = true
client:OnUpdate(20)
show("a client runs ahead", asked)
client:OnUpdate(20)
show("and waits at 30 seconds", asked, (client.inst:GetPersistData() or {}).fumarolelocaltemperature)
