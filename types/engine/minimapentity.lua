---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's icon on the minimap.
---@class engine.MiniMapEntity
local class = {}

--- Inert in Postern.
---@param other? any
function class:CopyIcon(other) end

--- Whether the entity with this GUID has the tag needed to see the icon, if one is needed.
---@param guid? number
---@return boolean
function class:EntityHasRestriction(guid) end

--- Inert in Postern.
---@param use? boolean
function class:SetCanUseCache(use) end

--- Inert in Postern.
---@param draw? boolean
---@param ... any
function class:SetDrawOverFogOfWar(draw, ...) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetEnabled(enabled) end

--- Inert in Postern.
---@param icon? number|string
function class:SetIcon(icon) end

--- Inert in Postern.
---@param reveals? boolean
function class:SetIsFogRevealer(reveals) end

--- Inert in Postern.
---@param proxy? boolean
function class:SetIsProxy(proxy) end

--- Inert in Postern.
---@param priority? number
function class:SetPriority(priority) end

--- Inert in Postern.
---@param tag? number|string
function class:SetRestriction(tag) end

return class
