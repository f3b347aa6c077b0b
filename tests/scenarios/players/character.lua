-- A mod's character, the built-in ones, and the order in which a player joins, is saved and leaves.
local sim = require("postern")
local log = {}
local function print(...)
    local words = { ... }
    for i = 1, select("#", ...) do words[i] = tostring(words[i]) end
    table.insert(log, table.concat(words, " "))
end
for _, event in ipairs({ "ms_playerspawn", "playerentered", "ms_playerjoined", "ms_newplayerspawned", "playerexited", "ms_playerleft" }) do
    TheWorld:ListenForEvent(event, function() print(event) end)
end
local function common(inst) print("common", inst:HasTag("player"), inst.components.health, inst.components.talker ~= nil) end
local function master(inst)
    print("master", inst.components.health.maxhealth, inst.sg.currentstate.name)
    inst.components.foodaffinity:AddTagAffinity("heatrock", 1.5)
    inst.OnSave = function(_, data) data.mine = 7 end
    inst.OnNewSpawn = function() print("new spawn") end
end
RegisterPrefabs(require("prefabs/player_common")("esme", {}, {}, common, master, { "heatrock" }))
local esme = sim.addplayer("esme", 0, 0)
sim.step(2)
esme:OnNewSpawn()
local rock = esme.components.inventory:GetItemInSlot(1)
print(rock.prefab, esme.components.foodaffinity:GetAffinity(rock), esme.OnNewSpawn, esme.AnimState:GetBuild())
local data = esme:GetSaveRecord().data
print(data.mine, ("%.3f"):format(data.age.age), data.skinner.skin_mode)
esme:ApplyScale("a", 2)
esme:ApplyScale("b", 1.5)
print(esme.Transform:GetScale())
esme:Remove()
print(#AllPlayers)

for _, name in ipairs({ "wilson", "wolfgang" }) do
    local player = sim.addplayer(name, 0, 0)
    local parts = player.components
    print(name, parts.health.maxhealth, parts.hunger.max, parts.sanity.max, parts.combat.defaultdamage, parts.combat.min_attack_period)
    print(parts.freezable.resistance, parts.rider:IsRiding(), player.replica.rider:IsRiding(), parts.age:GetDisplayAgeInDays(), player:GetTemperature())
    print(player.player_classified.maxhealth:value(), player.Physics:GetRadius(), player.persists, parts.skilltreeupdater:IsActivated("x"))
    local tags = {}
    for tag in ("player character scarytoprey trader debuffable idle _health locomotor inspectable freezable bearded strongman waterplant_upgradeuser mast_upgradeuser chest_upgradeuser"):gmatch("%S+") do
        if player:HasTag(tag) then table.insert(tags, tag) end
    end
    print(table.concat(tags, " "))
end
_G.print(table.concat(log, "\n"))
