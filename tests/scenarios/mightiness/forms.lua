-- What each state does to its character, and the transformation between them.
-- prelude: rounding
local sim = require("postern")
local player = sim.addplayer("wolfgang", 0, 0)
local might, inventory = player.components.mightiness, player.components.inventory
might:Pause()
sim.step(5)
local c = player.components
player:ListenForEvent("mightiness_statechange", function(_, data) say("  change", data.previous_state, data.state) end)
for _, percent in ipairs({ 0.1, 0.5, 0.9, 0.5, 0.9, 0.1 }) do
    might:SetPercent(percent)
    sim.step(2)
    say(might:GetState(), player.sg.currentstate.name, might:GetScale(), might:GetSkinMode(), c.skinner:GetSkinMode(), player.customidleanim)
    say(c.combat.externaldamagemultipliers:Get(), c.temperature.inherentinsulation, c.temperature.inherentsummerinsulation, c.hunger.burnrate)
    say(c.workmultiplier:GetMultiplier(ACTIONS.CHOP), c.efficientuser:GetMultiplier(ACTIONS.MINE), c.expertsailor:GetRowForceMultiplier(),
        c.expertsailor:GetRowExtraMaxVelocity(), c.expertsailor:GetAnchorRaisingSpeed(), c.expertsailor:GetLowerSailStrength())
    say(player.talksoundoverride, player.hurtsoundoverride, player:GetMightiness(), player:GetCurrentMightinessState(),
        player:GetMightinessRateScale(), player.player_classified.currentmightiness:value())
    sim.step(40)
end
might:SetPercent(0.5)
sim.step(2)
might:SetPercent(0.9)
say("blocked", might:GetState(), might:CanTransform("mighty"), SpawnPrefab("dumbbell").components.mightydumbbell:CheckAttackEfficiency(player))
sim.step(40)
might:DoDelta(0)
say("free", might:GetState())
sim.step(40)
might:SetOverMax(10)
for _, step in ipairs({ { 50 }, { 50, true }, { 1 }, { -4 }, { -500 } }) do
    might:DoDelta(step[1], true, nil, nil, step[2])
    say("by", step[1], might:GetCurrent(), might:GetPercent())
end
might:SetMax(200)
say(might:GetMax(), might:GetCurrent(), might:GetState(), might:GetOverMax(), might:GetDebugString())
might:SetMax(100)
might:SetPercent(0.8, true)
local other = sim.addplayer("wolfgang", 5, 0)
other.components.mightiness:OnLoad(might:OnSave())
say("loaded", other.components.mightiness:GetCurrent(), other.components.mightiness:GetState(), other:HasTag("mightiness_mighty"))
