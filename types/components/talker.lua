---@meta components/talker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Says lines of text. Each starts on the next tick and pushes `ontalk`, and the last is followed by `donetalking`.
---@class Talker: Component
---@field chatter? table
---@field donetalkingfn? (fun(inst: EntityScript))
---@field ignoring? table<any, boolean> # What keeps it silent.
---@field lineduration? number
---@field mod_str_fn? (fun(message: string): string|nil) # Changes each line before it is shown.
---@field offset_fn any
---@field ontalk? (fun(inst: EntityScript, script: any)) # Called on the server with all that it is about to say.
---@field ontalkfn? (fun(inst: EntityScript, data: table<string, any>)) # Called with each line's `message` and `noanim`.
---@field task? Periodic # Set while it is talking.
---@field [any] any
---@overload fun(inst: EntityScript): Talker
local class = {}

--- Says the entry `index` of a table of `STRINGS`, given by a path with dots.
---@param path string
---@param index? number
---@param seconds? number
---@param forceText? boolean
function class:Chatter(path, index, seconds, forceText) end

--- Keeps it silent, until `source` stops that.
---@param source? any
function class:IgnoreAll(source) end

--- Lets it use `Chatter`.
function class:MakeChatter() end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Says a text, or a list of `Line`s. Unless forced, it is silent while dead, asleep or ignoring.
---@param script? Line[]|string
---@param seconds? number
---@param noanim? boolean
---@param force? boolean
---@param nobroadcast? boolean
---@param ... any
function class:Say(script, seconds, noanim, force, nobroadcast, ...) end

--- Sets what gives the offset of its text.
---@param fn? any
function class:SetOffsetFn(fn) end

--- Stops talking.
function class:ShutUp() end

--- Undoes `IgnoreAll`.
---@param source? any
function class:StopIgnoringAll(source) end

return class
