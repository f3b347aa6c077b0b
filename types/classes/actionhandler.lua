---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Says which state performs an action.
---@class ActionHandler
---@field action Action
---@field condition? (fun(inst: Actor, ...: any): any)
---@field deststate? (fun(inst: Actor, ...: any): string|nil) # Gives the state's name, or nil to refuse. With no such function, the action is performed at once.
---@field [any] any
---@overload fun(action: Action, state?: (fun(inst: Actor, ...: any): string|nil)|string, condition?: (fun(inst: Actor, ...: any): any)): ActionHandler
local class = {}

return class
