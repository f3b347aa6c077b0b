---@meta components/moisture_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of how wet a creature is.
---@class MoistureReplica
---@field _iswet Net
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): MoistureReplica
local class = {}

--- Whether it counts as wet.
---@return boolean
function class:IsWet() end

--- Tells clients whether it is wet.
---@param wet boolean
function class:SetIsWet(wet) end

return class
