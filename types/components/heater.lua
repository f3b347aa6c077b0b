---@meta components/heater
-- Written by `npm run docs`, from the declarations in bindings/.

--- Gives off heat or cold, which nearby `temperature` components feel.
---@class Heater: Component
---@field carriedheat? number # The temperature that it pulls its carrier towards.
---@field carriedheatfn? (fun(inst: EntityScript, observer?: EntityScript): number|nil)
---@field carriedheatmultiplier number # Scales the pull on its carrier. Starts at 1.
---@field endothermic boolean # Whether it can cool. Starts false.
---@field equippedheat? number # The temperature that it pulls its wearer towards.
---@field equippedheatfn? (fun(inst: EntityScript, observer?: EntityScript): number|nil)
---@field exothermic boolean # Whether it can warm. Starts true.
---@field heat? number # The temperature that it pulls its surroundings towards.
---@field heatfn? (fun(inst: EntityScript, observer?: EntityScript): number|nil)
---@field heatrate? number
---@field heatratefn? (fun(inst: EntityScript, observer?: EntityScript): number|nil)
---@field radius_cutoff? number # The distance past which nothing feels it.
---@field stop_falloff? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Heater
local class = {}

--- The heat that `observer` feels while carrying it, and its multiplier. A heat function has the last word here.
---@param observer? EntityScript
---@return number|nil
---@return number
function class:GetCarriedHeat(observer) end

---@return string
function class:GetDebugString() end

--- The heat that `observer` feels while wearing it.
---@param observer? EntityScript
---@return number|nil
function class:GetEquippedHeat(observer) end

--- The heat that `observer` feels from nearby.
---@param observer? EntityScript
---@return number|nil
function class:GetHeat(observer) end

--- The distance past which nothing feels it, if there is one.
---@return number|nil
function class:GetHeatRadiusCutoff() end

--- How fast its heat acts on `observer`. 1 unless set.
---@param observer? EntityScript
---@return number
function class:GetHeatRate(observer) end

--- Whether it can cool.
---@return boolean
function class:IsEndothermic() end

--- Whether it can warm.
---@return boolean
function class:IsExothermic() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets the distance past which nothing feels it. nil lifts the limit.
---@param radius? number
function class:SetHeatRadiusCutoff(radius) end

--- Sets whether its heat fades with distance.
---@param falloff boolean
function class:SetShouldFalloff(falloff) end

--- Sets whether it can warm, and whether it can cool.
---@param exothermic boolean
---@param endothermic boolean
function class:SetThermics(exothermic, endothermic) end

--- Whether its heat fades with distance.
---@return boolean
function class:ShouldFalloff() end

return class
