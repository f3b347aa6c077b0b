---@meta components/age
-- Written by `npm run docs`, from the declarations in bindings/.

--- How long a player has lived.
---@class Age: Component
---@field last_pause_time? number
---@field paused_time number
---@field saved_age number
---@field spawntime number
---@field [any] any
---@overload fun(inst: EntityScript): Age
local class = {}

--- In seconds.
---@return number
function class:GetAge() end

--- In whole days.
---@return number
function class:GetAgeInDays() end

---@return string
function class:GetDebugString() end

--- The number of the day that it is living, from 1.
---@return number
function class:GetDisplayAgeInDays() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data? SavedAge
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedAge
function class:OnSave() end

--- Stops counting.
function class:PauseAging() end

--- Goes on counting.
function class:ResumeAging() end

return class
