local postern = require("postern")
local function say(text) return ActionNode(function() print(GetTick() - START, text) end) end
local function run(name, ticks, build)
    print("--", name)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:SetCanSleep(false)
    local Mind = Class(Brain, function(self, owner) Brain._ctor(self, owner) end)
    function Mind:OnStart() self.bt = BT(self.inst, build(self.inst)) end
    function Mind:OnStop() print("stopped") end
    postern.step(2)
    rawset(_G, "START", GetTick())
    inst:SetBrain(Mind)
    postern.step(ticks)
    inst:Remove()
end
local function never() return false end

run("sequence", 20, function() return SequenceNode({ say("a"), WaitNode(0.25), say("b"), NotDecorator(say("c")), say("unreached") }) end)
run("selector", 3, function() return SelectorNode({ IfNode(never, "no", say("unreached")), FailIfSuccessDecorator(say("a")), say("b") }) end)
run("loop", 30, function() return SequenceNode({ LoopNode({ say("turn"), WaitNode(0.15) }, 3), say("done"), WaitNode(9) }) end)
run("while", 45, function()
    return PriorityNode({
        WhileNode(function() return GetTick() - START < 20 end, "early", LoopNode({ say("busy"), WaitNode(0.25) })),
        SequenceNode({ say("idle"), WaitNode(9) }),
    }, 0.25, true)
end)
run("any", 10, function() return PriorityNode({ SequenceNode({ ParallelNodeAny({ WaitNode(9), WaitNode(0.15) }), say("first") }) }, 1, true) end)
run("event", 30, function(inst)
    inst:DoTaskInTime(0.35, function() inst:PushEvent("poke") end)
    return PriorityNode({ EventNode(inst, "poke", SequenceNode({ say("poked"), WaitNode(0.15) })), SequenceNode({ say("idle"), WaitNode(9) }) }, 5, true)
end)
require("behaviours/minperiod")
run("period", 40, function(inst) return PriorityNode({ MinPeriod(inst, 0.55, true, say("now")), LatchNode(inst, 0.75, say("latch")) }, 0.05, true) end)
local Own = Class(BehaviourNode, function(self) BehaviourNode._ctor(self, "Own") end)
function Own:Visit()
    print(GetTick() - START, self.status)
    self.status = RUNNING
    self:Sleep(0.45)
end
run("own", 35, function() return PriorityNode({ RandomNode({ ConditionNode(never), Own() }) }, 9, true) end)
