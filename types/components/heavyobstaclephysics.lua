---@meta components/heavyobstaclephysics
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes a heavy object an obstacle while it lies on the ground, and a loose item while it is carried.
---@class HeavyObstaclePhysics: Component
---@field currentradius? number # Less than the most while a character stands within that.
---@field ischaracterpassthrough? boolean # Whether characters still walk through it.
---@field issmall? boolean # Whether giants step over it.
---@field maxradius? number
---@field onchangetoitemfn? (fun(inst: EntityScript))
---@field onchangetoobstaclefn? (fun(inst: EntityScript))
---@field onphysicsstatechangedfn? (fun(inst: EntityScript, state: string))
---@field physicsstate? number # 1 for an item, 2 for an obstacle.
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): HeavyObstaclePhysics
local class = {}

--- Frees it to be flung, as if it had just been dropped.
function class:ForceDropPhysics() end

--- `ITEM` or `OBSTACLE`.
---@return string|nil
function class:GetPhysicsState() end

--- Whether it is falling from the sky.
---@return boolean
function class:IsFalling() end

--- Whether it moves as an item does.
---@return boolean
function class:IsItem() end

--- Whether it is fixed in place.
---@return boolean
function class:IsObstacle() end

--- Lets giants step over it.
function class:MakeSmallObstacle() end

--- Lets it fall, if it wakes in mid-air.
function class:OnEntityWake() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets what runs when it is picked up.
---@param fn? fun(inst: EntityScript)
function class:SetOnChangeToItemFn(fn) end

--- Sets what runs when it is dropped.
---@param fn? fun(inst: EntityScript)
function class:SetOnChangeToObstacleFn(fn) end

--- Sets what runs after each change of state.
---@param fn? fun(inst: EntityScript, state: string)
function class:SetOnPhysicsStateChangedFn(fn) end

--- Sets its size as an obstacle, and has it follow being picked up and dropped.
---@param radius number
function class:SetRadius(radius) end

return class
