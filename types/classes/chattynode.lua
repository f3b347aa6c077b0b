---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Talks now and then while its child runs. Its lines are a list, a function, or a key of `STRINGS`.
---@class ChattyNode: BehaviourNode
---@field chatlines any
---@field chatter_echotochatpriority any
---@field chatter_forcetext any
---@field chatter_time? number
---@field delay? number
---@field enter_delay? number
---@field enter_delay_rand? number
---@field inst EntityScript
---@field nextchattime number
---@field rand_delay? number
---@field [any] any
---@overload fun(inst: EntityScript, lines?: any, child?: any, delay?: any, spread?: any, enter?: any, enterSpread?: any): ChattyNode
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
