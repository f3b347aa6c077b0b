---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The curves that particles follow over their lives.
---@class engine.EnvelopeManager
local class = {}

--- Inert in Postern.
---@param name? number|string
---@param points? any
function class:AddColourEnvelope(name, points) end

--- Inert in Postern.
---@param name? number|string
---@param points? any
function class:AddFloatEnvelope(name, points) end

--- Inert in Postern.
---@param name? number|string
---@param points? any
function class:AddVector2Envelope(name, points) end

return class
