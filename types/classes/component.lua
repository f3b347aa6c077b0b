---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The base of every component. The entity calls each of these hooks that a component defines.
---@class Component
---@field GetDebugString? (fun(self: Component): string|nil)
---@field inst EntityScript # The entity that has this component.
---@field LoadPostPass? (fun(self: Component, newents: any, data: any)) # Runs once every saved entity exists. `newents` maps each saved GUID to a table with its `entity`.
---@field LongUpdate? (fun(self: Component, dt: number)) # Catches up with `dt` seconds at once.
---@field OnEntitySleep? (fun(self: Component))
---@field OnEntityWake? (fun(self: Component))
---@field OnLoad? (fun(self: Component, data: any, newents?: any)) # Restores what `OnSave` gave.
---@field OnRemoveEntity? (fun(self: Component)) # Runs when the entity is removed.
---@field OnRemoveFromEntity? (fun(self: Component)) # Runs when the component is taken off its entity.
---@field OnSave? (fun(self: Component): any) # Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@field OnStaticUpdate? (fun(self: Component, dt: number)) # Like `OnUpdate`, on the clock that runs while the game is paused.
---@field OnUpdate? (fun(self: Component, dt: number)) # Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@field OnWallUpdate? (fun(self: Component, dt: number)) # Runs each frame after `StartWallUpdatingComponent`.
---@field StopWatchingWorldState? (fun(self: Component, variable: string, fn: function)) # Undoes `WatchWorldState`.
---@field WatchWorldState? (fun(self: Component, variable: string, fn: function)) # Calls `fn(component, value)` when a world state variable changes. A class gains this when it is first added.
---@field [any] any
local class = {}

return class
