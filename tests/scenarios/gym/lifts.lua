-- Each kind of lift, with its animations, sounds and bell, and the ways of leaving.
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
local gym = SpawnPrefab("mighty_gym")
gym:PushEvent("onbuilt")
local machine, sounds = gym.components.mightygym, getmetatable(player.SoundEmitter).__index
local play = sounds.PlaySound
function sounds.PlaySound(self, name, ...)
    if name:find("^wolfgang2") and not name:find("rhythm") then say("  tick", tick, name) end
    return play(self, name, ...)
end
local function lift(name, animation)
    player:PushBufferedAction(BufferedAction(player, nil, ACTIONS["LIFT_GYM_" .. name]))
    run(45)
    say(name, animation, player.AnimState:IsCurrentAnimation(animation), player.SoundEmitter:PlayingSound("workout_LP"))
    run(20)
end
local function report(label)
    say(label, player:HasTag("ingym"), player.gym == gym, gym:HasTag("hasstrongman"), gym:HasTag("fireimmune"), gym.entity:IsVisible(),
        player.bell ~= nil, player.Physics:GetMass(), player.components.playeractionpicker.leftclickoverride ~= nil)
end
might:SetPercent(0.62, true)
machine:CharacterEnterGym(player)
run(40)
report("in")
for _, percent in ipairs({ 0, 0.3, 0.5, 0.7, 1 }) do
    player.bell_percent = percent
    say("bell at", percent, player.components.playeractionpicker.pointspecialactionsfn(player, Vector3(0, 0, 0))[1].id)
end
player:ResetBell()
run(45)
say("bell", player.bell_percent, player.bell_forward)
lift("SUCCEED", "mighty_gym_success_normal")
lift("SUCCEED_PERFECT", "mighty_gym_success_big")
lift("SUCCEED_PERFECT", "mighty_gym_success_big_change")
lift("FAIL", "mighty_gym_fail")
say("norestart", player.sg.statemem.norestart)
might:SetPercent(1, true)
lift("FAIL", "mighty_gym_fail_full")
run(30)
say(player.AnimState:IsCurrentAnimation("mighty_gym_active_loop_full"))
lift("SUCCEED", "mighty_gym_success_normal_full")
run(30)
report("full")
say(string.format("%.1f", math.sqrt(player:GetDistanceSqToInst(gym))))
might:SetPercent(0.5, true)
for _, way in ipairs({
    { "walking", function() player:PushEvent("locomote", {}) end },
    { "attacked", function() player.components.combat:GetAttacked(nil, 1) end },
    { "gym removed", function() gym:Remove() end },
}) do
    player.sg:GoToState("idle")
    machine:CharacterEnterGym(player)
    run(5)
    way[2]()
    run(3)
    say(way[1], player:HasTag("ingym"), machine:InUse(), might:IsPaused())
    run(30)
end
