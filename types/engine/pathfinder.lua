---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Finds paths. It remembers walls, but every straight line is clear.
---@class engine.Pathfinder
local class = {}

--- Inert in Postern.
---@param ... any
function class:AddStaticHoppablePlatform(...) end

--- Marks the unit square at a point as a wall.
---@param x number
---@param y any
---@param z number
function class:AddWall(x, y, z) end

--- Always gives `0`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return number
function class:GetPathTileIndexFromPoint(x, y, z) end

--- Inert in Postern.
---@param search? any
---@return table<string, any>|nil
function class:GetSearchResult(search) end

--- Always gives `2`.
--- Inert in Postern.
---@param search? any
---@return number
function class:GetSearchStatus(search) end

--- Always gives `false`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:HasStaticHoppablePlatform(...) end

--- Whether the unit square at a point is a wall.
---@param x number
---@param y any
---@param z number
---@return boolean
function class:HasWall(x, y, z) end

--- Always gives `true`.
--- Inert in Postern.
---@param ... any
---@return boolean
function class:IsClear(...) end

--- Inert in Postern.
---@param search? any
function class:KillSearch(search) end

--- Inert in Postern.
---@param ... any
function class:RemoveStaticHoppablePlatform(...) end

--- Undoes `AddWall`.
---@param x number
---@param y any
---@param z number
function class:RemoveWall(x, y, z) end

--- Always gives `1`.
--- Inert in Postern.
---@param ... any
---@return number
function class:SubmitSearch(...) end

return class
