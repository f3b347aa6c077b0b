---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheHaptics`: a controller's rumble.
---@class engine.TheHaptics
local class = {}

--- Inert in Postern.
---@param enable? boolean
function class:EnableVibration(enable) end

--- Inert in Postern.
---@param pause? boolean
function class:PauseEffects(pause) end

--- Inert in Postern.
---@param ... any
function class:RegisterEffect(...) end

--- Inert in Postern.
---@param ... any
function class:UpdateDevice(...) end

return class
