---@meta components/sleeper
-- Written by `npm run docs`, from the declarations in bindings/.

--- Sleeps and wakes by its tests, and can be put to sleep.
---@class Sleeper: Component
---@field diminishingreturns? boolean # Whether each sleep shortens the next.
---@field diminishingtask? Periodic
---@field extraresist? number
---@field hibernate boolean # Keeps it from waking by itself.
---@field isasleep boolean
---@field lasttesttime number
---@field lasttransitiontime number
---@field resistance number # The sleepiness that it withstands. Starts at 1.
---@field sleepiness number
---@field sleeptestfn? (fun(inst: EntityScript): any)
---@field testperiod number # The seconds between tests, give or take a half. Starts at 4.
---@field testtask? Periodic
---@field testtime number
---@field waketestfn? (fun(inst: EntityScript): any)
---@field watchlight boolean
---@field wearofftask? Periodic
---@field wearofftime number # The seconds in which 1 of sleepiness fades.
---@field [any] any
---@overload fun(inst: EntityScript): Sleeper
local class = {}

--- Makes it drowsy. Past its resistance it sleeps for `seconds`, and exactly at it, after a pause.
---@param amount number
---@param seconds? number
function class:AddSleepiness(amount, seconds) end

---@return string
function class:GetDebugString() end

--- How much that resistance shortens a sleep.
---@return number
function class:GetSleepTimeMultiplier() end

--- The seconds since it fell asleep, or 0.
---@return number
function class:GetTimeAsleep() end

--- The seconds since it woke, or 0.
---@return number
function class:GetTimeAwake() end

--- Puts it to sleep, for at least `seconds`, if it is alive and visible. Pushes `gotosleep`.
---@param seconds? number
function class:GoToSleep(seconds) end

--- Whether it is asleep.
---@return boolean
function class:IsAsleep() end

--- Whether it will not wake by itself.
---@return boolean
function class:IsHibernating() end

--- Whether it was put to sleep.
---@return boolean
function class:IsInDeepSleep() end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Restores what `OnSave` gave.
---@param data { extraresist?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { extraresist: number }|nil
function class:OnSave() end

--- Makes it sleep at night.
function class:SetDefaultTests() end

--- Sets the resistance gained from sleeping, which fades.
---@param extra number
function class:SetExtraResist(extra) end

--- Sets whether it sleeps by day, or at night.
---@param nocturnal? boolean
function class:SetNocturnal(nocturnal) end

--- Sets the sleepiness that it withstands.
---@param resistance number
function class:SetResistance(resistance) end

--- Sets the test for falling asleep.
---@param fn? (fun(inst: EntityScript): any)
function class:SetSleepTest(fn) end

--- Runs `fn` at the testing period, in place of the current test.
---@param fn? (fun(inst: EntityScript): any)
---@param delay? number
function class:SetTest(fn, delay) end

--- Sets the test for waking, which first runs after `delay` if it is asleep.
---@param fn? (fun(inst: EntityScript): any)
---@param delay? number
function class:SetWakeTest(fn, delay) end

--- Starts the test that fits its state.
---@param delay? number
function class:StartTesting(delay) end

--- Stops testing.
function class:StopTesting() end

--- Wakes it, and pushes `onwakeup`.
function class:WakeUp() end

return class
