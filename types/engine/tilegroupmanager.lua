---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Tells the renderer the kinds of tile. The scripts add the methods that ask, such as `IsLandTile`.
---@class engine.TileGroupManager
local class = {}

--- Inert in Postern.
---@param group? number
---@param tile? number
function class:AddInvalidTile(group, tile) end

--- A handle for a new group of tiles.
--- Inert in Postern.
---@param base? number
---@return number
function class:AddTileGroup(base) end

--- Inert in Postern.
---@param group? number
---@param tile? number
function class:AddValidTile(group, tile) end

--- Whether a tile is the void.
---@param tile number
---@return boolean
function class:IsImpassableTile(tile) end

--- Whether a tile is the void, or off the map.
---@param tile number
---@return boolean
function class:IsInvalidTile(tile) end

--- Whether a tile is land.
---@param tile number
---@return boolean
function class:IsLandTile(tile) end

--- Whether a tile is one that world generation replaces with others.
---@param tile number
---@return boolean
function class:IsNoiseTile(tile) end

--- Whether a tile is ocean.
---@param tile number
---@return boolean
function class:IsOceanTile(tile) end

--- Whether a tile is shallow water.
---@param tile number
---@return boolean
function class:IsShallowOceanTile(tile) end

--- True for a tile that lies over another for a time, such as a dock.
---@param tile number
---@return any
function class:IsTemporaryTile(tile) end

--- Inert in Postern.
---@param tile? number
function class:SetDefaultImpassableTile(tile) end

--- Inert in Postern.
---@param tile? number
function class:SetFakeGroundTile(tile) end

--- Inert in Postern.
---@param tile? number
function class:SetInvalidTile(tile) end

--- Inert in Postern.
---@param tile? number
---@param invisible? boolean
function class:SetInvisibleTile(tile, invisible) end

--- Inert in Postern.
---@param group? number
function class:SetIsImpassableTileGroup(group) end

--- Inert in Postern.
---@param group? number
function class:SetIsInvalidTileGroup(group) end

--- Inert in Postern.
---@param group? number
function class:SetIsLandTileGroup(group) end

--- Inert in Postern.
---@param group? number
function class:SetIsNoiseTileGroup(group) end

--- Inert in Postern.
---@param group? number
function class:SetIsOceanTileGroup(group) end

--- Inert in Postern.
---@param group? number
function class:SetIsTransparentOceanTileGroup(group) end

--- Inert in Postern.
---@param tile? number
---@param none? boolean
function class:SetNoGroundOverlays(tile, none) end

--- Inert in Postern.
---@param group? number
---@param first? number
---@param last? number
function class:SetValidTileRange(group, first, last) end

return class
