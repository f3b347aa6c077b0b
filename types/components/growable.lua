---@meta components/growable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Passes through stages with time. Asleep, it catches up on waking.
---@class Growable: Component
---@field domagicgrowthfn? (fun(inst: EntityScript, doer?: EntityScript): any)
---@field growoffscreen? boolean
---@field growonly? boolean # Leaves setting the stage to its `growfn`.
---@field loopstages? boolean # Whether the last stage leads to `loopstages_start`, or the first.
---@field loopstages_start? number
---@field pausedremaining? number
---@field pausereasons table<any, boolean>
---@field sleeptime? number
---@field springgrowth? boolean
---@field stage number # Starts at 1.
---@field stages Stage[] # The prefab must set these.
---@field targettime? number
---@field task? Periodic
---@field usetimemultiplier any
---@field [any] any
---@overload fun(inst: EntityScript): Growable
local class = {}

--- Grows a stage now, if it is growing or paused, and gives whether it did.
---@param quietly? any
---@return boolean
function class:DoGrowth(quietly) end

--- Runs `domagicgrowthfn`, and gives its result.
---@param doer? EntityScript
---@return any
function class:DoMagicGrowth(doer) end

--- Adds to the wait.
---@param seconds number
function class:ExtendGrowTime(seconds) end

--- Its entry of `stages`.
---@return Stage|nil
function class:GetCurrentStageData() end

---@return string
function class:GetDebugString() end

--- The number of the stage that comes next.
---@return number
function class:GetNextStage() end

--- The number of its stage.
---@return number
function class:GetStage() end

--- Whether it is waiting for the next stage.
---@return boolean
function class:IsGrowing() end

--- Whether that wait is on hold.
---@return boolean
function class:IsPaused() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Restores what `OnSave` gave.
---@param data? { stage?: number, time?: number, sleeptime?: number, usetimemultiplier: any }
function class:OnLoad(data) end

--- The same as `StopGrowing`.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { stage?: number, time?: number, sleeptime?: number, usetimemultiplier: any }
function class:OnSave() end

--- Puts the wait on hold, until every `reason` is lifted.
---@param reason? any
function class:Pause(reason) end

--- Lifts `reason`, and gives true if that lets it grow on.
---@param reason? any
---@return boolean|nil
function class:Resume(reason) end

--- Goes to a stage, or the last, and runs its `fn`.
---@param index number
function class:SetStage(index) end

--- Starts the wait for the next stage: `seconds`, or the stage's own time.
---@param seconds? number
function class:StartGrowing(seconds) end

--- Sets the next growth for `seconds` from now.
---@param seconds number
function class:StartGrowingTask(seconds) end

--- Ends the wait.
function class:StopGrowing() end

return class
