---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lines and shapes for debugging.
---@class engine.DebugRender
local class = {}

--- Inert in Postern.
---@param ... number
function class:Box(...) end

--- Inert in Postern.
---@param ... number
function class:Circle(...) end

--- Inert in Postern.
function class:Flush() end

--- Inert in Postern.
---@param ... number
function class:Line(...) end

--- Inert in Postern.
---@param ... any
function class:Poly(...) end

--- Inert in Postern.
---@param loop? boolean
function class:SetRenderLoop(loop) end

--- Inert in Postern.
---@param height? number
function class:SetZ(height) end

--- Inert in Postern.
---@param text? number|string
---@param ... number
function class:String(text, ...) end

--- Inert in Postern.
---@param ... number
function class:Triangle(...) end

return class
