local postern = require("postern")

local function thing(x, ...)
  local inst = CreateEntity()
  inst.entity:AddTransform()
  inst.entity:AddAnimState()
  inst.Transform:SetPosition(x, 0, 0)
  for _, tag in ipairs({ ... }) do inst:AddTag(tag) end
  inst.label = "at" .. x
  return inst
end
local function label(inst, ...) return inst and inst.label, ... end

local me, near, far, hidden = thing(100, "t"), thing(102, "t"), thing(105, "t", "u"), thing(101, "t")
hidden:Hide()
print(label(FindEntity(me, 10, nil, { "t" })), label(FindEntity(me, 10, function(v) return v:HasTag("u") end)), (label(FindEntity(me, 1.5))))
print(label(FindClosestEntity(me, 10, true, { "t" })))
print(label(GetClosestInstWithTag("t", me, 10)), label(GetClosestInstWithTag({ "u" }, me, 10)), (label(GetClosest(me, { far, near }))))

table.insert(AllPlayers, far)
table.insert(AllPlayers, near)
print(label(FindClosestPlayerToInst(me, 10)))
print(label(FindClosestPlayer(104, 0, 0, false)))
near:AddTag("playerghost")
print(label(FindClosestPlayerInRange(100, 0, 0, 10, true)))
print(#FindPlayersInRange(100, 0, 0, 5), label(FindPlayersInRangeSortedByDistance(100, 0, 0, 9)[1]), IsAnyPlayerInRange(100, 0, 0, 2))
print(IsAnyOtherPlayerNearInst(near, 4), IsEntityDead(me), IsEntityDead(me, true), IsEntityDeadOrGhost(near), GetStackSize(me))
cleartable(AllPlayers)

for _, attempts in ipairs({ 4, 5 }) do
  print(FindValidPositionByFan(6, 2, attempts, function(offset) print(("%.3f %.3f"):format(offset.x, offset.z)) end))
end
print(FindWalkableOffset(Vector3(0, 0, 0), 1, 3, 8, true, nil, function(point) return point.x < 0 end))
print(FindSwimmableOffset(Vector3(0, 0, 0), 1, 3))
print(IsWithinAngle(Vector3(0, 0, 0), Vector3(1, 0, 0), 1, Vector3(5, 0, 1)), IsOceanTile(WORLD_TILES.GRASS), IsLandTile(WORLD_TILES.GRASS))

local task = me:DoTaskInTime(1, function() end)
print(("%.3f"):format(GetTaskRemaining(task)), GetTaskRemaining(nil), GetTickForTime(1), SpringCombatMod(10), SpringCombatMod(10, true))
ErodeAway(far, 0.2)
for tick = 1, 10 do
  postern.step(1)
  print(tick, far:IsValid())
end

print(IsSpecialEventActive(SPECIAL_EVENTS.WINTERS_FEAST), GetGameModeProperty("level_type"), GetGameModeProperty("no_hunger"))
print(GetGhostEnabled(), GetPortalRez(), GetMaxItemSlots("survival"), #GetActiveCharacterList(), GetTableSize(GetWorldTileMap()))
print(IsConsole(), IsSteam(), IsRail(), JapaneseOnPS4())
RegisterInventoryItemAtlas("images/mine.xml", "mine.tex")
print(GetInventoryItemAtlas("mine.tex"))

local SourceModifierList = require("util/sourcemodifierlist")
local speed = SourceModifierList(me, nil, nil, function(_, value) print("now", value) end)
speed:SetModifier(near, 2)
speed:SetModifier(near, 2)
speed:SetModifier(near, 3, "other")
speed:SetModifier("potion", 0.5)
print(speed:CalculateModifierFromSource(near), speed:CalculateModifierFromKey("key"), speed:HasModifier(near, "other"))
speed:SetModifier("potion", 1)
near:Remove()
print(speed:Get(), speed:IsEmpty())
local flag = SourceModifierList(me, false, SourceModifierList.boolean)
flag:SetModifier("a", true)
print(flag:Get(), flag:RemoveModifier("a"), flag:Get())
