---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One state of a stategraph.
---@class State
---@field defline string
---@field events table<string, EventHandler> # Its handlers, by event.
---@field forward_server_states? boolean
---@field name string
---@field no_predict_fastforward? boolean
---@field onenter? (fun(inst: Actor, ...: any): any)
---@field onexit? (fun(inst: Actor, ...: any): any)
---@field ontimeout? (fun(inst: Actor, ...: any): any)
---@field onupdate? (fun(inst: Actor, ...: any): any)
---@field server_states? table<number, boolean> # On a client, the set of hashes of the server's states that it stands for.
---@field tags table<string, boolean> # The set of its tags.
---@field timeline TimeEvent[] # Its timed events, earliest first.
---@field [any] any
---@overload fun(options: StateOptions): State
local class = {}

--- Runs its handler for an event, unless the event was queued in another state, and gives what that returns.
---@param sg StateGraphInstance
---@param event string
---@param data any
---@return any
function class:HandleEvent(sg, event, data) end

return class
