-- Burning, spreading fire and freezing, with their helpers and effects.
-- prelude: creatures
local sim = require("postern")

local log1 = make("log", 0)
local burnable = MakeSmallBurnable(log1, 3)
say(burnable) tags(log1, "canlight nolight fire")
try(burnable, "Ignite") tags(log1, "canlight nolight fire") say(log1.persists, burnable.fxchildren, burnable.fxchildren[1].components.heater:GetHeat())
ask(burnable, "HasExothermicHeat GetDebugString Extinguish StartWildfire IsSmoldering SmotherSmolder Ignite")
sim.advance(4) say(log1:IsValid(), TheSim:FindEntities(0, 0, 0, 1, { "ashes" }))
local hut = make("hut", 20, "workable")
try(MakeLargeBurnable(hut, nil, nil, true), "Ignite") hut:LongUpdate(1) tags(hut, "burnt fire") say(hut.components.burnable, hut.components.workable.workleft)
try(make("bad", 30):AddComponent("burnable"), "AddBurnFX", "fire")

local _, heat = make("tinder", 40, "propagator")
heat.acceptsheat = true heat:SetOnFlashPoint(log("flash")) ask(heat, "AddHeat Flash CanSpreadHeat GetHeatResistance") say(heat.pauseheating)
local pig, straw = make("pig", 60, "health"), make("straw", 61)
pig.PushEvent = nil
MakeMediumBurnableCharacter(pig) MakeSmallBurnable(straw) MakeSmallPropagator(straw)
pig.components.burnable:Ignite() sim.advance(7.5)
say(pig.components.health:IsHurt(), straw.components.burnable:IsSmoldering() or straw.components.burnable:IsBurning())
pig:Remove() straw:Remove()

local cow = make("cow", 80, "combat", "health")
local ice = MakeLargeFreezableCharacter(cow)
say(ice)
try(ice, "AddColdness", 2) try(ice, "GetDebugString") say(cow.AnimState:GetAddColour()) sim.advance(11) say(ice.coldness)
try(ice, "AddColdness", 2, 1) ask(ice, "IsFrozen GetTimeToWearOff") sim.advance(2) try(ice, "IsThawing") sim.advance(10)
ice.diminishingreturns = true ice:Freeze() cow.components.combat:GetAttacked(nil, 1)
ask(ice, "IsFrozen OnSave ResolveResistance AddColdness SetExtraResist")
for _, name in ipairs({ "collapse_small", "collapse_big", "impact", "explode_small", "small_puff", "splash", "statue_transition", "shatter" }) do
    local fx = SpawnPrefab(name)
    if fx.SetMaterial then fx:SetMaterial("rock") say(fx.material:value()) end
    sim.advance(0.7) say(name, fx:HasTag("FX"), fx.persists, fx:IsValid()) sim.advance(0.4) say(fx:IsValid())
end
try(ice, "AddShatterFX", "shatter", 1) try(make("odd", 0):AddComponent("burnable"), "AddBurnFX", "fire", true)
