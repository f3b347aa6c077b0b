---@meta widgets/ingredientui
-- Written by `npm run docs`, from the declarations in bindings/.

--- One ingredient of a recipe, with how many the player has and needs.
---@class IngredientUI: ImageButton
---@field has_enough? boolean
---@field ing Image
---@field quant? Text
---@field recipe_type? string
---@field [any] any
---@overload fun(...: any): IngredientUI
local class = {}

return class
