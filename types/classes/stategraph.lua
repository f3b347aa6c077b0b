---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The states that a kind of entity can be in. Mods' additions are made when it is built.
---@class StateGraph
---@field actionhandlers table<Action, ActionHandler> # Its action handlers, by action.
---@field defaultstate string
---@field defline string
---@field events table<string, EventHandler> # The handlers that apply in every state, by event.
---@field name string # The name that mods hook it by.
---@field states table<string, State> # Its states, by name.
---@field [any] any
---@overload fun(name: string, states: State[], events: EventHandler[], defaultstate: string, actions?: ActionHandler[], prepare?: fun(graph: StateGraph)): StateGraph
local class = {}

---@return string
function class:__tostring() end

return class
