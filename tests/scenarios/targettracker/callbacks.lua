-- The order of a tracker's callbacks and events, and each reason to let a target go.
-- prelude: places
local sim = require("postern")
local function living()
    local inst = place(0, 0)
    inst.entity:SetCanSleep(false)
    inst.components.health = { IsDead = function(self) return self.dead end }
    return inst
end
local inst = place(0, 0)
local tracker = inst:AddComponent("targettracker")
local function state(label)
    show(label, tracker:HasTarget(), tracker:GetTimeTracking(), tracker:IsPaused(), tracker:IsCloningTarget(), tracker._updating)
end
state("new")
local target = living()
inst:ListenForEvent("targettracker_starttrack", function(_, data) show("start", data == tracker.target) end)
inst:ListenForEvent("targettracker_stoptrack", function(_, data) show("stop", data, tracker.target) end)
tracker:SetOnResetTarget(function(owner) show("reset", owner == inst) end)
tracker:SetOnPauseFn(function(owner) show("pause", owner == inst, tracker.pausetime) end)
tracker:SetOnResumeFn(function(owner) show("resume", owner == inst, tracker.pausetime) end)
tracker:SetOnTimeUpdateFn(function(_, total, before) show("time", total, before) end)
tracker:TrackTarget(target)
tracker:TrackTarget(living())
show("the first stays", tracker:IsTracking(target), tracker:IsTracking(inst))
sim.step(3)
tracker:SetTimeTracking(5)
tracker:Pause(2)
inst:LongUpdate(1.5)
state("paused")
inst:LongUpdate(1.5)
inst:LongUpdate(1.5)
local clone = place(0, 0):AddComponent("targettracker")
clone:CloneTargetFrom(inst, 4)
show("clone", clone:IsTracking(target), clone:IsCloningTarget(), clone.timetracking, tracker:IsCloningTarget())
tracker:StopTracking(false)
inst:LongUpdate(1)
state("stopped")
tracker:CloneTargetFrom(inst, 1)
state("cloned from nothing")

for _, case in ipairs({
    { "dead", function() target.components.health.dead = true end },
    { "no health", function() target.components.health = nil end },
    { "limbo", function() target:RemoveFromScene() end },
    { "asleep", function() target.IsAsleep = function() return true end end },
    { "removed", function() target:Remove() end },
    { "refused", function() tracker:SetShouldKeepTrackingFn(function(a, b) show("ask", a == inst, b == target) end) end },
}) do
    target = living()
    tracker:TrackTarget(target)
    case[2]()
    tracker:OnUpdate(1)
    state(case[1])
end
tracker:TrackTarget(living())
inst:Remove()
state("owner removed")
