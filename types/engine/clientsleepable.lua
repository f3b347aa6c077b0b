---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets a client's own entity sleep.
---@class engine.ClientSleepable
local class = {}

return class
