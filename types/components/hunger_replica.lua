---@meta components/hunger_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Hunger as both sides see it. A client knows the numbers only of its own player.
---@class HungerReplica
---@field classified? EntityScript # The player's `player_classified`. Other entities have none.
---@field inst EntityScript
---@field ondetachclassified? (fun())
---@field [any] any
---@overload fun(inst: EntityScript): HungerReplica
local class = {}

--- On a client, starts reading from `classified`, until it is removed.
---@param classified EntityScript
function class:AttachClassified(classified) end

--- Stops reading from `player_classified`.
function class:DetachClassified() end

--- The points, or 100 where they are unknown.
---@return number
function class:GetCurrent() end

--- How full it is, from 0 to 1.
---@return number
function class:GetPercent() end

--- Whether the stomach is empty.
---@return boolean
function class:IsStarving() end

--- The maximum, or 100 where it is unknown.
---@return number
function class:Max() end

--- Sends the points.
---@param current number
function class:SetCurrent(current) end

--- Sends the maximum.
---@param max number
function class:SetMax(max) end

return class
