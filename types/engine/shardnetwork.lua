---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes an entity exist on every shard. There is only one.
---@class engine.ShardNetwork
local class = {}

return class
