---@meta stategraphs/sgmighty_gym
-- Written by `npm run docs`, from the declarations in bindings/.

--- The gym's own animations.
---@type StateGraph
local module

return module
