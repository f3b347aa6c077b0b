-- Giving, finding, consuming and dropping items, with the events of each.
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
local function stack(prefab, size)
    local item = SpawnPrefab(prefab)
    item.components.stackable:SetStackSize(size)
    return item
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

local who, inv = make("inventory")
inv.maxslots = 3
watch(who, "itemget", "itemlose", "gotnewitem", "dropitem", "newactiveitem", "inventoryfull", "stacksizechange")
say("give", inv:GiveItem(stack("log", 15)), inv:GiveItem(stack("log", 10)), inv:GiveItem(stack("flint", 3), 1))
say(inv.itemslots, inv:IsFull(), inv:NumItems(), inv:NumStackedItems(), inv:GetDebugString())
say("has", inv:Has("log", 26))
say("tag", inv:HasItemWithTag("molebait", 3))
say("match", inv:HasItemThatMatches(function(item) return item.prefab == "log" end, 1))
say("room", inv:CanAcceptCount(stack("log", 20)), inv:CanAcceptCount(stack("rope", 2)), inv:CanAcceptCount(stack("flint", 1), 99))
say("pick", inv:GetItemByName("log", 22), inv:GetCraftingIngredient("log", 7), inv:GetItemsWithTag("log"))
say("to cursor", inv:GiveItem(stack("rope", 2)))
say("onto cursor", inv:GiveItem(stack("rope", 2)))
say("no room", inv:GiveItem(stack("silk", 2)))
say("find", inv:FindItem(function(item) return item.prefab == "rope" end), inv:FindItem(function() end), inv:FindItems(function() return 0 end))
say("holding", inv:IsHolding(inv.activeitem), inv:IsHolding(stack("log", 1)))
inv:ConsumeByName("log", 22)
say(inv.itemslots, inv:GetFirstItemInAnySlot(), inv:ReferenceAllItems())
local one = inv:RemoveItem(inv:GetItemInSlot(3))
say("one", one, one.prevslot, one.components.inventoryitem.owner, one:IsInLimbo())
say("back", inv:GiveItem(one))
inv:ReturnActiveItem()
local dropped = inv:DropItem(inv:GetItemInSlot(2), false, false, Vector3(4, 0, 5))
say("dropped", dropped, dropped.Transform:GetWorldPosition())
inv:DropEverythingWithTag("molebait")
inv:GetItemInSlot(1):Remove()
inv:GetItemInSlot(2).components.inventoryitem.keepondeath = true
inv:GiveItem(stack("gears", 1))
who:PushEvent("death")
say("after death", inv.itemslots)
say("nothing", inv:EquipHasTag("x"))
say("nothing", inv:RemoveItemBySlot(9))
bare(inv, "GiveItem", "Has", "RemoveItem", "DropItem", "Equip", "Unequip", "GetItemInSlot", "GetEquippedItem", "IsHolding", "FindItem", "ConsumeByName", "CanAcceptCount", "GiveActiveItem")
