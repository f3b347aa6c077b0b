---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One of the things that a recipe costs: an item, or some of the builder's health or sanity.
---@class Ingredient
---@field amount number
---@field atlas? string
---@field deconstruct? boolean # Whether taking the product apart gives this ingredient's own ingredients.
---@field image? string
---@field type string # A prefab, or one of `CHARACTER_INGREDIENT` or `TECH_INGREDIENT`.
---@field [any] any
---@overload fun(type?: any, amount?: any, atlas?: string, deconstruct?: boolean, image?: string): Ingredient
local class = {}

--- The atlas that has its image.
---@return string
function class:GetAtlas() end

--- The name of its image.
---@return string
function class:GetImage() end

return class
