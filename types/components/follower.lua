---@meta components/follower
-- Written by `npm run docs`, from the declarations in bindings/.

--- Follows an entity with a `leader` component, for good or for a time.
---@class Follower: Component
---@field _onleaderwake? (fun())
---@field cached_new_player_spawned_fn (fun(world: EntityScript, player: EntityScript))
---@field cached_player_join_fn (fun(world: EntityScript, player: EntityScript))
---@field cached_player_leader_task? Periodic
---@field cached_player_leader_timeleft? number
---@field cached_player_leader_userid? string
---@field canaccepttarget boolean # Whether it joins its leader's fights.
---@field hasitemsource? boolean
---@field itemowner? EntityScript # Who carries the item that it follows.
---@field keepdeadleader? boolean # Whether the bond outlasts the death of either.
---@field keepleaderonattacked? boolean
---@field leader? EntityScript # Whom it follows, which may be an item.
---@field maxfollowtime? number # The most seconds of loyalty that it can have.
---@field neverexpire? boolean # Keeps its loyalty from running out.
---@field noleashing? boolean
---@field OnChangedLeader? (fun(inst: EntityScript, leader?: EntityScript, previous?: EntityScript)) # Runs when its leader changes.
---@field OnLeaderRemoved (fun())
---@field porttask? Periodic
---@field targettime? number # When it will leave.
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): Follower
local class = {}

--- Makes it stay `seconds` longer, up to `maxfollowtime`. Pushes `gainloyalty`.
---@param seconds number
function class:AddLoyaltyTime(seconds) end

--- Remembers a player, or its present one, and rejoins them if they come back nearby in time.
---@param userid? string
---@param seconds? number
function class:CachePlayerLeader(userid, seconds) end

--- Stops the countdown, so that it stays.
function class:CancelLoyaltyTask() end

--- Forgets that player.
function class:ClearCachedPlayerLeader() end

--- Lets it be left behind.
function class:DisableLeashing() end

--- Takes back `DisableLeashing`.
function class:EnableLeashing() end

---@return string
function class:GetDebugString() end

--- Its leader or, if that is a carried item, the carrier.
---@return EntityScript|nil
function class:GetLeader() end

--- The loyalty left, as a share of `maxfollowtime`.
---@return number
function class:GetLoyaltyPercent() end

--- Whether `other` follows the same leader.
---@param other EntityScript
---@return boolean
function class:IsLeaderSame(other) end

--- Whether its leader is within `distance`.
---@param distance number
---@return boolean
function class:IsNearLeader(distance) end

--- Makes it stay with a leader who attacks it.
function class:KeepLeaderOnAttacked() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Makes it leave a leader who attacks it, as it does at first.
function class:LoseLeaderOnAttacked() end

--- Runs when `owner` picks up the item that it follows.
---@param owner EntityScript
function class:OnItemSourceNewOwner(owner) end

--- Runs when `owner` parts with the item that it follows.
---@param owner EntityScript
function class:OnItemSourceRemoved(owner) end

--- Restores what `OnSave` gave.
---@param data SavedFollower
function class:OnLoad(data) end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedFollower|nil
function class:OnSave() end

--- Follows `leader`, or nobody. Pushes `leaderchanged` with `new` and `old`.
---@param leader? EntityScript
function class:SetLeader(leader) end

--- Starts watching for being left behind, and pushes `startleashing`.
function class:StartLeashing() end

--- Pushes `loseloyalty`, and leaves its leader.
function class:StopFollowing() end

--- Stops that, and pushes `stopleashing`.
function class:StopLeashing() end

return class
