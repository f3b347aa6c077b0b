-- Layouts, limits, opening, overfull stacks and saving.
-- prelude: items
local sim = require("postern")

local containers = require("containers")
say(containers.MAXITEMSLOTS, containers.params.icepack == containers.params.backpack, containers.params.cookpot.widget.slotpos[2]:Get())
containers.params.pouch = { widget = { slotpos = { Vector3(), Vector3() } }, type = "pack", itemtestfn = function(_, item) return item.prefab ~= "rope" end }
local pouch, box = make("container")
box:WidgetSetup("pouch")
watch(pouch, "itemget", "itemlose", "dropitem", "onopen", "onclose")
say(box:GetNumSlots(), pouch.replica.container:GetNumSlots(), box.type, box:IsEmpty(), "read-only", (pcall(function() box.type = "chest" end)))
say(box:GiveItem(stack("rope", 1)), box:GiveItem(stack("log", 15), 2), box:GiveItem(stack("log", 10)), box:GiveItem(stack("flint", 1), nil, nil, false))
say(box.slots, box:IsFull(), box:GetItemByName("log", 7), box:GetCraftingIngredient("log", 7), box:CanAcceptCount(stack("log", 20)), box:Has("log", 25))
box:EnableInfiniteStackSize(true)
box:GiveItem(stack("log", 20), 2)
say(box.slots, box.slots[2].components.stackable:GetDebugString(), box:RemoveItemBySlot(2, true), box.slots)
box:EnableInfiniteStackSize(false)
box:DropItem(box.slots[1])
box:ConsumeByName("log", 5)
local _, copy = make("container")
copy:WidgetSetup("chester")
copy:OnLoad(box:OnSave(), {})
say("loaded", copy.slots, copy:RemoveAllItems(), copy.slots)
local who, inv = make("inventory")
box.onopenfn = function(_, data) say("  first", data) end
box.onclosefn = function(_, doer) say("  last", doer) end
box:Open(who)
say(box:IsOpen(), box:IsOpenedBy(who), box:IsOpenedBy(pouch), box:IsOpenedByOthers(who), box:GetOpeners(), inv:Has("log", 1, true))
who.Transform:SetPosition(20, 0, 0)
sim.step(3)
say(box:IsOpen(), inv.opencontainers)
box:EnableReadOnlyContainer(true)
say(box:RemoveItemBySlot(2), box:CanTakeItemInSlot(stack("log", 1)), pouch.components.preserver:GetPerishRateMultiplier())
box:EnableReadOnlyContainer(false)
box:DropEverything()
local ice = SpawnPrefab("icebox").components.container
say("ice box", ice:CanTakeItemInSlot(SpawnPrefab("heatrock")), ice:CanTakeItemInSlot(stack("log", 1)), ice:CanTakeItemInSlot(stack("spoiled_food", 1), 10))
say("shrink", (pcall(copy.SetNumSlots, copy, 1)))
bare(copy, "GiveItem", "Has", "Open", "Close", "RemoveItem", "RemoveItemBySlot", "GetItemInSlot", "SetNumSlots", "WidgetSetup", "ConsumeByName")
