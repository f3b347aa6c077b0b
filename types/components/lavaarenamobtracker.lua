---@meta components/lavaarenamobtracker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps a set of entities to search among, and drops each when it is removed.
---@class LavaArenaMobTracker: Component
---@field _onremovemob (fun(mob: EntityScript))
---@field count number # Stays 0, as it does in the game.
---@field ents table<EntityScript, boolean> # The set of tracked entities.
---@field [any] any
---@overload fun(inst: EntityScript): LavaArenaMobTracker
local class = {}

--- Those within `radius` along the ground that have all of `must`, none of `cant` and one of `oneOf`, nearest first.
---@param x number
---@param y any
---@param z number
---@param radius number
---@param must? string[]
---@param cant? string[]
---@param oneOf? string[]
---@return EntityScript[]
function class:FindMobs(x, y, z, radius, must, cant, oneOf) end

--- Calls `fn(mob, params)` for each, but for any that is dropped before its turn.
---@param fn fun(mob: EntityScript, params: any)
---@param params? any
function class:ForEachMob(fn, params) end

--- A new list of the tracked entities.
---@return EntityScript[]
function class:GetAllMobs() end

--- Gives `count`, which is always 0. For the real number, take the length of `GetAllMobs()`.
---@return number
function class:GetNumMobs() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Adds an entity, unless it is there already or has been removed.
---@param mob EntityScript
function class:StartTracking(mob) end

--- Drops an entity, if it is there.
---@param mob? EntityScript
function class:StopTracking(mob) end

return class
