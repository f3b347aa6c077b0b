---@meta components/rider_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What every side knows of a `rider`.
---@class RiderReplica: Component
---@field [any] any
---@overload fun(inst: EntityScript): RiderReplica
local class = {}

--- What it rides.
---@return EntityScript|nil
function class:GetMount() end

--- The saddle that it sits on.
---@return EntityScript|nil
function class:GetSaddle() end

--- Whether it is on a mount.
---@return boolean
function class:IsRiding() end

return class
