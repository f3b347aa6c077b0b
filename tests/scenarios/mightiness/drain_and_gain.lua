-- Mightiness drains by hunger, waits after a gain, and grows with blows and work.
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
local hunger = player.components.hunger
hunger:Pause()
player.components.health:SetMaxHealth(1000)
sim.step(5)
for _, fullness in ipairs({ 1, 0.75, 0.6, 0.3, 0.1, 0 }) do
    hunger:SetPercent(fullness)
    sim.advance(2)
    say("fullness", fullness, might.drain_multiplier, might:GetCurrent())
end
hunger:SetPercent(0.6)
might:DoDelta(1)
for second = 1, 6 do
    sim.advance(1)
    say("after a gain", second, might:GetCurrent())
end
might.ratemodifiers:SetModifier(player, 2)
might:SetRate(0.5)
might:LongUpdate(3)
say("long update", might:GetCurrent(), might:GetDebugString())
player.components.health:SetInvincible(true)
might:LongUpdate(3)
say("invincible", might:GetCurrent())
player.components.health:SetInvincible(false)
might:Pause()
for _, tag in ipairs({ "plain", "epic", "smallcreature" }) do
    local foe = target(1, 0)
    foe:AddTag(tag)
    player.components.combat:DoAttack(foe)
    say("punch", tag, might:GetCurrent())
end
local dumbbell = SpawnPrefab("dumbbell")
inventory:Equip(dumbbell)
player.components.combat:DoAttack(target(1, 0))
say("swing", might:GetCurrent(), dumbbell.components.finiteuses:GetUses())
dumbbell.components.weapon.onattack(SpawnPrefab("dumbbell"), player, target(1, 0))
say("not held", might:GetCurrent())
for _, event in ipairs({ "tilling", "rowing", "on_lower_sail_boost", "onterraform" }) do
    player:PushEvent(event)
    say(event, might:GetCurrent())
end
local tree = target(1, 0)
tree:AddComponent("workable")
tree.components.workable:SetWorkLeft(5)
tree.components.workable:WorkedBy(player, 1)
say("chop", might:GetCurrent())
might:Resume()
local sack = SpawnPrefab("potatosack")
inventory:Equip(sack)
say("carrying", might:IsPaused())
inventory:DropItem(sack)
say("put down", might:IsPaused())
player:OnNewSpawn()
for i = 1, 3 do target(2, i):AddTag(i == 1 and "epic" or "monster") end
sim.advance(2.1)
say("alone", player.components.sanity.neg_aura_mult, player.components.sanity.night_drain_mult)
sim.addplayer("wilson", 3, 0)
sim.advance(2.1)
say("in company", player.components.sanity.neg_aura_mult, player.components.sanity.night_drain_mult)
