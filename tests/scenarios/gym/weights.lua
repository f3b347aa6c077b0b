-- Loading, swapping and unloading weights, what they give and cost, refusals, the hammer and the save.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
local gym = SpawnPrefab("mighty_gym")
gym.Transform:SetPosition(1.5, 0, 0)
local machine = gym.components.mightygym
local function sack(weight)
    local inst = SpawnPrefab("potatosack")
    inst.gymweight = weight
    return inst
end
local function report(label)
    local first, second = gym.components.inventory:GetItemInSlot(1), gym.components.inventory:GetItemInSlot(2)
    say(label, first and first.gymweight, second and second.gymweight, machine.weight, gym:HasTag("loaded"), gym.sg.currentstate.name,
        machine:CalculateMightiness(false), machine:CalculateMightiness(true), machine:CanWorkout(player))
end
sim.step(5)
report("empty")
for _, weight in ipairs({ 1, 2, 3, 4 }) do
    machine:LoadWeight(sack(weight))
    report("loaded")
    if weight > 1 then
        machine:CharacterEnterGym(player)
        say("hunger", player.components.hunger.burnratemodifiers:Get(), player.player_classified.inmightygym:value())
        machine:CharacterExitGym(player)
        say("hunger", player.components.hunger.burnratemodifiers:Get())
    end
end
player.components.hunger.current = 12
report("hungry")
player.components.hunger:SetPercent(1)
gym.components.burnable:StartWildfire()
report("smouldering")
gym.components.burnable:Ignite()
report("burning")
gym.components.burnable:Extinguish()
local copy = SpawnSaveRecord((gym:GetSaveRecord()))
sim.step(2)
say("loaded from a save", copy.components.mightygym.weight, copy:HasTag("loaded"))
copy:Remove()
sim.step(40)
player:PushBufferedAction(BufferedAction(player, gym, ACTIONS.UNLOAD_GYM))
sim.step(45)
report("unloaded")
for _ = 1, 2 do
    inventory:Equip(sack(nil))
    sim.step(40)
    player:PushBufferedAction(BufferedAction(player, gym, ACTIONS.USE_HEAVY_OBSTACLE))
    sim.step(33)
    report("carried in")
    say(inventory:IsHeavyLifting())
    sim.step(40)
end
gym.components.workable:WorkedBy(player, 1)
say("struck", machine.weight, gym:HasTag("loaded"))
gym.components.workable:WorkedBy(player, 3)
say("broken", gym:IsValid())
