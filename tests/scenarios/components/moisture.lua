-- Soaking, drying, and floating.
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

local who, m = make("inventory", "temperature", "moisture")
watch(who, "moisturedelta")
m:DoDelta(50)
say(m:IsWet(), who:GetIsWet(), who.components.temperature:GetMoisturePenalty(), m:GetDebugString(), m:GetSegs())
m:LongUpdate(10)
say(m:GetRate(), m:GetRateScale(), m:OnSave())
m:AddRateBonus("leak", 1)
m:LongUpdate(1)
say(m:GetRate(), m:GetRateScale())
m:SetInherentWaterproofness(0.25)
TheWorld.state.israining, TheWorld.state.precipitationrate = true, 0.5
say(m:GetWaterproofness(), m:GetMoistureRate(), m:GetDryingRate())
local towel = make("inspectable")
m:ForceDry(true, towel)
m:SetPercent(1)
say(m:GetMoisture(), who.components.inventory:IsWaterproof(), m:GetDebugString())
towel:Remove()
m:SetMoistureLevel(500)
say(m:IsForceDry(), m:GetMoisturePercent())
bare(m, "DoDelta", "SetPercent", "SetMoistureLevel", "ForceDry")
local raft = make("inventoryitem")
local f = MakeInventoryFloatable(raft, "med", 0.1, { 1, 2, 3 }, true, -4, { sym_build = "swap_raft" })
say(f.size, f.vert_offset, f.xscale, f.zscale, f.do_bank_swap, f.float_index, f.swap_data, f:IsFloating(), f:ShouldShowEffect())
