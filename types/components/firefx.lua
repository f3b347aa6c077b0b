---@meta components/firefx
-- Written by `npm run docs`, from the declarations in bindings/.

--- The animation, light and sound of a flame.
---@class FireFX: Component
---@field _onremovelighttarget (fun())
---@field bigignitesoundthresh number
---@field controlled_burn any
---@field current_radius number
---@field extinguishsound? string
---@field extinguishsoundtest? (fun(): any)
---@field isday? boolean
---@field level? number
---@field levels FireLevel[]
---@field light EntityScript # The entity that gives the light.
---@field lightsound? string
---@field offset_fxlight_position? Vector3
---@field percent number
---@field playignitesound boolean
---@field playingsound? string
---@field playingsoundintensity? number
---@field radius_levels? number[]
---@field usedayparamforsound boolean
---@field [any] any
---@overload fun(inst: EntityScript): FireFX
local class = {}

--- Makes the light shine from `target`, until that is removed.
---@param target EntityScript
function class:AttachLightTo(target) end

--- Silences the fire, and gives true if it has a closing animation, which it starts.
---@param fast? any
---@return boolean|nil
function class:Extinguish(fast) end

--- The radius of the light at the top of `level`.
---@param level number
---@return number
function class:GetLevelRadius(level) end

function class:OnEntitySleep() end

function class:OnEntityWake() end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- The same as `OnRemoveEntity`.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
function class:OnUpdate() end

--- Sets where the light sits on what it is next attached to.
---@param offset? Vector3
function class:SetFxLightOffsetPosition(offset) end

--- Sets the size of the fire. A first call plays its opening, unless `immediate`.
---@param level number
---@param immediate? any
---@param controlled? any
function class:SetLevel(level, immediate, controlled) end

--- Sets how far into its level the fire is.
---@param percent number
function class:SetPercentInLevel(percent) end

--- Sets the radius from the level, and how far into it the fire is.
function class:UpdateRadius() end

return class
