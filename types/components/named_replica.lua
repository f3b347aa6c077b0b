---@meta components/named_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Carries an entity's own name to clients.
---@class NamedReplica
---@field _author_netid Net
---@field _name Net
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): NamedReplica
local class = {}

--- Tells clients its name and who chose it. An empty name means the prefab's.
---@param name string
---@param author string
function class:SetName(name, author) end

return class
