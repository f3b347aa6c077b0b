-- Combat, weapons, projectiles and special damage.
-- prelude: creatures
local sim = require("postern")

local a, combat = make("a", 0, "combat", "health")
local b, other = make("b", 2, "combat", "health")
local c = make("c", 3.5, "combat", "health")
say(combat)
ask(combat, "CanTarget IsValidTarget CanAttack CanHitTarget SuggestTarget TargetIs CalcAttackRangeSq IsAlly CalcDamage", b)
combat:SetDefaultDamage(10) combat.damagemultiplier = 2 combat.damagebonus = 1
other.externaldamagetakenmultipliers:SetModifier("x", 0.5)
other:SetOnHit(log("onhit")) combat.onhitotherfn = log("onhitother")
try(combat, "DoAttack") try(combat, "DoAttack", c) combat:SetAreaDamage(2, 0.5) try(combat, "DoAttack") combat:SetAreaDamage()
combat:StartAttack() sim.advance(1) ask(combat, "InCooldown GetCooldown CancelAttack InCooldown")
local sword, weapon = make("sword", 0, "weapon", "finiteuses", "planardamage", "damagetypebonus")
say(weapon)
weapon:SetDamage(function() return 7 end) weapon:SetOnAttack(log("onattack"))
sword.components.planardamage:SetBaseDamage(5) sword.components.planardamage:AddBonus("x", 1)
sword.components.damagetypebonus:AddBonus("soft", "x", 2) b:AddTag("soft")
b:AddComponent("planardefense"):SetBaseDefense(3) b:AddComponent("damagetyperesist"):AddResist("weapon", "x", 0.5)
try(combat, "DoAttack", b, sword) weapon:SetElectric() try(combat, "DoAttack", b, sword)
for _, part in ipairs({ sword.components.planardamage, sword.components.damagetypebonus, b.components.planardefense }) do try(part, "GetDebugString") end
other:SetRequiresToughCombat(true) try(other, "GetAttacked", a, 5) other:SetRequiresToughCombat(false)
try(other, "GetAttacked", a, 0) try(other, "GetAttacked") try(other, "GetAttacked", a, "x") try(other, "GetAttacked", 5, 5)
other.redirectdamagefn = function() return c end try(other, "GetAttacked", a, 4) other.redirectdamagefn = nil
try(other, "ShareTarget", a, 5, nil, 1) try(other, "ShareTarget", a, 5) try(combat, "SetTarget", 5) try(combat, "CalcDamage")
combat:SetTarget(nil) combat:SetKeepTargetFunction(function() return false end) combat:SetTarget(b) sim.step(3)
combat:SetKeepTargetFunction(nil) combat:SetRetargetFunction(1, function() return b end) sim.advance(2) combat:SetRetargetFunction()
combat.panic_thresh = 0.5 a.components.health:SetPercent(0.2) try(combat, "CanTarget", b)
try(other, "GetAttacked", a, 1000) b:Remove() try(combat, "HasTarget")

local function flier(name)
    local inst, part = make(name, 0, name, "weapon")
    MakeInventoryPhysics(inst) RemovePhysicsColliders(inst)
    return inst, part
end
local dart, projectile = flier("projectile")
c.Transform:SetPosition(8, 0, 3)
projectile:SetSpeed(20) projectile:SetOnHitFn(function(...) say("hit", GetTick(), ...) end) projectile:SetOnMissFn(log("miss"))
try(projectile, "Throw", a, c) tags(dart, "projectile activeprojectile") sim.advance(1) say(dart:GetPosition())
dart.Transform:SetPosition(0, 0, 0) projectile:SetRange(2) try(projectile, "Throw", a, c) sim.advance(1) try(projectile, "Throw", a)
local ball, lob = flier("complexprojectile")
say(lob)
lob:SetGravity(-35) lob:SetHorizontalSpeed(15) lob:SetLaunchOffset(Vector3(1, 1, 0))
lob:SetOnLaunch(log("launch")) lob:SetOnHit(function(inst) say("landed", GetTick(), inst:GetPosition()) end)
try(lob, "CalculateMinimumSpeedForDistance", 6) try(lob, "Launch", Vector3(5, 2, 1), a) say(lob.velocity) sim.advance(2)
lob.usehigharc = false try(lob, "Launch", Vector3(90, 0, 0)) say(lob.velocity) try(lob, "Cancel") try(lob, "Launch")
