---@meta stategraphs/sgwilson_client
-- Written by `npm run docs`, from the declarations in bindings/.

--- The graph that predicts the local player's movement on a client.
---@type StateGraph
local module

return module
