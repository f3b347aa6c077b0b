---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The ground: 400 by 400 tiles of 4 units, all grass until a script changes one. The scripts add most of its methods.
---@class engine.Map
local class = {}

--- Inert in Postern.
---@param ... any
function class:AddFalloffTexture(...) end

--- Inert in Postern.
---@param layer? any
function class:AddRenderLayer(layer) end

--- Inert in Postern.
---@param ... any
function class:AddTileCollisionSet(...) end

--- Inert in Postern.
---@param always? boolean
function class:AlwaysDrawWaves(always) end

--- The share of land among the tiles within `radius` units each way.
---@param x number
---@param y any
---@param z number
---@param radius? number
---@return number
function class:CalcPercentLandTilesAtPoint(x, y, z, radius) end

--- The share of ocean among the tiles within `radius` units each way.
---@param x number
---@param y any
---@param z number
---@param radius? number
---@return number
function class:CalcPercentOceanTilesAtPoint(x, y, z, radius) end

--- Always gives `160000`.
--- Inert in Postern.
---@return number
function class:CalcTotalSeeableTiles() end

--- Whether a spell can be aimed at a point, with `radius` of room if that is given.
---@param point Coordinates
---@param anywhere? boolean
---@param allowWater? boolean
---@param radius? number
---@return boolean
function class:CanCastAtPoint(point, anywhere, allowWater, radius) end

--- Whether a point is fit to deploy an item on, with the mouse over `mouseover`.
---@param point Coordinates
---@param inst EntityScript
---@param mouseover? EntityScript
---@return boolean
function class:CanDeployAtPoint(point, inst, mouseover) end

--- Whether an item can be planted at a point.
---@param point Coordinates
---@param inst EntityScript
---@return boolean
function class:CanDeployPlantAtPoint(point, inst) end

--- Whether what a recipe builds can go at a point.
---@param point Coordinates
---@param recipe { build_mode?: number, min_spacing?: number, testfn?: (fun(point: Coordinates, rotation?: number): any) }
---@param rotation? number
---@return boolean
function class:CanDeployRecipeAtPoint(point, recipe, rotation) end

--- Whether a wall can go in the square that a point is in.
---@param options Coordinates
---@param inst? EntityScript
---@return boolean
function class:CanDeployWallAtPoint(options, inst) end

--- Whether a point is on bare dirt.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:CanPlaceTurfAtPoint(x, y, z) end

--- Whether a point is on land that is soft enough for plants.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:CanPlantAtPoint(x, y, z) end

--- Whether the ground at a point can be ploughed.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:CanPlowAtPoint(x, y, z) end

--- Whether the turf at a point can be dug up.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:CanTerraformAtPoint(x, y, z) end

--- Whether there is free farm soil at a point. With `anyTile`, any ground that takes plants will do.
---@param x number
---@param y number
---@param z number
---@param anyTile? boolean
---@return boolean
function class:CanTillSoilAtPoint(x, y, z, anyTile) end

--- Inert in Postern.
---@param render? boolean
function class:DoOceanRender(render) end

--- Inert in Postern.
---@param ... any
function class:Finalize(...) end

--- The node of the topology that a point is in, and its index.
---@param x number
---@param y any
---@param z number
---@return TopologyNode|nil
---@return number
function class:FindNodeAtPoint(x, y, z) end

--- Like `FindNodeAtPoint`, for land alone. Given a tag, it gives the node only if that has it.
---@param x number
---@param y any
---@param z number
---@param tag? string
---@return TopologyNode|nil
---@return number
function class:FindVisualNodeAtPoint(x, y, z, tag) end

--- The entities on the tile under a point, oldest first.
---@param x number
---@param y any
---@param z number
---@return EntityScript[]
function class:GetEntitiesOnTileAtPoint(x, y, z) end

--- Always gives `1`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return number
function class:GetIslandAtPoint(x, y, z) end

--- The node of the tile under a point, or 0.
---@param x number
---@param y any
---@param z number
---@return number
function class:GetNodeIdAtPoint(x, y, z) end

--- The platform at a point, given as x, y, z or as x, z.
---@param x number
---@param y number
---@param z? number
---@param extraRadius? number
---@return EntityScript|nil
function class:GetPlatformAtPoint(x, y, z, extraRadius) end

--- Always gives `{…}, {…}`.
--- Inert in Postern.
---@param ... any
---@return number[]
---@return number[]
function class:GetRandomPointsForSite(...) end

--- Its width and height in tiles.
---@return number
---@return number
function class:GetSize() end

--- The tile at tile coordinates, or `WORLD_TILES.INVALID` off the map.
---@param x number
---@param y number
---@return number
function class:GetTile(x, y) end

--- The tile under a point.
---@param x number
---@param y any
---@param z number
---@return number
function class:GetTileAtPoint(x, y, z) end

--- The middle of the tile under a point, or with two arguments, of the tile at tile coordinates.
---@param x number
---@param y? number
---@param z? number
---@return number
---@return number
---@return number
function class:GetTileCenterPoint(x, y, z) end

--- The tile coordinates of a point.
---@param x number
---@param y any
---@param z number
---@return number
---@return number
function class:GetTileCoordsAtPoint(x, y, z) end

--- The node of the tile at tile coordinates, or 0.
---@param x number
---@param y number
---@return number
function class:GetTileNodeId(x, y) end

--- The same as `GetTileCoordsAtPoint`.
---@param x number
---@param y any
---@param z number
---@return number
---@return number
function class:GetTileXYAtPoint(x, y, z) end

--- The name of the node that a point is in, and its index.
---@param x number
---@param y any
---@param z number
---@return string|nil
---@return number
function class:GetTopologyIDAtPoint(x, y, z) end

--- The same as `GetSize`.
---@return number
---@return number
function class:GetWorldSize() end

--- Whether a point is on land, or on the ocean if `allowWater` is true.
---@param x number
---@param y any
---@param z number
---@param allowWater? boolean
---@return boolean
function class:IsAboveGroundAtPoint(x, y, z, allowWater) end

--- Whether nothing but `inst` is within `spacing` of a point.
---@param point Coordinates
---@param inst? EntityScript
---@param spacing number
---@param spacingSqOf? (fun(other: EntityScript): number|nil)
---@param tooNear? (fun(other: EntityScript, point: Coordinates, spacingSq: number, spacing?: number): boolean)
---@param mindPlayers? boolean
---@param ignoredTags? string[]
---@return boolean
function class:IsDeployPointClear(point, inst, spacing, spacingSqOf, tooNear, mindPlayers, ignoredTags) end

--- Whether a point is on a dock.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsDockAtPoint(x, y, z) end

--- Whether a point is on farm soil.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsFarmableSoilAtPoint(x, y, z) end

--- Whether a point is within `range` of a hole, or of something else that cannot be aimed at.
---@param point Coordinates
---@param range? number
---@return boolean
function class:IsGroundTargetBlocked(point, range) end

--- Whether a point is over the void.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsImpassableTileAtPoint(x, y, z) end

--- Whether a point is on the map, or just past its far edges.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsInMapBounds(x, y, z) end

--- Whether a point is over the void, or off the map.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsInvalidTileAtPoint(x, y, z) end

--- Whether the tile under a point is land.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsLandTileAtPoint(x, y, z) end

--- Whether the tile under a point is land, and no dock.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsLandTileNoDocksAtPoint(x, y, z) end

--- Whether a point is on open water. Under a boat it is not, unless `allowBoats` is set.
---@param x number
---@param y any
---@param z number
---@param allowBoats? boolean
---@return boolean
function class:IsOceanAtPoint(x, y, z, allowBoats) end

--- Whether a point is on sea ice.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsOceanIceAtPoint(x, y, z) end

--- Whether the tile under a point is ocean.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsOceanTileAtPoint(x, y, z) end

--- Whether something could stand at a point, and whether that is on the land's overhang.
---@param x number
---@param y any
---@param z number
---@param allowWater? boolean
---@param excludeBoats? boolean
---@return boolean
---@return boolean|nil
function class:IsPassableAtPoint(x, y, z, allowWater, excludeBoats) end

--- Like `IsPassableAtPoint`, looking `bias` further for a platform.
---@param x number
---@param y any
---@param z number
---@param allowWater? boolean
---@param excludeBoats? boolean
---@param bias? number
---@param ignoreOverhang? boolean
---@return boolean
---@return boolean|nil
function class:IsPassableAtPointWithPlatformRadiusBias(x, y, z, allowWater, excludeBoats, bias, ignoreOverhang) end

--- Whether a point is within `range` of a hole.
---@param point Coordinates
---@param range? number
---@return boolean
function class:IsPointNearHole(point, range) end

--- Whether there is only land within `radius` of a point, each way.
---@param x number
---@param y any
---@param z number
---@param radius number
---@return boolean
function class:IsSurroundedByLand(x, y, z, radius) end

--- Whether there is only ocean within `radius` of a point, each way.
---@param x number
---@param y any
---@param z number
---@param radius number
---@return boolean
function class:IsSurroundedByWater(x, y, z, radius) end

--- True if the tile under a point lies over another for a time.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsTemporaryTileAtPoint(x, y, z) end

--- Whether a point is on the map, and not over the void.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsValidTileAtPoint(x, y, z) end

--- Whether a point is on land.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:IsVisualGroundAtPoint(x, y, z) end

--- Whether the node that a point is in has a tag.
---@param x number
---@param y any
---@param z number
---@param tag string
---@return boolean
function class:NodeAtPointHasTag(x, y, z, tag) end

--- Whether the node of the tile at tile coordinates has a tag.
---@param x number
---@param y number
---@param tag string
---@return boolean
function class:NodeAtTileHasTag(x, y, tag) end

--- Inert in Postern.
---@param tile? number
---@param x? number
---@param y? number
function class:RebuildLayer(tile, x, y) end

--- Notes that some entity keeps things `spacing` away.
---@param spacing number
function class:RegisterDeployExtraSpacing(spacing) end

--- Notes that some entity takes up `radius` when things are deployed beside it.
---@param radius number
function class:RegisterDeploySmartRadius(radius) end

--- Notes that some entity keeps the ground within `radius` from being aimed at.
---@param radius number
function class:RegisterGroundTargetBlocker(radius) end

--- Notes that some entity keeps the ground within `spacing` from being dug.
---@param spacing number
function class:RegisterTerraformExtraSpacing(spacing) end

--- Inert in Postern.
---@param ... any
function class:RepopulateNodeIdTileMap(...) end

--- Inert in Postern.
function class:ResetVisited() end

--- Inert in Postern.
function class:RetrofitNavGrid() end

--- Inert in Postern.
---@param ... number
function class:SetClearColor(...) end

--- Inert in Postern.
---@param tile? number
function class:SetImpassableType(tile) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeColor0(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeColor1(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeFadeParams(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeNoiseParams(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeParams0(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeParams1(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeShadowColor(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanEdgeShadowParams(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanMaskBlurParameters(...) end

--- Inert in Postern.
---@param ... number
function class:SetMinimapOceanTextureBlurParameters(...) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetNavSize(width, height) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetOceanEnabled(enabled) end

--- Inert in Postern.
---@param ... number
function class:SetOceanNoiseParameters0(...) end

--- Inert in Postern.
---@param ... number
function class:SetOceanNoiseParameters1(...) end

--- Inert in Postern.
---@param ... number
function class:SetOceanNoiseParameters2(...) end

--- Inert in Postern.
---@param amount? number
function class:SetOceanTextureBlendAmount(amount) end

--- Inert in Postern.
---@param ... number
function class:SetOceanTextureBlurParameters(...) end

--- Inert in Postern.
---@param ... number
function class:SetOverlayColor0(...) end

--- Inert in Postern.
---@param ... number
function class:SetOverlayColor1(...) end

--- Inert in Postern.
---@param ... number
function class:SetOverlayColor2(...) end

--- Inert in Postern.
---@param amount? number
function class:SetOverlayLerp(amount) end

--- Inert in Postern.
---@param texture? string
function class:SetOverlayTexture(texture) end

--- Changes the tile at tile coordinates.
---@param x number
---@param y number
---@param tile number
function class:SetTile(x, y, tile) end

--- Gives a tile to a node of the topology.
---@param x number
---@param y number
---@param node number
function class:SetTileNodeId(x, y, node) end

--- Inert in Postern.
---@param transparent? boolean
function class:SetTransparentOcean(transparent) end

--- Inert in Postern.
---@param height? number
function class:SetUndergroundFadeHeight(height) end

--- Inert in Postern.
---@param layer? any
function class:SetUndergroundRenderLayer(layer) end

--- Inert in Postern.
---@param ... number
function class:SetWaterfallFadeParameters(...) end

--- Inert in Postern.
---@param ... number
function class:SetWaterfallNoiseParameters0(...) end

--- Inert in Postern.
---@param ... number
function class:SetWaterfallNoiseParameters1(...) end

return class
