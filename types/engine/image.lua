---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A picture that floats over an entity.
---@class engine.Image
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:Enable(enable) end

--- Inert in Postern.
---@param width? number
---@param height? number
function class:SetSize(width, height) end

--- Inert in Postern.
---@param atlas? string
---@param image? number|string
function class:SetTexture(atlas, image) end

--- Inert in Postern.
---@param ... number
function class:SetTint(...) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetUIOffset(x, y, z) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetWorldOffset(x, y, z) end

return class
