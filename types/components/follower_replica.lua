---@meta components/follower_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Whom an entity follows, as both sides see it.
---@class FollowerReplica
---@field _itemowner Replicated
---@field _leader Replicated
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): FollowerReplica
local class = {}

--- Its leader or, if that is a carried item, the carrier.
---@return EntityScript|nil
function class:GetLeader() end

--- Sends who carries the item that it follows.
---@param owner? EntityScript
function class:SetItemOwner(owner) end

--- Sends the leader.
---@param leader? EntityScript
function class:SetLeader(leader) end

return class
