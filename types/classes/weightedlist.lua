---@meta util/weighted_list
-- Written by `npm run docs`, from the declarations in bindings/.

--- Things to choose among, each with a weight. The object's own list holds each weight and then its item.
---@class WeightedList
---@field _totalWeight number
---@field [any] any
---@overload fun(choices?: any[]): WeightedList
local class = {}

--- Adds a choice, whose weight must be above 0.
---@param item any
---@param weight number
function class:addChoice(item, weight) end

--- Adds all the choices of another such list.
---@param other WeightedList
function class:addList(other) end

--- The item at which the running sum of the weights reaches `roll`, and the position of its weight.
---@param roll number
---@return any
---@return number|nil
function class:getChoice(roll) end

--- The number of choices.
---@return number
function class:getCount() end

--- The sum of the weights.
---@return number
function class:getTotalWeight() end

--- Takes out what `getChoice` gives, and gives it with its weight.
---@param roll number
---@return any
---@return number|nil
function class:removeChoice(roll) end

--- Takes out the first of the heaviest items, and gives it with its weight.
---@return any
---@return number|nil
function class:removeHighest() end

return class
