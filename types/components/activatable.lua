---@meta components/activatable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Does something when a player activates it.
---@class Activatable: Component
---@field CanActivateFn? (fun(inst: EntityScript, doer?: EntityScript): any) # Answers `CanActivate`, in place of `inactive`.
---@field forcenopickupaction boolean
---@field forcerightclickaction boolean
---@field inactive boolean # Whether it is ready. Activating clears it.
---@field OnActivate? (fun(inst: EntityScript, doer?: EntityScript): any) # What it does.
---@field quickaction boolean
---@field standingaction boolean
---@field [any] any
---@overload fun(inst: EntityScript, onActivate?: (fun(inst: EntityScript, doer?: EntityScript): any)): Activatable
local class = {}

--- Whether `doer` may activate it, and perhaps why not.
---@param doer? EntityScript
---@return any
---@return any
function class:CanActivate(doer) end

--- Runs `OnActivate` and gives its results. Pushes `onactivated` if it worked.
---@param doer? EntityScript
---@return any
---@return any
function class:DoActivate(doer) end

---@return string
function class:GetDebugString() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

return class
