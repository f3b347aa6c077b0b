---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Draws an entity at a symbol of another. Its position stays as it is.
---@class engine.Follower
local class = {}

--- Inert in Postern.
---@param guid? number
---@param symbol? number|string
---@param x? number
---@param y? number
---@param z? number
---@param ... any
function class:FollowSymbol(guid, symbol, x, y, z, ...) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetOffset(x, y, z) end

--- Inert in Postern.
function class:StopFollowing() end

return class
