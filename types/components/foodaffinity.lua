---@meta components/foodaffinity
-- Written by `npm run docs`, from the declarations in bindings/.

--- Which foods a character gets more from. Each bonus multiplies the food's hunger value.
---@class FoodAffinity: Component
---@field foodtype_affinities table<string, number>
---@field prefab_affinities table<string, number>
---@field tag_affinities table<string, number>
---@field [any] any
---@overload fun(inst: EntityScript): FoodAffinity
local class = {}

--- Favours one of `FOODTYPE`.
---@param type string
---@param bonus? number
function class:AddFoodtypeAffinity(type, bonus) end

--- Favours one prefab, spiced or not.
---@param prefab string
---@param bonus? number
function class:AddPrefabAffinity(prefab, bonus) end

--- Favours foods with a tag.
---@param tag string
---@param bonus? number
function class:AddTagAffinity(tag, bonus) end

--- The food's best bonus, if it has any.
---@param food EntityScript
---@return number|nil
function class:GetAffinity(food) end

--- A food's prefab without its spice.
---@param food EntityScript
---@return string|nil
function class:GetFoodBasePrefab(food) end

--- Whether the food is favoured in any way.
---@param food EntityScript
---@return boolean|nil
function class:HasAffinity(food) end

--- Whether the food's prefab is favoured.
---@param food EntityScript
---@return boolean
function class:HasPrefabAffinity(food) end

--- Undoes `AddFoodtypeAffinity`.
---@param type string
function class:RemoveFoodtypeAffinity(type) end

--- Undoes `AddPrefabAffinity`.
---@param prefab string
function class:RemovePrefabAffinity(prefab) end

--- Undoes `AddTagAffinity`.
---@param tag string
function class:RemoveTagAffinity(tag) end

return class
