-- Components that come from `require`, and their replicas.
local Gauge = Class(function(self, inst)
    self.inst = inst
    print("component", inst.components.gauge, inst.replica.gauge ~= nil, inst:HasTag("_gauge"))
end)
function Gauge:OnRemoveFromEntity() print("taken off", self.inst.components.gauge, self.inst.replica.gauge ~= nil) end
function Gauge:OnRemoveEntity() print("component hears of removal") end
local Replica = Class(function(self, inst) print("replica", inst:HasTag("_gauge")) end)
function Replica:OnRemoveEntity() print("replica hears of removal") end
function Replica:AttachClassified(classified) print("attached", classified) end
package.loaded["components/gauge"] = Gauge
package.loaded["components/gauge_replica"] = Replica
AddReplicableComponent("gauge")

local inst = CreateEntity()
print(inst.replica.gauge, inst.replica.inst == inst, Gauge.WatchWorldState)
print(inst:AddComponent("gauge") == inst.components.gauge, inst.lower_components_shadow.gauge, type(Gauge.WatchWorldState))
local replica = inst.replica.gauge
print(inst:TryAttachClassifiedToReplicaComponent("secret", "gauge"), inst:TryAttachClassifiedToReplicaComponent("secret", "other"))
inst:RemoveComponent("gauge")
inst:RemoveComponent("gauge")
print(inst.replica.gauge, inst.replica._.gauge == replica, inst:HasTag("_gauge"), inst:HasTag("__gauge"))
inst:AddComponent("gauge")
print(inst.replica.gauge == replica, inst:HasTag("__gauge"))
inst:Remove()

local early = CreateEntity()
early:PrereplicateComponent("gauge")
print(early.replica.gauge, early:HasTag("__gauge"))
local tagged = CreateEntity()
tagged:AddTag("_gauge")
tagged.OnEntityReplicated = function() print("replicated") end
tagged:ReplicateEntity()
print("no such", (pcall(early.AddComponent, early, "no_such_component")), (pcall(early.AddComponent, early)))

local watcher = CreateEntity():AddComponent("gauge")
local function onday(self, value) print("watched", self == watcher, value) end
watcher:WatchWorldState("isday", onday)
print(#watcher.inst.worldstatewatching.isday)
TheWorld:PushEvent("phasechanged", "dusk")
watcher:StopWatchingWorldState("isday", onday)
TheWorld:PushEvent("phasechanged", "day")
print(watcher.inst.worldstatewatching)
