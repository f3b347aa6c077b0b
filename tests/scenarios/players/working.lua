-- A player attacks, works, eats, gives and talks, with the game's states and frames.
local sim = require("postern")
local player = sim.addplayer("wilson", 0, 0)
sim.step(20)
local start = 0
local function note(...) print(GetTick() - start, ...) end
player:ListenForEvent("newstate", function(_, data)
    local tags = {}
    for tag in pairs(player.sg.tags) do table.insert(tags, tag) end
    table.sort(tags)
    note(data.statename, table.concat(tags, " "))
end)
player:ListenForEvent("performaction", function(_, data) note("perform", data.action.action.id) end)
player:ListenForEvent("actionfailed", function(_, data) note("failed", data.reason) end)
local function thing(...)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(1, 0, 0)
    inst.entity:AddAnimState()
    inst.prefab = "thing"
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components
end
local function try(ticks, target, action, item)
    print("--", action.id)
    start = GetTick()
    player:PushBufferedAction(BufferedAction(player, target, action, item))
    sim.step(ticks)
end

local foe, parts = thing("health", "combat")
try(40, foe, ACTIONS.ATTACK)
print(parts.health.currenthealth)
local club, clubParts = thing("inventoryitem", "equippable", "weapon", "tool", "finiteuses")
clubParts.weapon:SetDamage(25)
player.components.inventory:GiveItem(club)
try(35, nil, ACTIONS.EQUIP, club)
try(65, foe, ACTIONS.ATTACK)
print(parts.health.currenthealth, clubParts.finiteuses:GetUses())

for _, id in ipairs({ "CHOP", "MINE", "HAMMER", "DIG" }) do
    local tree, treeParts = thing("workable")
    treeParts.workable:SetWorkAction(ACTIONS[id])
    treeParts.workable:SetWorkLeft(5)
    clubParts.tool:SetAction(ACTIONS[id], 2)
    try(70, tree, ACTIONS[id], club)
    print(treeParts.workable.workleft)
end

player.components.hunger:SetPercent(0.5)
for _, kind in ipairs({ "MEAT", "VEGGIE" }) do
    local food, foodParts = thing("inventoryitem", "edible")
    foodParts.edible.foodtype = kind
    player.components.inventory:GiveItem(food)
    try(65, nil, ACTIONS.EAT, food)
    print(food:IsValid(), math.floor(player.components.hunger.current))
end

local pig, pigParts = thing("trader")
pigParts.trader.onaccept = function() note("accepted") end
local gift = thing("inventoryitem", "tradable")
player.components.inventory:GiveItem(gift)
try(65, pig, ACTIONS.GIVE, gift)
pigParts.trader:Disable()
try(20, pig, ACTIONS.GIVE, club)
