---@meta stategraphs/sgwilson
-- Written by `npm run docs`, from the declarations in bindings/.

--- The graph of every living player, on the server. A new group of states is a further spread, or an `extend`.
---@type StateGraph
local module

return module
