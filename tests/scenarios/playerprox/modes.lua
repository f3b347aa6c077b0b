-- Two players walk past a sensor in each mode, awake and asleep.
-- prelude: places
local sim = require("postern")
local a, b = sim.addplayer("wilson", 50, 0), sim.addplayer("wilson", 60, 0)
local names = { [a] = "a", [b] = "b" }
local PlayerProx = require("components/playerprox")
local function sensor(mode, target)
    local prox = place(0, 0):AddComponent("playerprox")
    if mode then prox:SetTargetMode(PlayerProx.TargetModes[mode], target) end
    prox:SetOnPlayerNear(function(inst, player) show("  near", inst == prox.inst, names[player]) end)
    prox:SetOnPlayerFar(function(inst) show("  far", inst == prox.inst) end)
    prox:SetLostTargetFn(function(...) show("  lost", select("#", ...)) end)
    return prox
end
local prox = sensor()
show("new", prox.near, prox.far, prox.isclose, prox.period, prox.target, prox.alivemode, prox.inst:HasTag("playerprox"))
show("alive modes", PlayerProx.AliveModes.AliveOnly, PlayerProx.AliveModes.DeadOnly, PlayerProx.AliveModes.DeadOrAlive)
show("needs a target", (pcall(prox.SetTargetMode, prox, PlayerProx.TargetModes.SpecificPlayer)))
prox.inst:Remove()

for _, mode in ipairs({ "AllPlayers", "AnyPlayer", "SpecificPlayer", "LockOnPlayer", "LockAndKeepPlayer" }) do
    print(mode)
    prox = sensor(mode, mode == "SpecificPlayer" and b or nil)
    prox:SetDist(4, 6)
    for _, at in ipairs({ { 4, 9 }, { 3, 9 }, { 5, 2 }, { 6, 2 }, { 6, 2 }, { 9, 5.9 }, { 9, 6 }, { 3, 9 }, { 9, 9 } }) do
        a.Transform:SetPosition(at[1], 7, 0)
        b.Transform:SetPosition(0, 0, at[2])
        prox:ForceUpdate()
        print(" ", at[1], at[2], prox:IsPlayerClose(), prox:GetDebugString(), names[prox.target or 0])
    end
    prox.inst:Remove()
end

prox = sensor()
a.Transform:SetPosition(1, 0, 0)
a:Hide()
prox:ForceUpdate()
show("hidden", prox.isclose)
a:Show()
prox:SetPlayerAliveMode(PlayerProx.AliveModes.DeadOnly)
prox:ForceUpdate()
show("the dead only", prox.isclose)
prox:SetPlayerAliveMode(nil)
prox:OnEntitySleep()
show("asleep", prox.isclose, prox.task)
a.Transform:SetPosition(9, 0, 0)
prox:OnEntityWake()
show("awake", prox.isclose, prox.task ~= nil)
prox:Schedule(2)
show("period", prox.period, prox.task.period)
prox.inst:RemoveComponent("playerprox")
show("taken off", prox.task)

prox = sensor("SpecificPlayer", b)
b:Remove()
show("target removed", prox.target, prox.task)
