-- Health, hunger, sanity and auras, with their replicas and wrong arguments.
-- prelude: creatures
local sim = require("postern")

local a, health = make("a", 0, "health")
say(health)
try(health, "SetMaxHealth", 200) try(health, "DoDelta", -30, false, "test") try(health, "SetAbsorptionAmount", 0.5)
try(health, "DoDelta", -30) try(health, "DeltaPenalty", 0.5) try(health, "SetMaxDamageTakenPerHit", 5) try(health, "DoDelta", -90)
ask(health, "GetPercent GetPercentWithPenalty IsHurt IsInvincible OnSave GetDebugString")
ask(a.replica.health, "Max MaxWithPenalty GetCurrent GetPercent IsDead IsHurt CanHeal IsTakingFireDamageFull")
try(health, "SetInvincible", true) try(health, "DoDelta", -1) try(health, "Kill") try(health, "SetInvincible", false)
local source = make("source", 0)
health:StartRegen(1, 1) health:AddRegenSource(source, 2, 1.5, "k") sim.advance(2) source:Remove() health:StopRegen() sim.advance(2)
try(health, "DoFireDamage", 4) try(health, "DoFireDamage", 500, nil, true) sim.advance(1)
try(health, "RegisterLunarBurnSource", "x", 1) try(health, "RegisterLunarBurnSource", "y", 2) try(health, "UnregisterLunarBurnSource", "x")
try(health, "OnLoad", { percent = 0.1 }) try(health, "Kill") tags(a, "isdead NOCLICK") sim.advance(4) say(a:IsValid())
for _, method in ipairs({ "SetMaxHealth", "DoDelta", "SetPercent", "SetVal", "SetPenalty", "SetMinHealth", "SetAbsorptionAmount", "OnLoad" }) do
    for _, value in ipairs({ {}, { "x" }, { true } }) do
        local inst = CreateEntity()
        if method ~= "OnLoad" or not value[1] then try(inst:AddComponent("health"), method, value[1]) end
    end
end

local b, hunger = make("b", 0, "hunger", "health")
say(hunger)
hunger:SetMax(4) hunger:SetRate(1.5) sim.advance(4) try(hunger, "DoDelta", 1) hunger:Pause() sim.advance(2)
ask(hunger, "IsPaused IsStarving GetPercent OnSave GetDebugString DoDelta SetPercent SetRate") ask(b.replica.hunger, "Max GetPercent IsStarving")
try(hunger, "OnLoad", { hunger = 3 }) b:Remove()

local c, sanity = make("c", 0, "sanity")
say(sanity)
try(sanity, "SetPercent", 0.1) ask(sanity, "IsSane IsInsane IsEnlightened") try(sanity, "DoDelta", 6) try(sanity, "DoDelta", 70)
try(sanity, "EnableLunacy", true, "moon") ask(c.replica.sanity, "IsSane IsEnlightened GetSanityMode GetPercent")
try(sanity, "SetInducedInsanity", "x", true) try(sanity, "SetInducedInsanity", "x", false) try(sanity, "AddSanityPenalty", "p", 2)
ask(sanity, "GetMaxWithPenalty GetPercentWithPenalty OnSave GetDebugString DoDelta SetMax") c:Remove()

local player = sim.addplayer("wilson", 50, 0)
local _, aura = make("aura", 52, "sanityaura")
aura.aura = -2
sanity = player.components.sanity
sim.step(3) say(aura:GetAura(player), sanity.rate, sanity:GetRateScale())
sanity.neg_aura_absorb = 0.5 sanity.dapperness = 1 sim.step(1) say(sanity.rate, sanity:GetRateScale())
sanity:AddSanityAuraImmunity("sanityaura") sim.step(1) say(sanity.rate)
