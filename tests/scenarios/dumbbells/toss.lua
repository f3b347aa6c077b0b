-- A toss by action flies in an arc, lands on its target, and gives back the item that it displaced.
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
might:Pause()
might:SetPercent(0.8, true)
local held, item = SpawnPrefab("dumbbell_golden"), SpawnPrefab("dumbbell")
inventory:Equip(held)
inventory:GiveItem(item)
sim.step(40)
local near, beside = target(6, 0), target(6, 1)
say("hidden", item.components.reticule:ShouldHide(), SpawnPrefab("dumbbell").components.reticule:ShouldHide())
player:PushBufferedAction(BufferedAction(player, nil, ACTIONS.TOSS, item, Vector3(6, 0, 0)))
for tick = 1, 60 do
    sim.step(1)
    if tick % 4 == 0 then
        local hand = inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
        local x, y = item.Transform:GetWorldPosition()
        say(tick, player.sg.currentstate.name, hand and hand.prefab, item:HasTag("NOCLICK"), item.persists, string.format("%.1f", x), y > 0.1,
            item.SoundEmitter:PlayingSound("spin_loop"))
    end
end
say(near.components.health.currenthealth, beside.components.health.currenthealth, item.components.finiteuses:GetUses(), might:GetCurrent())
say(item.Physics:GetCollisionGroup() == COLLISION.ITEMS, item.components.weapon.damage)
