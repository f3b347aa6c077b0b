-- A player casts spells, and operates machines, levers and chests.
local sim = require("postern")
local player = sim.addplayer("wilson", 0, 0)
sim.step(2)
local start = 0
local function note(...) print(GetTick() - start, ...) end
local function thing(...)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(1, 0, 0)
    inst.entity:AddAnimState()
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components
end
local function try(ticks, target, action, item, point)
    start = GetTick()
    player:PushBufferedAction(BufferedAction(player, target, action, item, point))
    print("--", action.id, player.sg.currentstate.name)
    sim.step(ticks)
end
local staff, parts = thing("inventoryitem", "equippable", "spellcaster")
local caster, rock = parts.spellcaster, thing()
caster:SetSpellFn(function(_, target, point) note("spell", target == rock, point) end)
caster.canuseonpoint, caster.canuseontargets = true, true
print(staff:HasTag("castonpoint"), staff:HasTag("castontargets"), not caster:CanCast(player, rock))
player.components.inventory:GiveItem(staff)
try(75, nil, ACTIONS.CASTSPELL, staff, Vector3(2, 0, 2))
caster.quickcast, caster.canonlyuseonlocomotors = true, true
print(staff:HasTag("castontargets"), not caster:CanCast(player, rock), not caster:CanCast(player, player))
try(65, player, ACTIONS.CASTSPELL, staff)

local lamp, lampParts = thing("machine")
lampParts.machine.turnonfn = function() note("on") end
try(65, lamp, ACTIONS.TURNON)
print(lamp:HasTag("turnedon"), lamp:HasTag("cooldown"), lampParts.machine:OnSave().ison)
local lever, leverParts = thing("activatable")
leverParts.activatable.OnActivate = function() note("activated") return true end
try(65, lever, ACTIONS.ACTIVATE)
print(lever:HasTag("inactive"))
local bush, bushParts = thing("pickable")
bushParts.pickable:SetUp("heatrock", 10)
bushParts.pickable.quickpick = true
try(15, bush, ACTIONS.PICK)
print(player.components.inventory:Has("heatrock", 1))
local chest, chestParts = thing("container")
chestParts.container:WidgetSetup("treasurechest")
try(15, chest, ACTIONS.STORE, staff)
print(chestParts.container:GetItemInSlot(1) == staff, chestParts.container:IsOpenedBy(player))
try(15, chest, ACTIONS.RUMMAGE)
print(chestParts.container:IsOpenedBy(player))
