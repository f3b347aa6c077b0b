-- Lifting by action: repetitions, stopping, growing mighty, unequipping and wearing out.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
sim.step(5)
local tick = 0
local function run(ticks)
    for _ = 1, ticks do
        tick = tick + 1
        sim.step(1)
    end
end
player:ListenForEvent("newstate", function(_, data) say("  tick", tick, data.statename, might:GetCurrent()) end)
local item
local function lift(name)
    player:PushBufferedAction(BufferedAction(player, nil, ACTIONS[name or "LIFT_DUMBBELL"], item))
end
local function start(label, value, uses)
    say(label)
    if item and item:IsValid() then item:Remove() end
    item = SpawnPrefab("dumbbell_gem")
    item.components.finiteuses:SetUses(uses or 100)
    might:SetPercent(value / 100, true)
    inventory:Equip(item)
    run(2)
    player.sg:GoToState("idle")
    lift()
end
local function report()
    say(item:IsValid() and item:HasTag("lifting"), player:HasTag("liftingdumbbell"), player.components.dumbbelllifter:IsLiftingAny(),
        might:GetRateScale(), item.components.finiteuses:GetUses())
end
start("stop by action", 40)
run(70)
report()
lift("STOP_LIFT_DUMBBELL")
run(60)
report()
start("lift again to stop", 10)
run(40)
say(player.AnimState:IsCurrentAnimation("dumbbell_skinny_loop"))
lift()
run(35)
report()
start("to the top", 70)
run(330)
report()
start("unequip", 40)
run(40)
inventory:Unequip(EQUIPSLOTS.HANDS)
run(3)
report()
start("wear out", 40, 0.3)
run(125)
say(item:IsValid(), player:HasTag("liftingdumbbell"), might:GetRateScale())
