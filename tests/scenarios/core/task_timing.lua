-- When timed tasks run, and what their fields say.
local sim = require("postern")
local inst = CreateEntity()
for _, delay in ipairs({ -1, 0, 0.001, FRAMES, 1.5 * FRAMES, 2 * FRAMES, 7 * FRAMES, 0.1, 0.5, 1, "2" }) do
    print("delay", delay, inst:DoTaskInTime(delay, function() end).nexttick)
end
sim.step(70)
print("all ended", next(inst.pendingtasks))

local function show(label, task)
    print(label, task.period, task.limit, task.nexttick, task:NextTime(), task.fn ~= nil, task.arg and #task.arg, task.list ~= nil, task.id == inst.GUID)
end
local once = inst:DoTaskInTime(0.1, function(_, ...) print("once", select("#", ...), ...) end, "a", nil, "c")
show("fresh", once)
print(GetTaskRemaining(once), GetTaskTime(once), Periodic.is_instance(once), (tostring(once):gsub("%d+:", "N:")))
sim.step(3)
show("ended", once)
once:Cancel()
show("cancelled late", once)

local runs, slowing = 0, nil
slowing = inst:DoPeriodicTask(FRAMES, function()
    runs = runs + 1
    print("run", runs, GetTick(), slowing.nexttick)
    slowing.period = slowing.period * 2
    if runs == 4 then slowing:Cancel() end
end, 0)
sim.step(40)
show("cancelled itself", slowing)

local limited = inst:DoPeriodicTask(0.05, function() print("limited", GetTick()) end, false)
limited.limit = 2
local forget = limited.onfinish
limited.onfinish = function(task, completed, owner) print("finished", completed, owner == inst) forget(task, completed, owner) end
sim.step(10)
local cut = scheduler:ExecuteInTime(1, print, "id", "x", "y")
cut.onfinish = function(_, ...) print("cut", ...) end
cut:Cancel()
cut:Cancel()

inst:DoTaskInTime(0, function()
    print("outer", GetTick())
    inst:DoTaskInTime(0, function() print("inner", GetTick()) end)
end)
local swapped = inst:DoTaskInTime(0.1, function() print("old function") end)
swapped.fn = function() print("new function") end
inst:DoTaskInTime(0, nil)
inst:DoStaticTaskInTime(0, function() print("static", GetStaticTick()) end)
local static = inst:DoStaticPeriodicTask(2 * FRAMES, function(_, word) print(word, GetStaticTick()) end, nil, "static period")
inst:ListenForEvent("later", function(_, data) print("later", data.n, GetTick()) end)
inst:PushEventInTime(5 * FRAMES, "later", { n = 1 })
sim.step(6)
inst:CancelAllPendingTasks()
print(inst.pendingtasks, static.limit)
sim.step(6)

local _, info = inst:ResumeTask(3, function() print("resumed") end)
sim.advance(1)
print(string.format("%.3f", inst:TimeRemainingInTask(info)), info.time)
sim.advance(3)
print(inst:TimeRemainingInTask(info), string.format("%.3f", inst:GetTimeAlive()))
print("no delay", (pcall(inst.DoTaskInTime, inst, nil, print)), (pcall(inst.DoPeriodicTask, inst, {}, print)))
inst:Remove()
inst:DoTaskInTime(0, function() print("asked for after removal", inst:IsValid()) end)
sim.step(1)
