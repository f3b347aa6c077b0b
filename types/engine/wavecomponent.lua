---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The waves at the world's edge.
---@class engine.WaveComponent
local class = {}

--- Inert in Postern.
---@param ... any
function class:Init(...) end

--- Inert in Postern.
---@param count? number
function class:SetRegionNumWaves(count) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetRegionSize(width, height) end

--- Inert in Postern.
---@param shader? string
function class:SetWaveEffect(shader) end

--- Inert in Postern.
---@param ... number
function class:SetWaveMotion(...) end

--- Inert in Postern.
---@param ... number
function class:SetWaveParams(...) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetWaveSize(width, height) end

--- Inert in Postern.
---@param texture? string
function class:SetWaveTexture(texture) end

return class
