-- Heaters, insulation, modifiers, extremes and saving.
local function show(v)
    if type(v) == "number" then return string.format("%.6g", v) end
    if type(v) ~= "table" then return type(v) == "function" and "fn" or tostring(v) end
    if v.GUID then return (v.prefab or "entity") .. (v.components.stackable and "x" .. v.components.stackable.stacksize or "") end
    if v.inst then return "component" end
    local parts = {}
    for key, value in pairs(v) do parts[#parts + 1] = show(key) .. "=" .. show(value) end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
local function say(...)
    local parts = {}
    for i = 1, select("#", ...) do parts[i] = show((select(i, ...))) end
    print(table.concat(parts, " "))
end
local function make(...)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components[select(-1, ...)]
end
local function watch(inst, ...)
    for _, event in ipairs({ ... }) do inst:ListenForEvent(event, function(_, data) say(" ", event, data) end) end
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local who, t = make("health", "inventory", "temperature")
local function step(label)
    t:OnUpdate(1)
    say(label, t.current, t.delta, t.rate, t.externalheaterpower)
end
watch(who, "startfreezing", "stopfreezing", "startoverheating", "stopoverheating")
step("air")
local coat = make("inventoryitem", "equippable", "insulator", "heater")
coat.components.insulator:SetInsulation(60)
who.components.inventory:Equip(coat)
step("coat")
coat.components.insulator:SetSummer()
coat.components.heater.equippedheat = 60
step("warm coat")
local fire, heater = make("heater")
fire.Transform:SetPosition(5, 0, 0)
heater.heat = 100
step("fire")
heater:SetShouldFalloff(false)
step("no falloff")
heater:SetHeatRadiusCutoff(4)
step("cut off")
heater:SetHeatRadiusCutoff(nil)
heater:SetShouldFalloff(true)
heater:SetThermics(false, true)
heater.heat = -50
step("ice")
t:SetModifier("a", 10)
t:SetModifier("a", 4)
t:SetModifier("b", -1)
t:SetTemperatureInBelly(20, 5)
who:PushEvent("sheltered", { sheltered = true, level = 2 })
step("modified")
say(t:GetDebugString(), t:OnSave(), t:GetInsulation())
t:SetModifier("a", 0)
t:RemoveModifier("b")
t:DoDelta(100)
say(t.current, t.temperature_modifiers, t.totalmodifiers)
for _, degrees in ipairs({ 85, -15 }) do
    t:SetTemperature(degrees)
    step("extreme")
    say(who.components.health.currenthealth, t:IsFreezing(), t:IsOverheating())
end
t:SetTemp(12)
step("pinned")
t:SetTemp(nil)
who:AddTag("player")
t:OnLoad({ current = 60 })
say("a player loads", t.current)
bare(t, "DoDelta", "SetTemp", "RemoveModifier", "SetModifier", "IgnoreTags", "SetTemperatureInBelly", "SetTemperature")
