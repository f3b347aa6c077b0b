local postern = require("postern")
require("stategraphs/commonstates")
for name in ("chaseandattack chaseandram follow leash runaway faceentity doaction wander standstill standandattack"):gmatch("%S+") do require("behaviours/" .. name) end
local BrainCommon = require("brains/braincommon")

local states = {
    State({ name = "idle", tags = { "idle", "canrotate" }, onenter = function(inst) inst.components.locomotor:StopMoving() end }),
    State({ name = "act", onenter = function(inst) inst:PerformBufferedAction() inst.sg:GoToState("idle") end }),
    State({ name = "attack", tags = { "attack", "busy" }, onenter = function(inst)
        inst.components.locomotor:StopMoving()
        inst.components.combat:StartAttack()
        inst.components.combat:DoAttack()
        inst.sg:SetTimeout(0.3)
    end, ontimeout = function(inst) inst.sg:GoToState("idle") end }),
    State({ name = "go", tags = { "moving", "canrotate" }, onupdate = function(inst)
        local locomotor = inst.components.locomotor
        if locomotor:WantsToRun() then locomotor:RunForward() else locomotor:WalkForward() end
    end }),
}
local graph = StateGraph("beast", states, {
    EventHandler("doattack", function(inst) inst.sg:GoToState("attack") end),
    EventHandler("locomote", function(inst)
        local wanted = inst.components.locomotor:WantsToMoveForward() and "go" or "idle"
        if not inst.sg:HasStateTag("busy") and inst.sg.currentstate.name ~= wanted then inst.sg:GoToState(wanted) end
    end),
}, "idle", { ActionHandler(ACTIONS.PICKUP, "act") })
package.loaded["stategraphs/SGbeast"] = graph

local function beast(x)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, 0, 0)
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    inst.entity:SetCanSleep(false)
    MakeCharacterPhysics(inst, 10, 0.5)
    inst:AddComponent("locomotor")
    inst:AddComponent("health"):SetMaxHealth(30)
    inst:AddComponent("combat"):SetDefaultDamage(10)
    inst.components.combat:SetAttackPeriod(1)
    inst.components.combat:SetRange(2)
    inst:AddComponent("inventory")
    inst:SetStateGraph("SGbeast")
    return inst
end
local function run(name, x, build)
    local inst, other = beast(0), beast(x)
    other:AddTag("rival")
    local Mind = Class(Brain, function(self) Brain._ctor(self) end)
    function Mind:OnStart() self.bt = BT(inst, PriorityNode({ BrainCommon.PanicTrigger(inst), build(inst, other) }, 0.45, true)) end
    postern.step(2)
    inst:SetBrain(Mind)
    local trace = {}
    for i = 1, 8 do
        postern.step(15)
        trace[i] = ("%.1f/%d"):format(math.abs(inst:GetPosition().x), other.components.health.currenthealth)
    end
    print(name, table.concat(trace, " "), math.abs(math.floor(inst.Transform:GetRotation() + 0.5)), inst.components.inventory:NumItems())
    inst:Remove()
    other:Remove()
end

run("chase", 8, function(inst, other) return ChaseAndAttack(inst, 10, 20, 2, function() return other end) end)
run("give up", 30, function(inst, other) inst.components.combat:SetTarget(other) return ChaseAndAttack(inst, 10, 20) end)
run("ram", 8, function(inst, other) inst.components.combat:SetTarget(other) return ChaseAndRam(inst, 5, 5, 20, 1) end)
run("stand", 1.5, function(inst, other) inst.components.combat:SetTarget(other) return StandAndAttack(inst) end)
run("follow", 14, function(inst, other) return Follow(inst, other, 2, function() return 4 end, 8) end)
run("back off", 1.5, function(inst, other) return Follow(inst, other, 2, 4, 8, false) end)
run("leash", 40, function(inst) return Leash(inst, Vector3(10, 0, 0), 6, 3) end)
run("flee", 3, function(inst) return RunAway(inst, "rival", 4, 9) end)
run("face", -5, function(inst, other) return FaceEntity(inst, function() return other end, function() return true end) end)
run("still", 5, function(inst) return StandStill(inst) end)
run("wander", 40, function(inst)
    return Wander(inst, nil, nil, { minwalktime = 1.1, randwalktime = 0, minwaittime = 0.55, randwaittime = 0 }, function() return 0 end)
end)
run("fetch", 40, function(inst)
    local log = SpawnPrefab("log")
    log.Transform:SetPosition(6, 0, 0)
    return DoAction(inst, function() return not log:IsInLimbo() and BufferedAction(inst, log, ACTIONS.PICKUP) or nil end)
end)
