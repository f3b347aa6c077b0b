---@meta widgets/sanitybadge
-- Written by `npm run docs`, from the declarations in bindings/.

--- Shows sanity, its penalty, and an arrow for its rate.
---@class SanityBadge: Badge
---@field arrowdir? string
---@field circleframe2 UIAnim
---@field max? number
---@field penaltypercent number
---@field sanityarrow UIAnim
---@field sanitymode number
---@field topperanim UIAnim
---@field val? number
---@field [any] any
---@overload fun(owner?: any): SanityBadge
local class = {}

--- Points the arrow the way that sanity is going, unless it can go no further.
---@param dt? number
function class:OnUpdate(dt) end

--- Fills it, and blacks out the share that is lost to the penalty.
---@param percent? number
---@param max? number
---@param penalty? number
function class:SetPercent(percent, max, penalty) end

return class
