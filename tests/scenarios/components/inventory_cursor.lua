-- Clicks on pockets, on a chest and between the two.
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

local who, inv = make("inventory")
inv:Open()
local chest = SpawnPrefab("treasurechest")
local box = chest.components.container
box:Open(who)
watch(who, "itemget", "itemlose", "gotnewitem", "newactiveitem")
watch(chest, "itemget", "itemlose")
inv:GiveItem(stack("log", 9))
inv:GiveItem(stack("flint", 4))
for _, step in ipairs({
    { inv, "TakeActiveItemFromHalfOfSlot", 1 }, { inv, "PutOneOfActiveItemInSlot", 5 }, { inv, "AddOneOfActiveItemToSlot", 5 },
    { inv, "SwapActiveItemWithSlot", 2 }, { inv, "PutAllOfActiveItemInSlot", 7 }, { inv, "TakeActiveItemFromCountOfSlot", 1, 2 },
    { inv, "AddAllOfActiveItemToSlot", 2 }, { inv, "MoveItemFromHalfOfSlot", 2, chest }, { inv, "MoveItemFromAllOfSlot", 7, chest },
    { inv, "MoveItemFromCountOfSlot", 1, chest, 2 }, { box, "TakeActiveItemFromHalfOfSlot", 1, who }, { box, "PutOneOfActiveItemInSlot", 9, who },
    { box, "SwapActiveItemWithSlot", 2, who }, { box, "SwapOneOfActiveItemWithSlot", 9, who }, { box, "AddAllOfActiveItemToSlot", 9, who },
    { box, "MoveItemFromHalfOfSlot", 9, who, who }, { box, "MoveItemFromAllOfSlot", 1, who, who }, { box, "TakeActiveItemFromAllOfSlot", 2, who },
    { inv, "SelectActiveItemFromSlot", 1 }, { inv, "DropActiveItem" },
}) do
    step[1][step[2]](step[1], unpack(step, 3))
    say(step[2], inv.itemslots, inv.activeitem, box.slots)
end
