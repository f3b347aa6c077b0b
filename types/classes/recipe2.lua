---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A recipe whose settings are in one table.
---@class Recipe2: Recipe
---@field [any] any
---@overload fun(name?: any, ingredients?: any, level?: any, config?: any): Recipe2
local class = {}

return class
