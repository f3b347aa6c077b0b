---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Links the world to the other shards. There are none.
---@class engine.ShardClient
local class = {}

return class
