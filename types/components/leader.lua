---@meta components/leader
-- Written by `npm run docs`, from the declarations in bindings/.

--- Has followers, who join its fights.
---@class Leader: Component
---@field _onfollowerdied (fun(follower: EntityScript))
---@field _onfollowerremoved (fun(follower: EntityScript))
---@field followers table<EntityScript, boolean> # Its followers, as keys.
---@field forceleash? boolean
---@field itemfollowers table<EntityScript, boolean> # Those who follow an item that it carries, as keys.
---@field loyaltyeffectiveness? number # Scales the loyalty that its followers gain.
---@field numfollowers number
---@field numitemfollowers number
---@field onfolloweradded? (fun(inst: EntityScript, follower: EntityScript))
---@field onremovefollower? (fun(inst: EntityScript, follower: EntityScript))
---@field [any] any
---@overload fun(inst: EntityScript): Leader
local class = {}

--- Takes on an entity that has a `follower` component, and pushes `startfollowing` on it.
---@param recruit EntityScript
function class:AddFollower(recruit) end

--- Counts in one who follows an item that it carries.
---@param follower EntityScript
function class:AddItemFollower(follower) end

--- How many followers it has. With `tag`, those of carried items count too.
---@param tag? string
---@return number
function class:CountFollowers(tag) end

---@return string
function class:GetDebugString() end

--- The followers that have `tag`.
---@param tag? string
---@return EntityScript[]
function class:GetFollowersByTag(tag) end

--- Has each follower remember this player, who is about to leave.
function class:HaveFollowersCachePlayerLeader() end

--- Whether one of its followers is a `prefab`.
---@param prefab? string
---@return boolean
function class:IsBeingFollowedBy(prefab) end

--- Whether `other` follows it, or an item that it carries.
---@param other? EntityScript
---@return boolean
function class:IsFollower(other) end

--- As in the game, this looks at each follower's own `combat` field, and not at its component.
---@param target? EntityScript
---@return boolean|nil
function class:IsTargetedByFollowers(target) end

--- Whether `target` is a pet of its own, or of its equipment.
---@param target? EntityScript
---@return boolean
function class:IsTargetPet(target) end

--- Runs once every saved entity exists. `newents` maps each saved GUID to a table with its `entity`.
---@param loaded table<number, { entity: EntityScript }>
---@param data? { followers?: number[] }
function class:LoadPostPass(loaded, data) end

--- Sets its followers on an attacker.
---@param attacker? EntityScript
function class:OnAttacked(attacker) end

--- Sets its followers on its new target.
---@param target? EntityScript
function class:OnNewTarget(target) end

--- The same as `RemoveAllFollowers`.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { followers: number[] }|nil
---@return number[]|nil
function class:OnSave() end

--- Lets go of every follower.
function class:RemoveAllFollowers() end

--- Lets go of the followers that do not keep a dead leader.
function class:RemoveAllFollowersOnDeath() end

--- Lets a follower go. Unless it is `gone`, it gets `stopfollowing`.
---@param follower? EntityScript
---@param gone? any
function class:RemoveFollower(follower, gone) end

--- Lets go of the followers that have `tag` and pass `test`.
---@param tag string
---@param test? (fun(follower: EntityScript): any)
function class:RemoveFollowersByTag(tag, test) end

--- Counts such a follower out.
---@param follower EntityScript
function class:RemoveItemFollower(follower) end

--- Has its followers brought along when left behind, as a player's are.
function class:SetForceLeash() end

return class
