-- Absorption, weaknesses and breaking.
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

local suit, armor = make("armor")
suit.prefab = "suit"
local beaver = make("inspectable")
beaver:AddTag("beaver")
watch(suit, "percentusedchange", "armordamaged", "onremove")
armor:InitCondition(200, 0.8)
armor:AddWeakness("beaver", 5)
armor:SetTags({ "beaver" })
say(armor:GetAbsorption(beaver), armor:GetAbsorption(suit), armor:GetAbsorption(), armor:GetBonusDamage(suit, beaver), armor:OnSave())
armor:AddWeakness("beaver", 0)
armor.conditionlossmultipliers:SetModifier("test", 0.5)
armor:TakeDamage(50)
say(armor.weakness, armor:IsDamaged(), armor:OnSave(), armor:GetDebugString())
armor:Repair(500)
armor:SetOnFinished(function() say("  finished") end)
armor:SetKeepOnFinished()
armor:SetPercent(-1)
bare(armor, "SetCondition", "SetPercent", "TakeDamage", "AddWeakness", "SetAbsorption", "SetTags")
armor:SetKeepOnFinished(false)
armor:SetCondition(0)
local _, lasting = make("armor")
lasting:InitIndestructible(0.5)
lasting:TakeDamage(500)
say(suit:IsValid(), lasting:GetPercent(), lasting:IsIndestructible())
