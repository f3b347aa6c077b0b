---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The class of `SGManager`, which updates each running stategraph when it has something to do.
---@class StateGraphWrangler
---@field haveEvents table<StateGraphInstance, boolean> # Those with queued events.
---@field hibernaters table<StateGraphInstance, boolean> # Those with nothing to wait for.
---@field instances table<StateGraphInstance, table<StateGraphInstance, boolean>> # Every running stategraph, with the list that it was last sent to.
---@field tickwaiters table<number, table<StateGraphInstance, boolean>> # Those that wait, by the tick that they wait for.
---@field updaters table<StateGraphInstance, boolean> # Those to update at the next tick.
---@field [any] any
---@overload fun(): StateGraphWrangler
local class = {}

--- Starts running a stategraph.
---@param sg StateGraphInstance
---@param hibernate? boolean
function class:AddInstance(sg, hibernate) end

--- Leaves a stategraph be until something wakes it.
---@param sg StateGraphInstance
function class:Hibernate(sg) end

--- Has a stategraph updated at the next tick, since it has changed state.
---@param sg StateGraphInstance
function class:OnEnterNewState(sg) end

--- Notes that a stategraph is about to queue an event, and says whether it is running.
---@param sg StateGraphInstance
---@return boolean
function class:OnPushEvent(sg) end

--- Stops running the stategraph of an entity that is being removed.
---@param options EntityScript
function class:OnRemoveEntity(options) end

--- Has a stategraph updated at the next tick, since it has a new timeout.
---@param sg StateGraphInstance
function class:OnSetTimeout(sg) end

--- Stops running a stategraph, and drops its queued events.
---@param sg StateGraphInstance
function class:RemoveInstance(sg) end

--- Moves a stategraph to one of the lists.
---@param sg StateGraphInstance
---@param list? table<StateGraphInstance, boolean>
function class:SendToList(sg, list) end

--- Leaves a stategraph be until the first tick after `seconds` have passed.
---@param sg StateGraphInstance
---@param seconds number
function class:Sleep(sg, seconds) end

--- Updates the stategraphs that are due at `tick`, then handles queued events.
---@param tick number
function class:Update(tick) end

--- Handles the queued events of every stategraph.
function class:UpdateEvents() end

--- Has a stategraph updated at the next tick.
---@param sg StateGraphInstance
function class:Wake(sg) end

return class
