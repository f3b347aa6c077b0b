---@meta components/homeseeker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Has a home to go back to.
---@class HomeSeeker: Component
---@field home? EntityScript
---@field onhomeremoved (fun(home: EntityScript))
---@field removecomponent boolean # Whether the component goes when the home does.
---@field [any] any
---@overload fun(inst: EntityScript): HomeSeeker
local class = {}

---@return string
function class:GetDebugString() end

--- Its home.
---@return EntityScript|nil
function class:GetHome() end

--- The seconds that a straight walk home takes, at no less than a player's pace.
---@return number|nil
function class:GetHomeDirectTravelTime() end

--- Where its home is.
---@return Vector3|nil
function class:GetHomePos() end

--- Starts the `GOHOME` action.
---@param run? boolean
function class:GoHome(run) end

--- Whether it has a home that is not on fire.
---@return boolean
function class:HasHome() end

--- Sets its home, or clears it.
---@param home? EntityScript
function class:SetHome(home) end

return class
