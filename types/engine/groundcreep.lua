---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The webbing on the ground. It never spreads.
---@class engine.GroundCreep
local class = {}

--- Inert in Postern.
---@param layer? any
function class:AddRenderLayer(layer) end

--- Inert in Postern.
function class:FastForward() end

--- Always gives `""`.
--- Inert in Postern.
---@return string
function class:GetAsString() end

--- Always gives `{…}`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return EntityScript[]
function class:GetTriggeredCreepSpawners(x, y, z) end

--- Always gives `false`.
--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
---@return boolean
function class:OnCreep(x, y, z) end

--- Inert in Postern.
---@param saved? string
function class:SetFromString(saved) end

return class
