---@meta prefabs/player_common
-- Written by `npm run docs`, from the declarations in bindings/.

local module = {}

--- Gives `MakePlayerCharacter`, which makes a character's prefab.
---@param ... any
---@return Prefab
function module.call(...) end

return module.call
