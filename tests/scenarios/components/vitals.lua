-- Health, hunger, sanity and auras, with their replicas and wrong arguments.
local sim = require("postern")
local function show(v)
    if type(v) == "number" then return string.format("%.5g", v + 0) end
    if type(v) ~= "table" then return type(v) == "function" and "fn" or tostring(v) end
    if v.GUID or v.id or v.fn or v._base then return v.label or v.prefab or type(v.id) == "string" and v.id or "object" end
    local parts = {}
    for key, value in pairs(v) do if key ~= "inst" then parts[#parts + 1] = show(key) .. "=" .. show(value) end end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
local function say(...) local t = {} for i = 1, select("#", ...) do t[i] = show((select(i, ...))) end print(table.concat(t, " ")) end
local function log(name) return function(...) say(name, ...) end end
local function try(object, method, ...)
    (function(ok, ...) if ok then say(method, ...) else say(method, "fails") end end)(pcall(object[method], object, ...))
end
local function ask(object, methods, ...) for method in methods:gmatch("%S+") do try(object, method, ...) end end
local function tags(inst, list) say("tags", (list:gsub("%S+", function(tag) return inst:HasTag(tag) and tag or "-" end))) end
local function make(label, x, ...)
    local inst = CreateEntity()
    inst.label = label
    inst.entity:AddTransform():SetPosition(x, 0, 0)
    inst.entity:AddAnimState()
    inst.entity:SetCanSleep(false)
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    function inst:PushEvent(event, data) say(label, event, data) EntityScript.PushEvent(self, event, data) end
    return inst, inst.components[... or ""]
end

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
