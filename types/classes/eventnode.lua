---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs its child when an event is pushed on the entity.
---@class EventNode: BehaviourNode
---@field data any # The data of the last such event.
---@field event string
---@field eventfn? (fun(inst: EntityScript, data: any))
---@field inst EntityScript
---@field priority number
---@field triggered? boolean
---@field [any] any
---@overload fun(inst: EntityScript, event: string, child?: any, priority?: any): EventNode
local class = {}

--- Starts its child again, and has the brain choose anew.
---@param data? any
function class:OnEvent(data) end

function class:OnStop() end

--- Makes it and its children ready to start again.
function class:Reset() end

--- Resets whatever has finished.
function class:Step() end

--- Does its work for this update.
function class:Visit() end

return class
