---@meta components/playervision
-- Written by `npm run docs`, from the declarations in bindings/.

--- How a player sees: in the dark, through storms, and in which colours.
---@class PlayerVision: Component
---@field forcegogglevision boolean
---@field forcenightvision boolean
---@field ghostvision boolean
---@field gogglevision boolean
---@field nightvision boolean
---@field overridecctable any # The colour cubes that replace the world's.
---@field [any] any
---@overload fun(inst: EntityScript): PlayerVision
local class = {}

--- Lets it see through storms whatever it wears.
---@param force? boolean
function class:ForceGoggleVision(force) end

--- Lets it see in the dark whatever it wears.
---@param force? boolean
function class:ForceNightVision(force) end

--- Whether it sees as a ghost.
---@return boolean
function class:HasGhostVision() end

--- Whether it sees through storms.
---@return boolean
function class:HasGoggleVision() end

--- Whether it sees in the dark.
---@return boolean
function class:HasNightVision() end

--- Replaces the world's colour cubes, or with nil puts them back.
---@param cubes? any
function class:SetCustomCCTable(cubes) end

--- Sets whether it sees as a ghost.
---@param enabled? boolean
function class:SetGhostVision(enabled) end

return class
