-- Wear, tools and armour.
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
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local who, inv = make("inventory")
local axe, uses = make("inventoryitem", "tool", "finiteuses")
inv:GiveItem(axe)
watch(axe, "percentusedchange")
watch(who, "toolbroke")
uses:SetMaxUses(10)
uses:SetUses(10)
say("saved", uses:OnSave())
uses:SetOnFinished(function() say("  finished", tags(axe, "usesdepleted")) end)
uses:SetConsumption(ACTIONS.CHOP, 2)
uses:OnUsedAsItem(ACTIONS.CHOP)
uses:OnUsedAsItem(ACTIONS.MINE)
uses:SetModifyUseConsumption(function(cost) return cost / 4 end)
uses:OnUsedAsItem(ACTIONS.CHOP, who)
uses:Use()
say(uses:GetUses(), uses:GetPercent(), uses:OnSave(), uses:GetDebugString())
uses:Use(9)
uses:Use()
uses:Repair(50)
say(uses:GetUses(), tags(axe, "usesdepleted"))
bare(uses, "SetPercent", "Repair", "SetConsumption", "OnUsedAsItem", "SetOnFinished", "SetUses")
local tool = axe.components.tool
tool:SetAction(ACTIONS.CHOP, 2)
tool:SetAction(ACTIONS.DIG)
say(tool:GetEffectiveness(ACTIONS.CHOP), tool:GetEffectiveness(ACTIONS.DIG), tool:GetEffectiveness(ACTIONS.MINE), tool:CanDoAction(ACTIONS.MINE), tool:CanDoToughWork())
say(tags(axe, "tool", "CHOP_tool", "MINE_tool"), (pcall(tool.SetAction, tool, ACTIONS.EAT)), (pcall(tool.SetAction, tool)))
axe:RemoveComponent("tool")
say(tags(axe, "tool", "CHOP_tool"))
