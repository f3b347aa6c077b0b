-- Clicks on pockets, on a chest and between the two.
-- prelude: items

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
