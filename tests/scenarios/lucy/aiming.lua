-- Aiming Lucy: the reticule's life, colours, blip and ping, and the settings of aoetargeting.
-- prelude: rounding
local sim = require("postern")
event_server_data = function() return { master_postinit = function(inst) inst:AddComponent("inventoryitem") end } end
local player, lucy = sim.addplayer("wilson", 0, 0), SpawnPrefab("lavaarena_lucy")
local aoe = lucy.components.aoetargeting
say(aoe.alwaysvalid, aoe.allowriding, aoe.allowwater, aoe.deployradius, aoe:GetRange(), aoe:CanRepeatCast(), aoe:ShouldRepeatCast(player))
aoe:SetAllowWater()
aoe:SetRange(12)
aoe:SetDeployRadius(0)
aoe:SetShouldRepeatCastFn(function(inst, doer) return inst == lucy and doer == player end)
say(aoe.allowwater, aoe:GetRange(), aoe:CanRepeatCast(), aoe:ShouldRepeatCast(player))
aoe:SetTargetFX("reticule")
say(aoe:SpawnTargetFXAt(Vector3(1, 0, 2)):GetPosition():Get())
say(aoe:SpawnTargetFXAt(DynamicPosition(Vector3(3, 0, 4))):GetPosition():Get())
aoe.reticule.mouseenabled = false
aoe:StartTargeting()
say("on the ground", lucy.components.reticule ~= nil)
player.components.inventory:GiveItem(lucy)
aoe:StartTargeting()
local aim = lucy.components.reticule
say("carried", aim.reticuleprefab, aim.smoothing, aim:ShouldHide(), aim:IsTwinStickAiming())
aim:CreateReticule()
local line = aim.reticule
say(line.prefab, line.persists, line.Transform:GetRotation(), line.AnimState:GetMultColour())
player.Transform:SetRotation(90)
for _ = 1, 3 do
    aim:OnCameraUpdate(0.1)
    say("turning", line.Transform:GetRotation())
end
aim.validfn = function() return false end
aim:UpdatePosition()
say("refused", line.AnimState:GetMultColour())
aim:Blip()
aim:OnUpdate(0.1)
say("blip", line.AnimState:GetMultColour())
aim:PingReticuleAt(Vector3(0, 0, 5))
local ping
for _, inst in pairs(Ents) do if inst.prefab == "reticulelongping" then ping = inst end end
sim.step(6)
say("ping", ping.Transform:GetRotation(), ping.AnimState:GetMultColour())
sim.step(8)
say("ping", ping:IsValid())
aoe:SetEnabled(false)
say("disabled", aoe:IsEnabled(), lucy.components.reticule, line:IsValid())
