---@meta components/worldstate
-- Written by `npm run docs`, from the declarations in bindings/.

--- Keeps `TheWorld.state` in step with the world's events, and tells watchers of each change.
---@class WorldState: Component
---@field _watchers table<string, table<EntityScript, any[][]>> # Pairs of a callback and its first argument, by variable and entity.
---@field data table # The variables: the very table that is `TheWorld.state`.
---@field [any] any
---@overload fun(inst: EntityScript): WorldState
local class = {}

--- Has `fn(target, value)` called at each change of a variable, on behalf of `inst`.
---@param variable string
---@param inst EntityScript
---@param fn function
---@param target? any
function class:AddWatcher(variable, inst, fn, target) end

--- Every variable and its value, one to a line.
---@return string
function class:Dump() end

--- The day's number, with the fraction of it that has passed.
---@return number
function class:GetWorldAge() end

--- Restores the variables, and tells no watcher.
---@param data table<string, any>
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return table<string, any>
function class:OnSave() end

--- Drops an entity's watchers of a variable: all of them, or those with that callback and target.
---@param variable string
---@param inst EntityScript
---@param fn? function
---@param target? any
function class:RemoveWatcher(variable, inst, fn, target) end

---@param ... any
---@return any
function class.StopWatchingWorldState(...) end

---@param ... any
---@return any
function class.WatchWorldState(...) end

return class
