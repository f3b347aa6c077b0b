-- Followers, leaders, sleep, debuffs, haunting and what a creature remembers.
-- prelude: creatures
local sim = require("postern")

local king, leader = make("king", 0, "leader", "combat", "health")
local pig, follower = make("pig", 1, "follower", "combat", "health")
local foe = make("foe", 2, "combat", "health")
say(leader) say(follower)
follower.maxfollowtime = 10
try(leader, "AddFollower", pig) try(follower, "AddLoyaltyTime", 4) ask(follower, "GetLoyaltyPercent OnSave GetLeader AddLoyaltyTime")
ask(leader, "CountFollowers GetFollowersByTag GetDebugString AddFollower RemoveFollower") try(king.components.combat, "IsAlly", pig)
king.components.combat:SetTarget(foe) sim.advance(5)
try(follower, "SetLeader", king) pig.components.combat:GetAttacked(king, 1) try(follower, "SetLeader", 5)
local bone, carrier = make("bone", 0, "leader", "inventoryitem"), make("carrier", 0, "inventory", "leader")
bone.PushEvent, carrier.PushEvent = nil
pig, follower = make("pet", 1, "follower")
follower:SetLeader(bone) carrier.components.inventory:GiveItem(bone) say(follower:GetLeader(), carrier.components.leader.numitemfollowers)
bone:Remove() say(follower:GetLeader(), carrier.components.leader.numitemfollowers)

local cat, sleeper = make("cat", 0, "sleeper")
try(sleeper, "AddSleepiness", 0.5) try(sleeper, "AddSleepiness", 1, 3) ask(sleeper, "IsAsleep IsInDeepSleep") sim.advance(2)
try(sleeper, "GetTimeAsleep") sim.advance(2) say(DefaultSleepTest(cat), DefaultWakeTest(cat), sleeper.sleeptestfn == DefaultSleepTest)
sleeper:SetNocturnal(true) sim.advance(5) cat:PushEvent("attacked") try(sleeper, "AddSleepiness") cat:Remove()

RegisterPrefabs(Prefab("glow", function()
    local inst, debuff = make("glow", 0, "debuff")
    debuff:SetAttachedFn(log("attached")) debuff:SetExtendedFn(log("extended")) debuff:SetDetachedFn(inst.Remove)
    return inst
end))
TheSim:LoadPrefabs({ "glow" })
local _, debuffable = make("host", 0, "debuffable")
debuffable.ondebuffremoved = log("removed")
try(debuffable, "AddDebuff", "g", "glow", { n = 1 }) try(debuffable, "AddDebuff", "g", "glow") ask(debuffable, "OnSave GetDebugString")
debuffable:GetDebuff("g").components.debuff:Stop() debuffable:Enable(false) try(debuffable, "AddDebuff", "g", "glow")

local ghost = make("ghost", 3)
for name in ("Hauntable HauntableLaunch HauntableWork HauntableIgnite HauntableLaunchAndIgnite HauntableLaunchAndPerish HauntablePanic HauntableFreeze HauntableDropFirstItem"):gmatch("%S+") do
    local inst = make(name, 0)
    _G["Make" .. name](inst)
    AddHauntableCustomReaction(inst, log("custom"), true, false, true)
    inst.components.hauntable:DoHaunt(ghost) say(inst.components.hauntable) inst:Remove()
end
local vase, hauntable = make("vase", 0, "hauntable")
hauntable.cooldown = 1 hauntable:SetOnUnHauntFn(log("over")) hauntable:DoHaunt() tags(vase, "haunted") sim.advance(2) tags(vase, "haunted")

local bee, places = make("bee", 0, "knownlocations", "entitytracker", "homeseeker")
local hive, tracker, seeker = make("hive", 8), bee.components.entitytracker, bee.components.homeseeker
places:RememberLocation("home", Vector3(1, 0, 2)) places:RememberLocation("home", Vector3(), true) ask(places, "OnSave GetDebugString RememberLocation")
tracker:TrackEntity("h", hive) seeker:SetHome(hive) try(tracker, "GetEntity", "h") ask(seeker, "HasHome GetHomePos GetHomeDirectTravelTime")
hive:Remove() try(tracker, "GetEntity", "h") say(bee.components.homeseeker)
