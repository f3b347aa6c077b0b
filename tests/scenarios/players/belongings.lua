-- A player's beard, pets, sight, colour and heavy load.
local sim = require("postern")
local player = sim.addplayer("wilson", 0, 0)
local parts = player.components
sim.step(2)
for day = 1, 8 do TheWorld:PushEvent("cycleschanged", day) end
print(parts.beard.daysgrowth, parts.beard.bits, parts.beard:GetInsulation(), parts.beard:OnSave().growth)

parts.petleash:SetOnSpawnFn(nil)
parts.petleash:SetOnDespawnFn(nil)
RegisterPrefabs(Prefab("pup", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst:AddComponent("follower")
    return inst
end))
local pup = parts.petleash:SpawnPetAt(1, 0, 2, "pup")
print(pup.persists, pup:GetPosition(), parts.leader:IsFollower(pup), parts.petleash:IsFull(), parts.petleash:SpawnPetAt(0, 0, 0, "pup"))
parts.petleash:DespawnPet(pup)
print(pup:IsValid(), parts.petleash:GetNumPets())

player:ListenForEvent("nightvision", function(_, on) print("nightvision", on) end)
parts.playervision:ForceNightVision(true)
print(parts.playervision:HasNightVision(), parts.playervision:HasGoggleVision())

local start = GetTick()
parts.colourtweener:StartTween({ 0, 0.5, 1, 1 }, 0.25, function() print("faded", GetTick() - start) end)
sim.step(12)
print(player.AnimState:GetMultColour())

local boulder = CreateEntity()
boulder.entity:AddTransform()
boulder:AddTag("heavy")
boulder:AddComponent("inventoryitem").cangoincontainer = false
boulder:AddComponent("equippable").equipslot = EQUIPSLOTS.BODY
boulder.components.equippable.walkspeedmult = 0.25
start = GetTick()
player:ListenForEvent("newstate", function(_, data) print(GetTick() - start, data.statename) end)
player:PushBufferedAction(BufferedAction(player, boulder, ACTIONS.PICKUP))
sim.step(45)
print(parts.inventory:IsHeavyLifting(), parts.locomotor:GetRunSpeed())
player:PushBufferedAction(BufferedAction(player, nil, ACTIONS.DROP, boulder))
sim.step(25)
print(parts.inventory:IsHeavyLifting())
