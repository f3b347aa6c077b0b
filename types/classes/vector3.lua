---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A point or a direction, with y upwards. `Point` is the same class.
---@class Vector3
---@field x number
---@field y number
---@field z number
---@field [any] any
---@overload fun(x?: number, y?: number, z?: number): Vector3
local class = {}

---@param other Coordinates
---@return Vector3
function class:__add(other) end

---@param divisor number
---@return Vector3
function class:__div(divisor) end

---@param other Coordinates
---@return boolean
function class:__eq(other) end

---@param factor number
---@return Vector3
function class:__mul(factor) end

---@param other Coordinates
---@return Vector3
function class:__sub(other) end

---@return string
function class:__tostring() end

---@return Vector3
function class:__unm() end

--- The cross product.
---@param other Coordinates
---@return Vector3
function class:Cross(other) end

--- The distance to `other`, height included.
---@param other Coordinates
---@return number
function class:Dist(other) end

--- The square of the distance to `other`, height included.
---@param other Coordinates
---@return number
function class:DistSq(other) end

--- The dot product.
---@param other Coordinates
---@return number
function class:Dot(other) end

--- The three coordinates.
---@return number
---@return number
---@return number
function class:Get() end

--- A copy of length 1. That of a zero vector is NaN.
---@return Vector3
function class:GetNormalized() end

--- A copy of length 1, and the length that it had. A zero vector gives itself.
---@return Vector3
---@return number
function class:GetNormalizedAndLength() end

--- Always true. Its presence tells a vector from another table.
---@return boolean
function class:IsVector3() end

--- Its length.
---@return number
function class:Length() end

--- The square of its length.
---@return number
function class:LengthSq() end

--- Scales this very vector to length 1, unless it is zero, and gives it back.
---@return Vector3
function class:Normalize() end

return class
