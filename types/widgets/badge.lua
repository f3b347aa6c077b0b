---@meta widgets/badge
-- Written by `npm run docs`, from the declarations in bindings/.

--- A round meter, whose number is shown while it has the focus.
---@class Badge: Widget
---@field anim UIAnim
---@field anim_bonus? UIAnim
---@field backing? UIAnim
---@field circleframe? UIAnim
---@field circular_meter? UIAnim
---@field dont_animate_circleframe? boolean
---@field iconbuild? string
---@field num Text
---@field owner EntityScript
---@field percent number
---@field pulse UIAnim
---@field underNumber Widget
---@field warning UIAnim
---@field warningdelaytask? Periodic
---@field warningstarted? boolean
---@field [any] any
---@overload fun(art?: any, owner?: EntityScript, tint?: number[], icon?: string, circular?: boolean, clear?: boolean, pauses?: boolean, bonusTint?: number[]): Badge
local class = {}

--- Shows its number.
function class:OnGainFocus() end

--- Hides its number.
function class:OnLoseFocus() end

--- Flashes green, which puts off any warning for a while.
function class:PulseGreen() end

--- Flashes red, likewise.
function class:PulseRed() end

--- Fills it to a share of `max`, which is 100 unless given.
---@param percent? number
---@param max? number
---@param bonus? number
function class:SetPercent(percent, max, bonus) end

--- Pulses until `StopWarning`, in red unless a whole colour is given.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:StartWarning(r, g, b, a) end

--- Undoes `StartWarning`.
function class:StopWarning() end

return class
