---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a player has seen of the map. Nothing is hidden, and nothing is recorded.
---@class engine.MapExplorer
local class = {}

--- Inert in Postern.
---@param ... any
function class:ActivateLocalMiniMap(...) end

--- Inert in Postern.
function class:DeactivateLocalMiniMap() end

--- Inert in Postern.
---@param enable? boolean
function class:EnableUpdate(enable) end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetSeeableTileCount() end

--- Always gives `0`.
--- Inert in Postern.
---@return number
function class:GetSeeableTilesPercent() end

--- Always gives `true`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@return boolean
function class:IsTileSeeable(x, y) end

--- Always gives `true`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:IsTileSeeableInRecordedMap(...) end

--- Inert in Postern.
---@param maps? any
function class:LearnAllMaps(maps) end

--- Always gives `true`.
--- Inert in Postern.
---@param map? any
---@return boolean
function class:LearnRecordedMap(map) end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:RecordAllMaps() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:RecordMap() end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:RevealArea(x, y, z) end

return class
