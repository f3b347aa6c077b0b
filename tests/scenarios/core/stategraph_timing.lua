-- Timelines, timeouts, and changes of state from within them.
local sim = require("postern")
local function say(word) return function(inst) print(word, GetTick(), string.format("%.3f %.3f", inst.sg.timeinstate, inst.sg:GetTimeInState())) end end
local function go(name) return function(inst) inst.sg:GoToState(name) end end
local loops = 0
package.loaded["stategraphs/SGtiming"] = StateGraph("timing", {
    State { name = "first", onupdate = function(_, dt) print("first tick", GetTick(), string.format("%.3f", dt)) end },
    State { name = "idle", tags = { "idle", "mine" }, onexit = function(_, to) print("leaving for", to) end },
    State { name = "line", timeline = { FrameEvent(7, say("7")), TimeEvent(0, say("0")), FrameEvent(3, say("3a")), FrameEvent(3, say("3b")),
        FrameEvent(3, say("3c")), FrameEvent(1, say("1")), TimeEvent(0.5, say("half")), FrameEvent(20, go("timed")), FrameEvent(21, say("never")) } },
    State { name = "timed", onenter = function(inst) say("timed")(inst) inst.sg:SetTimeout(4 * FRAMES) end, timeline = { TimeEvent(0, say("at once")), FrameEvent(4, say("after the timeout")) },
        ontimeout = function(inst) say("timeout")(inst) if not inst.sg.statemem.again then inst.sg.statemem.again = true inst.sg:SetTimeout(0.25) end end },
    State { name = "loop", timeline = { FrameEvent(2, function(inst) say("loop")(inst) loops = loops + 1 inst.sg:GoToState(loops < 3 and "loop" or "idle") end) } },
    State { name = "bounce", tags = { "busy" }, onenter = function(inst, params) print("bounce", params, inst.sg.lasttags.mine, inst:HasTag("busy")) inst.sg:GoToState("idle") end },
    State { name = "fatal", onupdate = function(inst) print("fatal", GetTick()) inst:Remove() end },
}, {
    EventHandler("Poke", function(inst, data) print("poked", data.state, data.n, GetTick()) if data.n == 1 then inst:PushEvent("poke", { n = 2 }) end end),
}, "first")

local inst = CreateEntity()
inst:SetStateGraph("SGtiming")
sim.step(2)
inst.sg:GoToState("line")
sim.step(45)
inst.sg:GoToState("loop")
sim.step(15)
print(inst.sg.laststate.name, inst.sg:InNewState(), inst.sg:HasState("loop"), inst.sg:HasState("nope"), inst.sg:HasAnyStateTag("x", nil, "mine"), inst.sg:HasAnyStateTag({ "x" }), inst.sg.sg)
inst:ListenForEvent("newstate", function(_, data) print("newstate", data.statename) end)
inst.sg:GoToState("bounce", 5)
inst:PushEvent("poke", { n = 1 })
inst:PushEventImmediate("poke")
sim.step(1)
print("not a table", (pcall(inst.PushEvent, inst, "poke", 5)))
inst:PushEvent("poke", { n = 3 })
inst:RemoveFromScene()
inst:PushEvent("poke", { n = 4 })
inst.sg:GoToState("timed")
sim.step(10)
inst:ReturnToScene()
sim.step(12)
inst.sg:GoToState("line")
inst.sg:FastForward(0.2)
sim.step(1)
OnEntitySleep(inst.GUID)
sim.step(10)
print("waking")
OnEntityWake(inst.GUID)
sim.step(1)
local sg = inst.sg
inst:ClearStateGraph()
sim.step(20)
print(inst.sg, SGManager.instances[sg], (tostring(sg):gsub("time=[%d.]+", "")))
inst:SetStateGraph("SGtiming"):GoToState("fatal")
sim.step(3)
for _, bad in ipairs({ function() State {} end, function() EventHandler("x") end, function() TimeEvent("1", print) end,
    function() State { name = "x", events = { TimeEvent(1, print) } } end, function() StateGraph("x", {}) end, function() StateGraph("x", { {} }, {}) end }) do
    print((pcall(bad)))
end
print(EventHandler("x", print).defline:match("[%w_]+%.lua:%d+$"), State { name = "x" }.defline:match("[%w_]+%.lua:%d+$"))
