-- Zones, their net variables and the look-ups, on a server and as a client has them.
local sim = require("postern")
local function place(x, z, y)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.Transform:SetPosition(x, y or 0, z)
    return inst
end
local function show(label, ...)
    local parts = { label }
    for i = 1, select("#", ...) do
        local value = select(i, ...)
        parts[i + 1] = type(value) == "number" and ("%.4f"):format(value + 1e-7) or tostring(value)
    end
    print(table.concat(parts, " "))
end
local function zone(x)
    local inst = place(x, 0)
    inst.entity:AddNetwork()
    return inst:AddComponent("temperatureoverrider")
end
local a, b = zone(0), zone(10)
local function state(label)
    show(label, a.enabled, a.radius, a:GetActiveRadius(), GetTemperatureAtXZ(4, 0), GetTemperatureAtXZ(6, 0), GetTemperatureAtXZ(0, 8))
end
show("new", a.ismastersim, a:GetTemperature(), a._temperature:value(), a._activeradius:value())
a.inst:ListenForEvent("_activeradiusdirty", function() print("dirty") end)
a:SetRadius(8)
a:SetTemperature(0)
state("disabled")
a:Enable()
a:Enable()
sim.step(2)
state("enabled")
b:SetTemperature(-10.1)
b:Enable()
state("the nearer wins")
a:SetRadius(0)
state("radius 0")
a.radius = 5
state("radius assigned")
b.inst:Remove()
state("other removed")
a:SetActiveRadius_Internal(7, 5)
state("set directly")
show("height is ignored", GetLocalTemperature(place(0, 7, 100)))
a:Disable()
a:Disable()
state("disabled again")

local rock = SpawnPrefab("heatrock")
rock.Transform:SetPosition(1, 0, 0)
a:SetTemperature(-15)
a:Enable()
sim.advance(5)
show("a heat rock feels it", rock.components.temperature:GetCurrent(), rock.currentTempRange)
a:Disable()

TheWorld.ismastersim = false
a = zone(0)
TheWorld.ismastersim = true
a:SetRadius(3)
a:SetTemperature(3)
a:Enable()
state("a client's calls do nothing")
a._temperature:set(60)
a._activeradius:set(5)
state("before the event")
sim.step(2)
state("after it")
a._activeradius:set(0)
sim.step(2)
state("off")
show("cannot be taken off", (pcall(a.inst.RemoveComponent, a.inst, "temperatureoverrider")))
