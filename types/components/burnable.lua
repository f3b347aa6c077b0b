---@meta components/burnable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Can be set on fire, and burns for a time.
---@class Burnable: Component
---@field burning boolean # Whether it is on fire. It is tagged `fire` while so.
---@field burntime? number # The seconds that it burns. With none it burns until put out.
---@field canlight boolean # Whether a player can light it.
---@field controlled_burn? ControlledBurn
---@field extinguishimmediately boolean # Whether the fire ends when the time is up.
---@field fastextinguish? boolean
---@field flammability number
---@field fxchildren EntityScript[] # The effects alive now.
---@field fxdata Flame[]
---@field fxlevel number # The size of the flames. Starts at 1.
---@field fxoffset? Vector3
---@field fxprefab? string
---@field ignorefuel? boolean # Keeps the fire from starting and stopping its `fueled`.
---@field lightningimmune boolean
---@field nocharring? boolean
---@field onburnt? (fun(inst: EntityScript))
---@field onextinguish? (fun(inst: EntityScript))
---@field onignite? (fun(inst: EntityScript, source?: EntityScript, doer?: EntityScript))
---@field onsmoldering? (fun(inst: EntityScript))
---@field onstopsmoldering? (fun(inst: EntityScript))
---@field smoke? EntityScript
---@field smolder_task? Periodic
---@field smoldering boolean # Whether it is about to catch fire. It is tagged `smolder` while so.
---@field smoldertimeremaining? number
---@field stokeablefire boolean
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): Burnable
local class = {}

--- Adds an effect to spawn on ignition, at `offset` from the entity or from one of its symbols.
---@param prefab? string
---@param offset Vector3
---@param symbol? string
---@param asChild? any
---@param scale? number
---@param layered? any
function class:AddBurnFX(prefab, offset, symbol, asChild, scale, layered) end

--- The factor for how long a creature burns in a controlled fire.
---@return number|nil
function class:CalculateControlledBurnDuration() end

--- Starts the burning time afresh.
function class:ExtendBurning() end

--- Puts the fire out, spending `smotherer`. `resetHeat` leaves up to `heatShare` of the flashpoint.
---@param resetHeat? any
---@param heatShare? number
---@param smotherer? EntityScript
function class:Extinguish(resetHeat, heatShare, smotherer) end

--- Puts each flame that follows a symbol back on it.
function class:FixFX() end

--- What such a fire changes, if it is one.
---@return ControlledBurn|nil
function class:GetControlledBurn() end

---@return string
function class:GetDebugString() end

--- The reach of the brightest flame, if any is lit.
---@return number|nil
function class:GetLargestLightRadius() end

--- Whether a flame cools.
---@return boolean
function class:HasEndothermicHeat() end

--- Whether a flame warms.
---@return boolean
function class:HasExothermicHeat() end

--- Sets it on fire, unless it is tagged `fireimmune`. Pushes `onignite`.
---@param immediate? any
---@param source? EntityScript
---@param doer? EntityScript
function class:Ignite(immediate, source, doer) end

--- Whether it is on fire.
---@return boolean
function class:IsBurning() end

--- Whether a `controlled_burner` lit it, so that it does not spread.
---@return boolean
function class:IsControlledBurn() end

--- Whether it is about to catch fire.
---@return boolean
function class:IsSmoldering() end

--- Removes the flames, each after its closing animation if it has one.
function class:KillFX() end

--- Catches up with `dt` seconds at once.
function class:LongUpdate() end

--- Clears away any lunar hail from what has burnt.
function class:OnBurnt_Internal() end

--- Runs when the entity is removed.
function class:OnRemoveEntity() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the flames another bank and build.
---@param build string
function class:OverrideBurnFXBuild(build) end

--- Sets the flames' drawing order.
---@param offset number
function class:OverrideBurnFXFinalOffset(offset) end

--- Sets the radius of the light at each level.
---@param radii? number[]
function class:OverrideBurnFXRadius(radii) end

--- Keeps a name that nothing reads, as in the game. Use `AddBurnFX`.
---@param prefab? string
function class:SetBurningFX(prefab) end

--- Sets the seconds that it burns.
---@param seconds? number
function class:SetBurnTime(seconds) end

--- Sets the size of the flames, and how far into that level they are.
---@param level number
---@param percent? number
function class:SetFXLevel(level, percent) end

--- Shifts all flames by a vector, or by three numbers. nil puts them back.
---@param x? Vector3|number
---@param y? number
---@param z? number
function class:SetFXOffset(x, y, z) end

--- Sets what runs when it has burnt for its whole time.
---@param fn? fun(inst: EntityScript)
function class:SetOnBurntFn(fn) end

--- Sets what runs when the fire ends.
---@param fn? fun(inst: EntityScript)
function class:SetOnExtinguishFn(fn) end

--- Sets what runs when it catches fire.
---@param fn? fun(inst: EntityScript, source?: EntityScript, doer?: EntityScript)
function class:SetOnIgniteFn(fn) end

--- Sets what runs when it starts to smolder.
---@param fn? fun(inst: EntityScript)
function class:SetOnSmolderingFn(fn) end

--- Sets what runs when it stops smoldering.
---@param fn? fun(inst: EntityScript)
function class:SetOnStopSmolderingFn(fn) end

--- Stops the smoldering with an item, which is spent, or with bare hands, which are burnt.
---@param smotherer? EntityScript
function class:SmotherSmolder(smotherer) end

--- Replaces the flames with new ones, which skip their opening if `immediate`.
---@param immediate? any
function class:SpawnFX(immediate) end

--- Starts it smoldering. It ignites later, and sooner near heat, unless rain or someone stops it.
function class:StartWildfire() end

--- Turns a controlled fire into an ordinary one.
function class:StokeControlledBurn() end

--- Stops the smoldering, and leaves up to `heatShare` of the heat needed to start it again.
---@param heatShare? number
function class:StopSmoldering(heatShare) end

return class
