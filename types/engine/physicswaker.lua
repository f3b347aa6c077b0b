---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Wakes the bodies near an entity. Bodies never sleep here.
---@class engine.PhysicsWaker
local class = {}

---@param ... any
---@return any
function class.SetMaxPhysicsRadius(...) end

--- Inert in Postern.
---@param seconds? number
function class:SetTimeBetweenWakeTests(seconds) end

--- Inert in Postern.
function class:StartWakeTests() end

--- Inert in Postern.
function class:StopWakeTests() end

return class
