---@meta stategraphs/sgwilson_gymstates
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.stategraphs_sgwilson_gymstates
---@field [any] any
local module = {}

--- Appends the gym's six states and four action handlers to the lists that a stategraph is made from.
---@param states State[]
---@param actionhandlers ActionHandler[]
---@param events? EventHandler[]
function module.AddGymStates(states, actionhandlers, events) end

return module
