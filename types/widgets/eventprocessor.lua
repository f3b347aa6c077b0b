---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Functions to call, by event.
---@class EventProcessor
---@field events table<any, table<Handler, boolean>>
---@field [any] any
---@overload fun(): EventProcessor
local class = {}

--- Has `fn` called for an event.
---@param event any
---@param fn function
---@return Handler
function class:AddEventHandler(event, fn) end

--- The set of an event's handlers.
---@param event any
---@return table<Handler, boolean>
function class:GetHandlersForEvent(event) end

--- Calls each handler of an event.
---@param event any
---@param ... any
function class:HandleEvent(event, ...) end

--- Undoes `AddEventHandler`.
---@param handler? Handler
function class:RemoveHandler(handler) end

return class
