---@meta components/aoetargeting
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item be aimed at a point on the ground. It has a `reticule` only while it is being aimed.
---@class AOETargeting: Component
---@field allowriding boolean
---@field allowwater boolean
---@field alwaysvalid boolean # Whether any point will do, passable or not.
---@field deployradius number # The room that the target point needs.
---@field enabled engine.NetVariable
---@field range number # How far it casts: 8 unless set.
---@field reticule table<string, any> # The fields that the `reticule` component is given.
---@field shouldrepeatcastfn? (fun(inst: EntityScript, doer?: EntityScript): any)
---@field targetprefab? string # The effect that `SpawnTargetFXAt` makes.
---@field [any] any
---@overload fun(inst: EntityScript): AOETargeting
local class = {}

--- Whether it has such a function.
---@return boolean
function class:CanRepeatCast() end

--- How far it casts.
---@return number
function class:GetRange() end

--- Whether it can be aimed.
---@return boolean
function class:IsEnabled() end

--- Allows casting from a mount, unless given false.
---@param on? any
function class:SetAllowRiding(on) end

--- Accepts points on water, unless given false.
---@param on? any
function class:SetAllowWater(on) end

--- Accepts any point, unless given false.
---@param on? any
function class:SetAlwaysValid(on) end

--- Sets the room that the target point needs.
---@param radius number
function class:SetDeployRadius(radius) end

--- On the server, allows or forbids aiming. Forbidding it ends any aiming.
---@param enabled? boolean
function class:SetEnabled(enabled) end

--- Sets how far it casts.
---@param range number
function class:SetRange(range) end

--- Sets what decides whether aiming goes on after a cast.
---@param fn? (fun(inst: EntityScript, doer?: EntityScript): any)
function class:SetShouldRepeatCastFn(fn) end

--- Sets the effect that marks the target.
---@param prefab? string
function class:SetTargetFX(prefab) end

--- What that function says, or false.
---@param doer? EntityScript
---@return any
function class:ShouldRepeatCast(doer) end

--- Spawns the target effect at a `Vector3` or a `DynamicPosition`, and gives it.
---@param place? Place
---@return EntityScript|nil
function class:SpawnTargetFXAt(place) end

--- Adds the reticule, if the local player carries the item.
function class:StartTargeting() end

--- Removes the reticule.
function class:StopTargeting() end

return class
