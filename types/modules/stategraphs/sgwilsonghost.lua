---@meta stategraphs/sgwilsonghost
-- Written by `npm run docs`, from the declarations in bindings/.

--- The graph of a dead player's ghost, on the server.
---@type StateGraph
local module

return module
