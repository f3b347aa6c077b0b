---@meta components/builder
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets a character learn recipes and craft them.
---@class Builder: Component
---@field accessible_tech_trees table<string, number> # Its levels, with those of the station.
---@field accessible_tech_trees_no_temp table<string, number>
---@field ancient_bonus number
---@field buffered_builds table<string, boolean> # The set of structures that are paid for and not yet placed.
---@field current_prototyper? EntityScript # The station that it is using.
---@field exclude_tags string[] # Stations with any of these tags are passed over.
---@field freebuildmode boolean # Whether everything is known and costs nothing.
---@field ingredientmod number # Scales what recipes cost. It must be a key of `INGREDIENT_MOD`.
---@field last_hungry_build? number
---@field last_hungry_build_pt? Vector3
---@field magic_bonus number
---@field old_accessible_tech_trees table<string, number>
---@field onBuild? (fun(inst: EntityScript, product: EntityScript)) # Runs with each thing that it makes.
---@field override_current_prototyper? EntityScript
---@field recipes string[] # The names of the recipes that it has learned.
---@field science_bonus number # The level of science that it has with no station. Other branches have fields like it.
---@field station_recipes table<string, any> # The recipes that the current station offers.
---@field temptechbonus_count? number # How many more things the temporary bonuses are good for.
---@field [any] any
---@overload fun(inst: EntityScript): Builder
local class = {}

--- Tells the current station that it was used for a recipe.
---@param recipe? Recipe
function class:ActivateCurrentResearchMachine(recipe) end

--- Learns a recipe quietly.
---@param name string
function class:AddRecipe(name) end

--- Pays for a structure, to be placed with `MakeRecipeAtPoint`.
---@param name? string
function class:BufferBuild(name) end

--- The older name of `HasIngredients`.
---@param name? string
---@return boolean
function class:CanBuild(name) end

--- Whether this character is one that may learn the recipe.
---@param name? string
---@return boolean
function class:CanLearn(name) end

--- Wakes a mimic that is worn as a construction amulet.
---@return boolean|nil
function class:CheckDiscountEquipsForMimic() end

--- Wakes a mimic among the materials, and gives whether there was one.
---@param materials table<string, table<EntityScript, number>>
---@return boolean
function class:CheckIngredientsForMimic(materials) end

--- Uses the temporary levels once.
function class:ConsumeTempTechBonuses() end

--- Makes the product at once, if it can pay. It does not ask whether the recipe is known.
---@param name? string
---@param point? Vector3
---@param rotation? number
---@param skin? string
---@return boolean|nil
---@return any
function class:DoBuild(name, point, rotation, skin) end

--- Finds the station to use, and works out its levels anew. It runs each tick.
function class:EvaluateTechTrees() end

--- The items that a recipe would use up, and whether a discount saved any.
---@param name? string
---@return table<string, table<EntityScript, number>>|nil
---@return boolean|nil
function class:GetIngredients(name) end

--- The moisture of all the materials, added up.
---@param materials table<string, table<EntityScript, number>>
---@return number
function class:GetIngredientWetness(materials) end

--- The levels that it has with no station, temporary ones included.
---@return table<string, number>
function class:GetTechBonuses() end

--- Its temporary levels.
---@return table<string, number>
function class:GetTempTechBonuses() end

--- Turns free crafting on, or off again.
function class:GiveAllRecipes() end

--- Lends it levels for one more recipe.
---@param levels table<string, number>
function class:GiveTempTechBonus(levels) end

--- Whether it can pay a cost in health or sanity, and how much it has.
---@param ingredient Ingredient
---@return boolean
---@return number
function class:HasCharacterIngredient(ingredient) end

--- Whether it can pay for a recipe, or the recipe of that name.
---@param wanted? any
---@return boolean
function class:HasIngredients(wanted) end

--- Whether the station holds an ingredient, and how much of it.
---@param ingredient Ingredient
---@return boolean
---@return number
function class:HasTechIngredient(ingredient) end

--- Whether a structure is paid for and not yet placed.
---@param name? string
---@return boolean|nil
function class:IsBuildBuffered(name) end

--- Whether it can craft a recipe, or the recipe of that name, without learning it first.
---@param recipe? any
---@param ignoreTemporary? any
---@param cache? table<table<string, number>, boolean>
---@return boolean
function class:KnowsRecipe(recipe, ignoreTemporary, cache) end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Has the character go and build, if it can pay. Gives whether it set off.
---@param recipe? Recipe
---@param point? Vector3
---@param rotation? number
---@param skin? string
---@param onsuccess? fun()
---@return boolean
function class:MakeRecipe(recipe, point, rotation, skin, onsuccess) end

--- Places a structure that is paid for, if there is room.
---@param recipe Recipe
---@param point Vector3
---@param rotation? number
---@param skin? string
function class:MakeRecipeAtPoint(recipe, point, rotation, skin) end

--- What a click in the crafting menu does: crafts an item, or else the ingredients that it is short of.
---@param recipe Recipe
---@param skin? string
function class:MakeRecipeFromMenu(recipe, skin) end

--- Restores what `OnSave` gave.
---@param data Saved
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return any
function class:OnSave() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
function class:OnUpdate() end

--- Uses up the materials, and the health and sanity that the recipe costs.
---@param materials table<string, table<EntityScript, number>>
---@param name? string
---@param wasDiscounted? any
function class:RemoveIngredients(materials, name, wasDiscounted) end

--- Forgets a recipe.
---@param name string
function class:RemoveRecipe(name) end

--- Learns a recipe, and gains sanity for it.
---@param name? string
function class:UnlockRecipe(name) end

--- Learns every recipe that `levels` are enough for.
---@param levels table<string, number>
function class:UnlockRecipesForTech(levels) end

--- Prefers one station to those that are nearer.
---@param station? EntityScript
---@return boolean
---@return string|nil
function class:UsePrototyper(station) end

return class
