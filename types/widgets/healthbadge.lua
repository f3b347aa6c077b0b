---@meta widgets/healthbadge
-- Written by `npm run docs`, from the declarations in bindings/.

--- Shows health, its penalty, and an arrow while it drains.
---@class HealthBadge: Badge
---@field arrowdir? string
---@field circleframe2 UIAnim
---@field sanityarrow UIAnim
---@field topperanim UIAnim
---@field [any] any
---@overload fun(owner?: any, art?: any): HealthBadge
local class = {}

--- Points the arrow down while the owner freezes, overheats or starves.
---@param dt? number
function class:OnUpdate(dt) end

--- Fills it, and blacks out the share that is lost to the penalty.
---@param percent? number
---@param max? number
---@param penalty? number
function class:SetPercent(percent, max, penalty) end

return class
