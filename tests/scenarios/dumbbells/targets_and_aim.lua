-- Monsters and ghosts that an impact spares, and the ground that the reticule picks.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
local function target(x, z)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x, 0, z)
    inst:AddComponent("health")
    inst.components.health:SetMaxHealth(500)
    inst:AddComponent("combat")
    return inst
end
might:SetPercent(0.8, true)
local function hurts(label, prepare)
    local inst, item = target(20, 0), SpawnPrefab("dumbbell")
    prepare(inst)
    inventory:GiveItem(item)
    inventory:DropItem(item)
    item.components.complexprojectile:Launch(Vector3(20, 0, 0), player)
    item.Physics:Teleport(20, 0, 0)
    item.components.complexprojectile:Hit()
    say(label, inst.components.health.currenthealth)
    inst:Remove()
end
for _, pvp in ipairs({ false, true }) do
    getmetatable(TheNet).__index.GetPVPEnabled = function() return pvp end
    hurts("monster", function(inst) inst:AddTag("monster") end)
    hurts("bedazzled monster", function(inst) inst:AddTag("monster") inst.bedazzled = true end)
    hurts("bedazzled creature", function(inst) inst.bedazzled = true end)
    hurts("ghost", function(inst) inst:AddTag("playerghost") end)
    hurts("salted, with no leader", function(inst) inst.components.saltlicker = { salted = true } end)
end
local aim = SpawnPrefab("dumbbell").components.reticule
say(aim.targetfn():Get())
player.Transform:SetRotation(90)
getmetatable(TheWorld.Map).__index.IsPassableAtPoint = function(_, _, _, z) return z > -5.1 end
say(aim.targetfn():Get())
say(aim.twinstickmode, aim.twinstickrange, aim.twinstickcheckscheme, aim.ease)
