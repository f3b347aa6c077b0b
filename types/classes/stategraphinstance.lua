---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A stategraph running on one entity: `inst.sg`.
---@class StateGraphInstance
---@field bufferedevents { name: string, data: any }[] # The events that wait for the end of the tick.
---@field currentstate State # nil only until the first state is entered.
---@field inst Actor
---@field laststate? State
---@field lasttags? table<string, boolean> # During a change of state, the tags of the one just left.
---@field lastupdatetime number
---@field mem table<string, any> # A table that lasts from state to state.
---@field no_predict_fastforward? boolean
---@field OnStart? (fun(self: StateGraphInstance)) # Runs when it is started again.
---@field OnStop? (fun(self: StateGraphInstance)) # Runs when it is stopped.
---@field server_states? table<number, boolean>
---@field sg StateGraph # The graph being run.
---@field statemem table<string, any> # A table for the current state's own use, replaced at each change.
---@field statestarttime number
---@field stopped? boolean # True between `Stop` and `Start`.
---@field tags table<string, boolean> # The set of the current state's tags.
---@field timeinstate number # The seconds in this state, as of the last update.
---@field timelineindex? number
---@field timeout? number # The seconds left until `ontimeout`.
---@field [any] any
---@overload fun(graph: StateGraph, inst: EntityScript): StateGraphInstance
local class = {}

---@return string
function class:__tostring() end

--- Adds a tag until the state ends.
---@param tag string
function class:AddStateTag(tag) end

--- Drops the queued events.
function class:ClearBufferedEvents() end

--- Makes the next update count `seconds` more.
---@param seconds number
function class:FastForward(seconds) end

--- The seconds since the current state was entered.
---@return number
function class:GetTimeInState() end

--- Leaves the current state and enters another, which gets `params`. An unknown name is logged and ignored.
---@param name string
---@param params? any
function class:GoToState(name, params) end

--- Runs the state's handler for an event, then the graph's unless the first returned true.
---@param event string
---@param data? any
function class:HandleEvent(event, data) end

--- Handles the queued events, and any that they queue in turn.
function class:HandleEvents() end

--- Whether the current state has any of the tags, given one by one or as a list.
---@param ... any
---@return boolean
function class:HasAnyStateTag(...) end

--- Whether the graph has a state of that name.
---@param name string
---@return boolean
function class:HasState(name) end

--- Whether the current state has the tag.
---@param tag string
---@return boolean
function class:HasStateTag(tag) end

--- Whether the current state is another than the one before it.
---@return boolean
function class:InNewState() end

--- Whether the current state, or the graph, handles an event.
---@param event string
---@return boolean
function class:IsListeningForEvent(event) end

--- Plays one of a list of animations, picked at random.
---@param animations string[]
---@param loop? boolean
function class:PlayRandomAnim(animations, loop) end

--- On a client, enters the state that acts an action out, and gives true unless the graph refuses it.
---@param action BufferedAction
---@return boolean|nil
function class:PreviewAction(action) end

--- Queues an event, and writes the current state's name into `data.state`.
---@param event string
---@param data? any
function class:PushEvent(event, data) end

--- Takes a tag away until the state ends.
---@param tag string
function class:RemoveStateTag(tag) end

--- On a client, whether the server is in a state that the current one stands for.
---@return boolean|nil
function class:ServerStateMatches() end

--- Has the state's `ontimeout` called after `seconds`. nil calls that off.
---@param seconds? number
function class:SetTimeout(seconds) end

--- Undoes `Stop`.
---@param hibernate? boolean
function class:Start(hibernate) end

--- Enters the state that performs an action, and gives true unless the graph refuses it.
---@param action BufferedAction
---@return boolean|nil
function class:StartAction(action) end

--- Handles the queued events, then stops updating and hearing any.
function class:Stop() end

--- Catches up with the clock, and gives the seconds until it next needs to: 0 for every tick, and nil for never.
---@return number|nil
function class:Update() end

--- Moves the state on by `dt`: its timeout, its timeline, then `onupdate`. A change of state ends the round.
---@param dt number
function class:UpdateState(dt) end

return class
