---@meta components/builder_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- Crafting as both sides see it. A client knows only of its own player's, and asks the server to act.
---@class BuilderReplica
---@field classified? EntityScript # The player's `player_classified`. Other entities have none.
---@field inst EntityScript
---@field ondetachclassified? (fun())
---@field [any] any
---@overload fun(inst: EntityScript): BuilderReplica
local class = {}

--- Sends that a recipe is known.
---@param name string
function class:AddRecipe(name) end

--- On a client, starts reading from `classified`, until it is removed.
---@param classified EntityScript
function class:AttachClassified(classified) end

--- Pays for a structure.
---@param name? string
function class:BufferBuild(name) end

--- The older name of `HasIngredients`.
---@param name? string
---@return boolean
function class:CanBuild(name) end

--- Whether there is room for a structure.
---@param point Vector3
---@param recipe Recipe
---@param rotation? number
---@return boolean
function class:CanBuildAtPoint(point, recipe, rotation) end

--- Whether this character is one that may learn the recipe.
---@param name? string
---@return boolean
function class:CanLearn(name) end

--- Stops reading from `player_classified`.
function class:DetachClassified() end

--- The station in use.
---@return EntityScript|nil
function class:GetCurrentPrototyper() end

--- The levels that it has with no station.
---@return table<string, number>
function class:GetTechBonuses() end

--- Its levels, with those of the station.
---@return table<string, number>
function class:GetTechTrees() end

--- The same, less any temporary levels.
---@return table<string, number>
function class:GetTechTreesNoTemp() end

--- Whether it can pay a cost in health or sanity, and how much it has.
---@param ingredient Ingredient
---@return boolean
---@return number
function class:HasCharacterIngredient(ingredient) end

--- Whether it can pay for a recipe.
---@param wanted? any
---@return boolean
function class:HasIngredients(wanted) end

--- Whether the station holds an ingredient, and how much of it.
---@param ingredient Ingredient
---@return boolean
---@return number
function class:HasTechIngredient(ingredient) end

--- The factor on what recipes cost.
---@return number
function class:IngredientMod() end

--- Whether a structure is paid for and not yet placed.
---@param name? string
---@return boolean|nil
function class:IsBuildBuffered(name) end

--- Whether the inventory is waiting on the server. Postern's never is, since it predicts nothing.
---@return boolean
function class:IsBusy() end

--- Whether crafting is free.
---@return boolean|nil
function class:IsFreeBuildMode() end

--- Whether it can craft a recipe without learning it first.
---@param wanted? any
---@param ignoreTemporary? any
---@param cache? table<table<string, number>, boolean>
---@return boolean
function class:KnowsRecipe(wanted, ignoreTemporary, cache) end

--- Places a structure that is paid for.
---@param recipe Recipe
---@param point Vector3
---@param rotation? number
---@param skin? string
function class:MakeRecipeAtPoint(recipe, point, rotation, skin) end

--- Crafts an item, as a click in the menu does.
---@param recipe Recipe
---@param skin? string
function class:MakeRecipeFromMenu(recipe, skin) end

--- Tells the client to open its crafting menu.
function class:OpenCraftingMenu() end

--- Sends that a recipe is no longer known.
---@param name string
function class:RemoveRecipe(name) end

--- Sends the station in use.
---@param station? EntityScript
function class:SetCurrentPrototyper(station) end

--- Sends the factor on what recipes cost.
---@param factor number
function class:SetIngredientMod(factor) end

--- Sends whether a structure is paid for.
---@param name string
---@param buffered boolean
function class:SetIsBuildBuffered(name, buffered) end

--- Sends whether crafting is free.
---@param free boolean
function class:SetIsFreeBuildMode(free) end

--- Sends the level that the character has in a branch with no station.
---@param tech string
---@param level number
function class:SetTechBonus(tech, level) end

--- Sends its levels.
---@param levels table<string, number>
function class:SetTechTrees(levels) end

--- Sends a temporary level.
---@param tech string
---@param level number
function class:SetTempTechBonus(tech, level) end

return class
