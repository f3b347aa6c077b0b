---@meta components/mightiness
-- Written by `npm run docs`, from the declarations in bindings/.

--- Strength that exercise builds and time drains. It makes a character wimpy, normal or mighty.
---@class Mightiness: Component
---@field current number # Starts at half the maximum.
---@field drain_delay number # The time before which it does not drain.
---@field drain_multiplier number # The factor for the drain that hunger sets.
---@field draining boolean # False while paused.
---@field invincible? boolean
---@field max number
---@field overmaxmax? number # How far past the maximum a gym can take it.
---@field rate number # The points lost in a second, before any factor.
---@field ratemodifiers SourceModifierList # Further factors for the drain.
---@field ratescale number # The arrow on its badge: one of `RATE_SCALE`.
---@field state "mighty"|"normal"|"wimpy" # `wimpy`, `normal` or `mighty`.
---@field [any] any
---@overload fun(inst: EntityScript): Mightiness
local class = {}

--- Changes state if it can, with the transformation unless `silent`, and pushes `mightiness_statechange`.
---@param state "mighty"|"normal"|"wimpy"
---@param silent? any
---@param delaySkin? any
---@param forceSound? any
function class:BecomeState(state, silent, delaySkin, forceSound) end

--- Whether it can change to a state now: not while dead, nor in a state tagged `nomorph`.
---@param state? "mighty"|"normal"|"wimpy"
---@return boolean
function class:CanTransform(state) end

--- Holds off the drain for at least this long.
---@param seconds number
function class:DelayDrain(seconds) end

--- Applies `dt` seconds of drain. Running with a dumbbell in hand holds it off.
---@param dt number
---@param harmless? any
function class:DoDec(dt, harmless) end

--- Adds points, pushes `mightinessdelta`, and changes state to match. Only a gym's points pass the maximum.
---@param delta number
---@param silent? any
---@param delaySkin? any
---@param forceSound? any
---@param fromGym? any
function class:DoDelta(delta, silent, delaySkin, forceSound, fromGym) end

--- The points that it has.
---@return number
function class:GetCurrent() end

---@return string
function class:GetDebugString() end

--- The most points that it can have outside a gym.
---@return number
function class:GetMax() end

--- How far past the maximum a gym can take it: 0 unless set.
---@return number
function class:GetOverMax() end

--- Its share of the maximum.
---@return number
function class:GetPercent() end

--- The arrow on its badge.
---@return number
function class:GetRateScale() end

--- How large the state draws the character.
---@return number
function class:GetScale() end

--- The state's skin mode.
---@return string
function class:GetSkinMode() end

--- `wimpy`, `normal` or `mighty`.
---@return "mighty"|"normal"|"wimpy"
function class:GetState() end

--- Whether the state is `mighty`.
---@return boolean
function class:IsMighty() end

--- Whether the state is `normal`.
---@return boolean
function class:IsNormal() end

--- Whether the drain is stopped.
---@return boolean
function class:IsPaused() end

--- Whether the state is `wimpy`.
---@return boolean
function class:IsWimpy() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Drains faster the hungrier the character is.
---@param data? { newpercent?: number }
function class:OnHungerDelta(data) end

--- Restores what `OnSave` gave.
---@param options { mightiness?: number }
function class:OnLoad(options) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { mightiness: number }
function class:OnSave() end

--- Does not drain while the character is invincible.
---@param data? { invincible?: boolean }
function class:OnSetInvincible(data) end

--- Stops the drain.
function class:Pause() end

--- Starts the drain again.
function class:Resume() end

--- Sets the maximum, and fills up to it. The state follows at the next change.
---@param amount number
function class:SetMax(amount) end

--- Sets how far past the maximum a gym can take it.
---@param amount? number
function class:SetOverMax(amount) end

--- Changes it to a share of the maximum, through `DoDelta`.
---@param percent number
---@param silent? any
---@param delaySkin? any
---@param forceSound? any
function class:SetPercent(percent, silent, delaySkin, forceSound) end

--- Sets the points lost in a second.
---@param rate number
function class:SetRate(rate) end

--- Sets the arrow on its badge, which is neutral if none is given.
---@param scale? number
function class:SetRateScale(scale) end

--- Puts on a state's skin, at once or partway through the transformation.
---@param skin Skin
---@param delay? any
function class:UpdateSkinMode(skin, delay) end

return class
