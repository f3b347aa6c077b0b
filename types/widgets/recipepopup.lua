---@meta widgets/recipepopup
-- Written by `npm run docs`, from the declarations in bindings/.

--- The card that presents one recipe, with its button. The game's HUD no longer uses it, though mods may.
---@class RecipePopup: Widget
---@field bg Image
---@field button ImageButton
---@field contents Widget
---@field desc Text
---@field horizontal? boolean
---@field ing IngredientUI[]
---@field owner? EntityScript
---@field recipe recipepopup.Recipe
---@field teaser Text # Shown in the button's place while the recipe is out of reach.
---@field [any] any
---@overload fun(horizontal?: boolean): RecipePopup
local class = {}

--- Builds its parts afresh. Its `name` becomes the title's widget.
---@param horizontal? boolean
function class:BuildNoSpinner(horizontal) end

--- Reads afresh what the player has and knows.
---@return boolean|nil
function class:Refresh() end

--- Shows a recipe as it stands for a player.
---@param recipe recipepopup.Recipe
---@param owner? EntityScript
function class:SetRecipe(recipe, owner) end

return class
