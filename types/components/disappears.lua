---@meta components/disappears
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an entity fade away after a while, as ash does.
---@class Disappears: Component
---@field anim string
---@field delay number # The least seconds that it lasts. Up to ten more are added at random.
---@field disappearFn? (fun(inst: EntityScript))
---@field disappeartask? { Cancel: (fun()) }
---@field isdisappear? boolean # True once it is fading.
---@field sound? string
---@field tasktotime? number
---@field [any] any
---@overload fun(inst: EntityScript): Disappears
local class = {}

--- Fades it out now, and removes it at the end of its animation.
function class:Disappear() end

---@return string
function class:GetDebugString() end

--- The same as `StopDisappear`.
function class:OnRemoveFromEntity() end

--- Starts the countdown afresh.
function class:PrepareDisappear() end

--- Stops the countdown.
function class:StopDisappear() end

return class
