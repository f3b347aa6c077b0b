-- Gifts, names and inspecting.
-- prelude: items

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
