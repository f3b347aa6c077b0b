---@meta components/sanity
-- Written by `npm run docs`, from the declarations in bindings/.

--- Peace of mind, which follows clothing, wetness, light and nearby auras.
---@class Sanity: Component
---@field _lunacy_sources SourceModifierList
---@field _oldissane boolean
---@field _oldmode number
---@field _oldpercent number
---@field current number # The points, whatever is induced.
---@field custom_rate_fn? (fun(inst: EntityScript, dt: number): number) # Gives points a second, added to the rate.
---@field dapperness number # Its own dapperness, added to that of its equipment.
---@field dapperness_mult number
---@field externalmodifiers SourceModifierList # Points a second, added to the rate.
---@field fxtime number
---@field get_equippable_dappernessfn? (fun(inst: EntityScript, equippable: table): number|nil)
---@field ghost_drain_mult number
---@field ignore? boolean # Makes it ignore every change.
---@field inducedinsanity? boolean
---@field inducedinsanity_sources? table<any, boolean>
---@field inducedlunacy? boolean
---@field inducedlunacy_sources? table<any, boolean>
---@field light_drain_immune_sources SourceModifierList
---@field max number # Starts at 100.
---@field mode number # `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`.
---@field neg_aura_absorb number # If above 0, harmful auras heal instead, by this share.
---@field neg_aura_immune_sources SourceModifierList
---@field neg_aura_modifiers SourceModifierList
---@field neg_aura_mult number # Scales harmful auras.
---@field night_drain_mult number # Scales the drain of dusk and night.
---@field no_moisture_penalty? boolean
---@field onEnlightened? (fun(inst: EntityScript))
---@field onInsane? (fun(inst: EntityScript))
---@field onSane? (fun(inst: EntityScript))
---@field penalty number # The share of the maximum that is out of reach.
---@field player_ghost_immune_sources SourceModifierList
---@field rate number # The points gained in a second, at the last update.
---@field rate_modifier number # Scales the whole rate.
---@field ratescale number # The rate as one of `RATE_SCALE`.
---@field redirect? (fun(inst: EntityScript, delta: number, overtime: any)) # Takes every change, in place of the mind.
---@field sane boolean # Whether the points alone leave it sane.
---@field sanity_aura_immune_sources SourceModifierList
---@field sanity_aura_immunities? table<string, SourceModifierList>
---@field sanity_penalties table<any, number>
---@field [any] any
---@overload fun(inst: EntityScript): Sanity
local class = {}

--- Makes it ignore the auras of entities with `tag`.
---@param tag string
---@param source? any
function class:AddSanityAuraImmunity(tag, source) end

--- Puts a share of the maximum out of reach, under `key`.
---@param key any
---@param share? number
function class:AddSanityPenalty(key, share) end

--- Adds points. Pushes `sanitydelta`, and `gosane`, `goinsane` or `goenlightened` on a change of state.
---@param delta number
---@param overtime? any
function class:DoDelta(delta, overtime) end

--- Sets whether `source` holds it in lunacy mode.
---@param enable boolean
---@param source? any
function class:EnableLunacy(enable, source) end

--- All the factors for harmful auras together.
---@return number
function class:GetAuraMultipliers() end

---@return string
function class:GetDebugString() end

--- The most points that the penalty leaves.
---@return number
function class:GetMaxWithPenalty() end

--- The share of the maximum that is out of reach.
---@return number
function class:GetPenaltyPercent() end

--- The share of the maximum that it seems to have.
---@return number
function class:GetPercent() end

--- The share that it seems to have of what the penalty leaves.
---@return number
function class:GetPercentWithPenalty() end

--- The rate as one of `RATE_SCALE`.
---@return number
function class:GetRateScale() end

--- The points as a share of the maximum, whatever is induced.
---@return number
function class:GetRealPercent() end

--- `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`.
---@return number
function class:GetSanityMode() end

--- An older name for `IsInsane`.
---@return boolean|nil
function class:IsCrazy() end

--- Whether it is enlightened, by its points or by inducement.
---@return boolean|nil
function class:IsEnlightened() end

--- Whether it is insane, by its points or by inducement.
---@return boolean|nil
function class:IsInsane() end

--- Whether low sanity is the danger.
---@return boolean
function class:IsInsanityMode() end

--- Whether high sanity is the danger.
---@return boolean
function class:IsLunacyMode() end

--- Whether it is neither insane nor enlightened.
---@return boolean
function class:IsSane() end

--- The same as `OnUpdate`.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data SavedSanity
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedSanity
function class:OnSave() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Works out the rate, and applies `dt` seconds of it.
---@param dt number
function class:Recalc(dt) end

--- Works out how much the world's ghost players drain it.
function class:RecalcGhostDrain() end

--- Adds the penalties up, and holds the points to the new limit.
function class:RecalculatePenalty() end

--- Takes back what `source` gave with `AddSanityAuraImmunity`.
---@param tag string
---@param source? any
function class:RemoveSanityAuraImmunity(tag, source) end

--- Lifts the penalty under `key`.
---@param key any
function class:RemoveSanityPenalty(key) end

--- Sets whether it ignores all auras.
---@param immune boolean
---@param source? any
function class:SetFullAuraImmunity(immune, source) end

--- Sets whether `source` makes it seem to have no sanity.
---@param source any
---@param induce? boolean
function class:SetInducedInsanity(source, induce) end

--- Sets whether `source` makes it seem to have full sanity.
---@param source any
---@param induce? boolean
function class:SetInducedLunacy(source, induce) end

--- Sets whether it ignores light and darkness.
---@param immune boolean
---@param source? any
function class:SetLightDrainImmune(immune, source) end

--- Sets the maximum, and fills up to it.
---@param amount number
function class:SetMax(amount) end

--- Sets whether it ignores harmful auras.
---@param immune boolean
---@param source? any
function class:SetNegativeAuraImmunity(immune, source) end

--- Sets the points to a share of the maximum.
---@param percent number
---@param overtime? any
function class:SetPercent(percent, overtime) end

--- Sets whether it ignores ghost players.
---@param immune boolean
---@param source? any
function class:SetPlayerGhostImmunity(immune, source) end

--- Does nothing, as in the game. Use `EnableLunacy`.
---@param mode? number
function class:SetSanityMode(mode) end

--- Gives another entity the same share of sanity.
---@param heir EntityScript
function class:TransferComponent(heir) end

--- Brings the mode into line with its sources, and pushes `sanitymodechanged` if it moved.
function class:UpdateMode_Internal() end

return class
