---@meta components/bloomer
-- Written by `npm run docs`, from the declarations in bindings/.

--- Shows the glow with the highest priority of those that sources ask for.
---@class Bloomer: Component
---@field _onremovesource (fun(source: EntityScript))
---@field bloomstack Bloom[] # From the lowest priority to the highest.
---@field children table<EntityScript, (fun(child: EntityScript))> # The entities that show its effect too.
---@field [any] any
---@overload fun(inst: EntityScript): Bloomer
local class = {}

--- Has another entity show its effect too.
---@param child EntityScript
function class:AttachChild(child) end

--- Undoes `AttachChild`.
---@param child EntityScript
function class:DetachChild(child) end

--- The shader that it shows.
---@return string|nil
function class:GetCurrentFX() end

--- The shader that it shows, and its priority.
---@return string|nil
---@return number|nil
function class:GetCurrentFxAndPriority() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Undoes `PushBloom`.
---@param source? any
function class:PopBloom(source) end

--- Sets the shader that `source` asks for.
---@param source? any
---@param fx? string
---@param priority? number
function class:PushBloom(source, fx, priority) end

return class
