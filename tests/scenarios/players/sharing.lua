-- A player feeds another, gives, slaughters and throws.
local sim = require("postern")
local player, friend = sim.addplayer("wilson", 0, 0), sim.addplayer("wilson", 2, 0)
local inventory = player.components.inventory
sim.step(2)
local start = 0
local function note(...) print(GetTick() - start, ...) end
local function carried(...)
    local inst = CreateEntity()
    inst.prefab = "thing"
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    MakeInventoryPhysics(inst)
    for _, name in ipairs({ "inventoryitem", ... }) do inst:AddComponent(name) end
    inventory:GiveItem(inst)
    return inst, inst.components
end
local function try(ticks, target, action, item, point)
    start = GetTick()
    player:PushBufferedAction(BufferedAction(player, target, action, item, point))
    print("--", action.id, player.sg.currentstate.name)
    sim.step(ticks)
end
friend:ListenForEvent("oneat", function(_, data) note("ate", data.feeder == player) end)
local snack, parts = carried("edible")
parts.edible.foodtype = FOODTYPE.VEGGIE
try(80, friend, ACTIONS.FEEDPLAYER, snack)
local gift = carried()
try(65, friend, ACTIONS.GIVETOPLAYER, gift)
print(gift.components.inventoryitem.owner == friend)
local bug, bugParts = carried("health", "lootdropper")
bugParts.lootdropper:SetLoot({ "heatrock" })
player:ListenForEvent("murdered", function(_, data) note("murdered", data.stackmult) end)
try(65, nil, ACTIONS.MURDER, bug)
print(bug:IsValid(), inventory:Has("heatrock", 1))
local ball, ballParts = carried("complexprojectile")
ballParts.complexprojectile:SetOnLaunch(function() note("launched") end)
try(65, nil, ACTIONS.TOSS, ball, Vector3(-5, 0, 0))
print(ballParts.inventoryitem:IsHeld())
