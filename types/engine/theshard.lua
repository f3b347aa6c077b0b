---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `TheShard`: the world stands alone, as neither a master nor a secondary shard.
---@class engine.TheShard
local class = {}

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:GetDefaultShardEnabled() end

--- Always gives `0, 0`.
--- Inert in Postern.
---@param flags? number
---@return number
---@return number
function class:GetSecondaryShardPlayerCounts(flags) end

--- Always gives `"0"`.
--- Inert in Postern.
---@return string
function class:GetShardId() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsMaster() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsMigrating() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsPlayer() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsSecondary() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsSlave() end

--- Inert in Postern.
---@param loading? boolean
function class:SetSecondaryLoading(loading) end

--- Inert in Postern.
---@param userid? number|string
---@param shard? number|string
function class:StartMigration(userid, shard) end

return class
