-- Parents, platforms, sleep, and brains.
local sim = require("postern")
local function make(name)
    local inst = CreateEntity(name)
    inst.entity:AddTransform()
    inst:ListenForEvent("onremove", function() print("removed", name, inst.parent and inst.parent.name) end)
    return inst
end
local a, b, c, raft = make("a"), make("b"), make("c"), make("raft")
a:AddChild(c)
b:AddChild(c)
print(next(a.children), c.parent == b, c.entity:GetParent() == b, b:CanInteractWith(c), a:CanInteractWith(c), a:CanInteractWith(b))
raft.OnAddPlatformFollower = function(_, other) print("aboard", other.name) end
raft.OnRemovePlatformFollower = function(_, other) print("ashore", other.name) end
raft:AddPlatformFollower(b)
print(c:GetCurrentPlatform() == raft, a:GetCurrentPlatform(), raft:GetPlatformFollowers()[b])
raft:RemovePlatformFollower(a)
b:Remove()
raft:AddPlatformFollower(a)
raft:Remove()
print(a.platform, a:IsValid(), c:IsValid())

local function brain()
    print("new brain")
    return {
        _Start_Internal = function(self) print("start", self.inst == a) end,
        _Stop_Internal = function() print("stop") end,
        PushEvent = function(_, name) print("brain hears", name) end,
    }
end
a.OnEntityWake = function() print("wakes", a.sleepstatepending) end
a.OnEntitySleep = function() print("sleeps") end
a.components.part = { OnEntityWake = function() print("part wakes", a.sleepstatepending) end, OnEntitySleep = function() print("part sleeps") end }
a:SetBrain(brain)
print(a.brain)
sim.step(1)
a:StopBrain("x")
a:StopBrain()
a:RestartBrain("x")
a:RestartBrain("other")
print("last reason")
a:RestartBrain()
OnEntitySleep(a.GUID)
OnEntityWake(a.GUID)
a:RemoveFromScene()
print(tostring(a) == a.GUID .. " - (LIMBO)", a.brain)
OnEntityWake(a.GUID)
a:ReturnToScene()
a:SetBrain(nil)
print(a.brain, a.HasAllTags == a.HasTags, a:HasTags({}), a:HasOneOfTags({}))
