-- A potato sack is an obstacle on the ground, and grows to full size as its carrier leaves.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
local sack = SpawnPrefab("potatosack")
local body = sack.components.heavyobstaclephysics
body:SetOnPhysicsStateChangedFn(function(_, state) say("  now", state) end)
local function report(label)
    say(label, body:GetPhysicsState(), body:IsItem(), body:IsObstacle(), body.currentradius, body.ischaracterpassthrough, body.task ~= nil,
        sack.Physics:GetMass(), sack.Physics:GetCollisionMask())
end
report("new")
inventory:Equip(sack)
report("carried")
say(player.components.locomotor:GetRunSpeed())
inventory:DropItem(sack)
sim.step(16)
report("underfoot")
for _, x in ipairs({ 0.7, 5 }) do
    player.Physics:Teleport(sack:GetPosition().x + x, 0, sack:GetPosition().z)
    sim.step(15)
    report("carrier at " .. x)
end
sack.components.workable:WorkedBy(player, 2)
say(sack:IsValid())
