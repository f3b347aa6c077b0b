-- A creature made of the common states walks, runs, is hit, sleeps, freezes and dies.
local sim = require("postern")
require("stategraphs/commonstates")
local states = {}
CommonStates.AddIdle(states)
CommonStates.AddWalkStates(states, { walktimeline = { TimeEvent(3 * FRAMES, function() print("step") end) } })
CommonStates.AddRunStates(states, nil, { run = "gallop" })
CommonStates.AddCombatStates(states)
CommonStates.AddSleepStates(states)
CommonStates.AddFrozenStates(states)
CommonStates.AddSimpleActionState(states, "poke", "poke", 4 * FRAMES, { "busy" })
local handlers = CommonHandlers
local events = { handlers.OnLocomote(true, true), handlers.OnAttacked(), handlers.OnAttack(), handlers.OnSleep(), handlers.OnFreeze(), handlers.OnDeath() }
package.loaded["stategraphs/SGbeast"] = StateGraph("beast", states, events, "idle", { ActionHandler(ACTIONS.GOHOME, "poke") })

local inst = CreateEntity()
inst.entity:AddTransform()
inst.entity:AddAnimState()
inst.entity:AddSoundEmitter()
inst.entity:SetCanSleep(false)
MakeCharacterPhysics(inst, 10, 0.5)
for _, name in ipairs({ "locomotor", "health", "combat", "lootdropper", "freezable" }) do inst:AddComponent(name) end
inst:SetStateGraph("SGbeast")
local start = 0
inst:ListenForEvent("newstate", function(_, data) print(GetTick() - start, data.statename) end)
local function phase(ticks, fn)
    start = GetTick()
    fn()
    sim.step(ticks)
    print(("at %.2f"):format(inst:GetPosition().x))
end
local parts = inst.components
phase(80, function() parts.locomotor:GoToPoint(Vector3(5, 0, 0)) end)
phase(75, function() parts.locomotor:GoToPoint(Vector3(-3, 0, 0), nil, true) end)
phase(35, function() parts.combat:GetAttacked(nil, 1) end)
phase(35, function() inst:PushEvent("doattack") end)
phase(35, function() inst:PushEvent("gotosleep") end)
phase(35, function() inst:PushEvent("onwakeup") end)
phase(5, function() parts.freezable:AddColdness(2) end)
phase(35, function() parts.freezable:Unfreeze() end)
phase(5, function() parts.health:Kill() end)
