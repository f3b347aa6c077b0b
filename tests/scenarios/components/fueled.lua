-- Sections, tags, refuelling and burning down.
-- prelude: items
local sim = require("postern")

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
