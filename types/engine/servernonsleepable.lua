---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps an entity awake on the server.
---@class engine.ServerNonSleepable
local class = {}

return class
