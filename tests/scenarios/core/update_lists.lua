-- Starting and stopping updates at awkward moments.
local sim = require("postern")
local function part(name, work)
    return { OnUpdate = function(self, dt) print(name, GetTick(), dt == FRAMES) if work then work(self) end end }
end
sim.step(3)
local before = num_updating_ents
local inst = CreateEntity()
local a, b = part("a"), part("b")
inst:StartUpdatingComponent(a)
inst:StartUpdatingComponent(a)
print(inst.updatecomponents[a], NewUpdatingEnts[inst.GUID] == inst, UpdatingEnts[inst.GUID], num_updating_ents - before)
sim.step(2)
inst:StopUpdatingComponent(a)
inst:StartUpdatingComponent(b)
print("no gap for an entity that is updating", StopUpdatingComponents[a] == inst)
sim.step(1)
inst:StopUpdatingComponent(b)
inst:StartUpdatingComponent(b)
sim.step(1)
inst:StopUpdatingComponent(b)
sim.step(1)
print(inst.updatecomponents, UpdatingEnts[inst.GUID], num_updating_ents - before)

inst:StartUpdatingComponent(part("once", function(self) inst:StopUpdatingComponent(self) end))
sim.step(4)
inst:StartUpdatingComponent(a)
inst:StopUpdatingComponent(a)
sim.step(3)
inst:DoTaskInTime(0, function() inst:StartUpdatingComponent(part("from a task", function() inst:Remove() end)) end)
sim.step(4)
inst:StartUpdatingComponent(a)
print(inst.updatecomponents, UpdatingEnts[inst.GUID], NewUpdatingEnts[inst.GUID])

local other = CreateEntity()
local wall = { OnWallUpdate = function() print("wall", GetTick()) end, OnStaticUpdate = function() print("only while paused") end }
other.components.named_part = wall
other:StartWallUpdatingComponent(wall)
other:StartUpdatingComponent(wall, true)
print(other.wallupdatecomponents[wall], other.updatestaticcomponents[wall], other:GetComponentName(a))
sim.step(3)
wall.OnUpdate = function() print("gained an update", GetTick()) end
other:RemoveFromScene()
sim.step(1)
other:RemoveComponent("named_part")
sim.step(2)
print(other.wallupdatecomponents, other.updatecomponents, other.updatestaticcomponents)

RegisterStaticComponentUpdate("mine", function() print("for the class", GetTick()) end)
RegisterStaticComponentLongUpdate("mine", function(dt) print("long, for the class", dt) end)
sim.step(1)
other.OnLongUpdate = function(_, dt) print("long", dt) end
LongUpdate(5)
other:AddTag("player")
LongUpdate(6, true)
