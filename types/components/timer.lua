---@meta components/timer
-- Written by `npm run docs`, from the declarations in bindings/.

--- Named countdowns, which are saved. Each pushes `timerdone` with its `name`.
---@class Timer: Component
---@field timers table<any, Countdown>
---@field [any] any
---@overload fun(inst: EntityScript): Timer
local class = {}

---@return string
function class:GetDebugString() end

--- The seconds that a timer has run.
---@param name any
---@return number|nil
function class:GetTimeElapsed(name) end

--- The seconds that a timer has left.
---@param name any
---@return number|nil
function class:GetTimeLeft(name) end

--- Whether a timer exists and is paused.
---@param name any
---@return boolean
function class:IsPaused(name) end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data { timers?: table<any, SavedCountdown> }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { timers: table }|nil
function class:OnSave() end

--- Holds a timer where it is.
---@param name any
function class:PauseTimer(name) end

--- Lets a paused timer run on, and gives true.
---@param name any
---@return boolean|nil
function class:ResumeTimer(name) end

--- Sets the seconds that a timer has left.
---@param name any
---@param seconds? number
function class:SetTimeLeft(name, seconds) end

--- Starts a timer, unless there is one of that name. `length` is what elapsed time is measured against.
---@param name any
---@param seconds number
---@param paused? any
---@param length? number
function class:StartTimer(name, seconds, paused, length) end

--- Removes a timer, with no event.
---@param name any
function class:StopTimer(name) end

---@param ... any
---@return any
function class.StopWatchingWorldState(...) end

--- Whether a timer of that name is running or paused.
---@param name any
---@return boolean
function class:TimerExists(name) end

--- Starts the same timers on another entity.
---@param heir EntityScript
function class:TransferComponent(heir) end

---@param ... any
---@return any
function class.WatchWorldState(...) end

return class
