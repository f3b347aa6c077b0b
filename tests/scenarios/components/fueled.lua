-- Sections, tags, refuelling and burning down.
local sim = require("postern")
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
local function tags(inst, ...)
    local found = {}
    for _, tag in ipairs({ ... }) do found[#found + 1] = inst:HasTag(tag) and tag or nil end
    return "[" .. table.concat(found, " ") .. "]"
end
local function stack(prefab, size)
    local item = SpawnPrefab(prefab)
    item.components.stackable:SetStackSize(size)
    return item
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local fire, f = make("fueled")
local TAGS = { "BURNABLE_fueled", "CHEMICAL_fueled", "needssewing", "fueldepleted" }
watch(fire, "onfueldsectionchanged", "percentusedchange", "takefuel")
say(tags(fire, unpack(TAGS)), f:IsEmpty(), f:IsFull(), f:GetPercent())
f:SetSections(4)
f:SetSectionCallback(function(...) say("  section", ...) end)
f:SetDepletedFn(function() say("  depleted") end)
f:InitializeFuelLevel(100)
f:SetPercent(0.3)
say(f:TakeFuelItem(stack("log", 1)))
f.accepting, f.secondaryfueltype, f.bonusmult = true, "CHEMICAL", 0.5
local log = stack("log", 1)
log.components.fuel:SetOnTakenFn(function(...) say("  taken", ...) end)
say(tags(fire, unpack(TAGS)), tags(log, "BURNABLE_fuel"), f:TakeFuelItem(log), log:IsValid(), f:GetDebugString(), f:OnSave())
f:ChangeSection(-1)
f.rate = 5
f.rate_modifiers:SetModifier("wind", 2)
f:SetFirstPeriod(0.5)
f:StartConsuming()
sim.advance(5)
say(f.consuming, tags(fire, unpack(TAGS)))
f.fueltype = FUELTYPE.USAGE
f:OnLoad({ fuel = 40 })
say(tags(fire, unpack(TAGS)))
f.no_sewing = true
say(tags(fire, unpack(TAGS)), "not fuel", (pcall(f.CanAcceptFuelItem, f, stack("flint", 1))))
bare(f, "DoDelta", "SetPercent", "InitializeFuelLevel", "TakeFuelItem", "CanAcceptFuelItem", "SetDepletedFn", "LongUpdate")
fire:RemoveComponent("fueled")
say(tags(fire, unpack(TAGS)))
