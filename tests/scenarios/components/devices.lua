-- Spells, recharging, machines, activation, bundles and bait.
-- prelude: creatures
local sim = require("postern")

local doer = make("doer", 0)
local staff, caster = make("staff", 0, "spellcaster")
local CASTS = "castontargets castonworkable castonpoint castfrominventory quickcast"
caster.canuseontargets, caster.canuseonpoint = true, true tags(staff, CASTS) caster:SetSpellFn(log("spell")) tags(staff, CASTS)
caster.canonlyuseonworkable = true tags(staff, CASTS)
try(caster, "CanCast", doer) try(caster, "CanCast", doer, doer) try(caster, "CanCast", doer, (make("tree", 0, "workable")))
try(caster, "CanCast", doer, nil, Vector3(1, 0, 1)) caster:SetCanCastFn(function() return false, "NO" end)
try(caster, "CanCast", doer, nil, Vector3(1, 0, 1)) try(caster, "CastSpell", doer, nil, doer)

local _, charge = make("wand", 0, "rechargeable")
charge:SetOnChargedFn(log("charged")) charge:SetOnDischargedFn(log("discharged")) charge:SetChargeTimeMod("x", "k", 1)
charge:Discharge(0.05) ask(charge, "OnSave GetTimeToCharge GetDebugString") sim.step(6) ask(charge, "IsCharged SetCharge")

local lamp, machine = make("lamp", 0, "machine")
machine.turnonfn = log("on") ask(machine, "TurnOn CanInteract OnSave GetDebugString") tags(lamp, "turnedon cooldown enabled")
sim.advance(4) tags(lamp, "cooldown") try(machine, "OnLoad", { ison = false })

local lever, activatable = make("lever", 0, "activatable")
ask(activatable, "CanActivate DoActivate", doer) activatable.OnActivate = function() return true, "OK" end
ask(activatable, "DoActivate CanActivate", doer) tags(lever, "inactive")

local gift, bundle = make("gift", 9, "unwrappable")
bundle:SetOnWrappedFn(log("wrapped")) bundle:SetOnUnwrappedFn(log("opened")) try(bundle, "WrapItems") bundle:WrapItems({ "rocks", "log" }, doer)
tags(gift, "unwrappable") say(#bundle:OnSave().items) try(bundle, "Unwrap", doer) say(#TheSim:FindEntities(9, 0, 0, 2, { "_inventoryitem" }))

local seed, bait = make("seed", 0, "bait")
try(bait, "IsFree") bait.trap = { BaitTaken = function(_, by) say("taken", by) end, RemoveBait = function() say("gone") end }
seed:PushEvent("oneaten", { eater = doer }) seed:Remove()
