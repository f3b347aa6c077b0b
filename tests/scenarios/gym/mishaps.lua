-- Darkness, death, frost and fire during a workout, and a change of form that waits for its skin.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
local gym = SpawnPrefab("mighty_gym")
gym:PushEvent("onbuilt")
local machine = gym.components.mightygym
sim.step(5)
local function report(label)
    say(label, player.sg.currentstate.name, player:HasTag("ingym"), machine:InUse(), gym.sg.currentstate.name, player.Physics:GetMass(),
        string.format("%.1f", math.sqrt(player:GetDistanceSqToInst(gym))))
end
local function enter()
    player.sg:GoToState("idle")
    machine:CharacterEnterGym(player)
    sim.step(5)
end
might:SetPercent(0.9, true, true)
say("skin", player.components.skinner:GetSkinMode())
sim.step(90)
say("skin", player.components.skinner:GetSkinMode())
might:SetPercent(0.5, true)
enter()
player:PushEvent("stopworkout", { mightiness = 1 })
say(gym.AnimState:IsCurrentAnimation("active_pst_full"))
might:SetPercent(0.9)
sim.step(2)
report("grew mighty")
sim.step(40)
enter()
local seen = CanEntitySeePoint
CanEntitySeePoint = function() return false end
sim.step(30)
report("in the dark")
CanEntitySeePoint = seen
sim.step(40)
enter()
player.components.freezable:Freeze()
sim.step(2)
report("frozen")
player.components.freezable:Unfreeze()
sim.step(40)
enter()
player.components.health:Kill()
sim.step(2)
report("dead")
gym.components.burnable:Ignite()
sim.advance(40)
say("burnt", gym:HasTag("burnt"), gym:HasTag("loaded"), gym.components.heavyobstacleusetarget)
