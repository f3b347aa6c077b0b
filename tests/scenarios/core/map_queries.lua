-- The scripts' methods of the map, over land, water, a boat and the void.
local map = TheWorld.Map
TheWorld:ListenForEvent("onterraform", function(_, data) if data.y == 200 and data.x == 210 then print("terraform", data.original_tile, data.tile) end end)
for x = 208, 216 do for y = 196, 204 do map:SetTile(x, y, WORLD_TILES.OCEAN_COASTAL) end end
map:SetTile(190, 200, WORLD_TILES.IMPASSABLE)
map:SetTile(195, 200, WORLD_TILES.WOODFLOOR)
map:SetTile(196, 200, WORLD_TILES.FARMING_SOIL)
local function at(x, z, ...)
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(x, 0, z)
    for _, tag in ipairs({ ... }) do inst:AddTag(tag) end
    return inst
end
local boat = at(60, 0, "walkableplatform")
boat.components.walkableplatform = { platform_radius = 3 }
local item = at(500, 500)
for _, x in ipairs({ 0, -16, -20, -40, 34, 48, 60, 63.5, 5000 }) do
    local inst, point = at(x, 0, "NOBLOCK"), Vector3(x, 0, 0)
    print("at", x, map:IsPassableAtPoint(x, 0, 0))
    print(map:IsPassableAtPoint(x, 0, 0, true))
    print(map:IsPassableAtPoint(x, 0, 0, false, true))
    local answers = {}
    for name in ([[IsAboveGroundAtPoint IsLandTileAtPoint IsOceanTileAtPoint IsOceanAtPoint IsValidTileAtPoint IsInvalidTileAtPoint
        IsImpassableTileAtPoint IsTemporaryTileAtPoint IsDockAtPoint IsFarmableSoilAtPoint CanPlantAtPoint CanPlowAtPoint CanTerraformAtPoint
        CanPlaceTurfAtPoint CanTillSoilAtPoint IsInMapBounds]]):gmatch("%a+") do
        table.insert(answers, tostring(map[name](map, x, 0, 0)))
    end
    print(table.concat(answers, " "))
    print(map:GetPlatformAtPoint(x, 0) == boat, map:IsSurroundedByWater(x, 0, 0, 5), map:IsSurroundedByLand(x, 0, 0, 5), map:CanDeployAtPoint(point, item), map:CanCastAtPoint(point))
    print(inst:IsOnValidGround(), inst:IsOnOcean(), inst:IsOnOcean(true), inst:IsOnPassablePoint())
end

local rock, hole, post = at(0, 100), at(0, 200, "groundhole"), at(0, 300)
hole:SetDeployExtraSpacing(4)
hole:SetPhysicsRadiusOverride(2)
post:SetGroundTargetBlockerRadius(1)
post:SetTerraformExtraSpacing(3)
post:SetDeploySmartRadius(0.5)
for _, x in ipairs({ 0, 1.2, 1.9, 2.1, 2.6, 3.5, 4.5 }) do
    print(x, map:CanDeployAtPoint(Vector3(x, 0, 100), item), map:CanDeployAtPoint(Vector3(x, 0, 100), rock), map:CanDeployWallAtPoint(Vector3(x, 0, 100), item),
        map:CanDeployPlantAtPoint(Vector3(x, 0, 200), item), map:IsPointNearHole(Vector3(x, 0, 200)), map:IsGroundTargetBlocked(Vector3(x, 0, 300)),
        map:CanTerraformAtPoint(x, 0, 300), map:CanDeployRecipeAtPoint(Vector3(x, 0, 300), { min_spacing = 2 }))
end
print(map:FindNodeAtPoint(0, 0, 0))
TheWorld.topology.nodes[2], TheWorld.topology.ids[2] = { tags = { "warm" } }, "Warm"
getmetatable(map).__index.GetNodeIdAtPoint = function() return 2 end
print(map:NodeAtPointHasTag(0, 0, 0, "warm"), map:NodeAtPointHasTag(0, 0, 0, "cold"), map:GetTopologyIDAtPoint(0, 0, 0))
