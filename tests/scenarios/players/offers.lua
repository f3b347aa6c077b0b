-- Which actions a player is offered, and placing a kit.
local sim = require("postern")
local player = sim.addplayer("wilson", 0, 0)
local picker, inventory = player.components.playeractionpicker, player.components.inventory
sim.step(2)
local function show(label, acts)
    local ids = {}
    for i, act in ipairs(acts) do ids[i] = act.action.id end
    print(label, table.concat(ids, " "))
end
local function thing(...)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(1, 0, 0)
    inst.entity:AddAnimState()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components
end
local here = Vector3(3, 0, 3)
local rock = SpawnPrefab("heatrock")
show("rock", picker:GetLeftClickActions(here, rock))
show("rock, right", picker:GetRightClickActions(here, rock))
print(rock:HasActionComponent("inspectable"), unpack(rock.actioncomponents))
rock:RemoveComponent("inspectable")
show("uninspectable", picker:GetSceneActions(rock))
local foe = thing("health", "combat", "inspectable")
local tree, treeParts = thing("workable")
treeParts.workable:SetWorkAction(ACTIONS.CHOP)
treeParts.workable:SetWorkLeft(3)
local axe, axeParts = thing("inventoryitem", "equippable", "weapon", "tool")
axeParts.tool:SetAction(ACTIONS.CHOP)
inventory:GiveItem(axe)
show("axe", picker:GetInventoryActions(axe))
inventory:Equip(axe)
show("axe, equipped", picker:GetInventoryActions(axe))
show("tree", picker:GetLeftClickActions(here, tree))
show("foe", picker:GetLeftClickActions(here, foe))
print(tree:IsActionValid(ACTIONS.CHOP), tree:IsActionValid(ACTIONS.MINE))
print("button", player.components.playercontroller:GetActionButtonAction(tree).action.id)
local function none() return false end
picker:PushActionFilter(none, 5)
show("filtered", picker:GetLeftClickActions(here, tree))
picker:PopActionFilter(none)
local berry, berryParts = thing("inventoryitem", "edible", "fuel")
berryParts.edible.foodtype = FOODTYPE.VEGGIE
inventory:GiveItem(berry)
show("berry", picker:GetInventoryActions(berry, true))
local fire, fireParts = thing("fueled")
fireParts.fueled.accepting = true
show("fuel", picker:GetUseItemActions(fire, berry))
show("ground", picker:GetPointActions(here, berry))

require("prefabutil")
RegisterPrefabs(MakeDeployableKitItem("rock_kit", "heatrock", "bank", nil, nil, {}, nil, { "kit" }), MakePlacer("rock_kit_placer", "bank", "build", "idle"))
local placer = SpawnPrefab("rock_kit_placer")
print(placer:HasTag("placer"), placer.persists, placer.components.placer.offset)
local kit = SpawnPrefab("rock_kit")
inventory:GiveItem(kit)
local far = Vector3(8, 0, 8)
local acts = picker:GetPointActions(far, kit, true)
show("kit", acts)
player:ListenForEvent("deployitem", function(_, data) print("deployed", data.prefab) end)
player.components.playercontroller:DoAction(acts[1])
sim.step(90)
print(kit:IsValid(), TheSim:FindEntities(8, 0, 8, 0.1)[1].prefab)
