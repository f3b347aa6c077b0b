-- Gifts, names and inspecting.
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

local king, trader = make("inventory", "inspectable", "named", "trader")
king.prefab = "king"
local giver, inv = make("inventory")
local gold = stack("goldnugget", 5)
inv:GiveItem(gold)
watch(king, "trade")
trader:SetOnAccept(function(...) say("  accept", ...) end)
trader:SetOnRefuse(function(...) say("  refuse", ...) end)
trader:SetAcceptTest(function(_, item) return item.prefab == "goldnugget" end)
say(trader:AcceptGift(giver, gold), trader:AcceptGift(giver, stack("log", 1)), gold, gold.components.tradable.goldvalue)
trader.deleteitemonaccept, trader.acceptnontradable = false, true
say(trader:AcceptGift(giver, gold, 9), inv.itemslots, king.components.inventory.itemslots, tags(king, "trader", "alltrader"))
trader:SetAbleToAcceptTest(function() return false, "SULKING" end)
say(trader:AbleToAccept(gold))
trader:Disable()
say(tags(king, "trader", "alltrader"), trader:GetDebugString(), trader:IsTryingToTradeWithMe(giver), trader:AbleToAccept(gold))
bare(trader, "AcceptGift", "IsTryingToTradeWithMe", "SetAcceptTest")
local named = king.components.named
named.nameformat, named.possiblenames = "King %s", { "Hamlet" }
named:PickNewName()
say(king.name, named:OnSave())
named:SetName(nil)
say(king.name, named:OnSave())
named:OnLoad({ name = "Lear" })
say(king.name)
local look = king.components.inspectable
say(tags(king, "inspectable"), look:GetStatus(giver))
king:AddTag("burnt")
say(look:GetStatus(giver))
look.getstatus = function() return "CROWNED" end
look:SetDescription("A king.")
say(look:GetStatus(giver), look:GetDescription(giver))
look.descriptionfn = function(inst) return inst.name end
say(look:GetDescription(giver))
