---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- What something gives when it is taken apart. It cannot be crafted.
---@class DeconstructRecipe: Recipe
---@field [any] any
---@overload fun(name?: any, ingredients?: any, config?: any): DeconstructRecipe
local class = {}

return class
