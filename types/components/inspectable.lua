---@meta components/inspectable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets players examine an entity.
---@class Inspectable: Component
---@field description? string # What is said of it, in place of the character's own line.
---@field descriptionfn? (fun(inst: EntityScript, viewer: EntityScript): any)
---@field getspecialdescription? (fun(inst: EntityScript, viewer: EntityScript): any) # Like `descriptionfn`, and may also give a text filter context and an author.
---@field getstatus? (fun(inst: EntityScript, viewer?: EntityScript): string|nil) # Gives the key that picks among the character's lines for it.
---@field nameoverride? string # The prefab whose lines are used for it.
---@field recordview? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Inspectable
local class = {}

--- What `viewer` says of it, with a text filter context and an author where it has them.
---@param viewer EntityScript
---@return any ...
function class:GetDescription(viewer) end

--- The key that picks among the character's lines for it, such as `BURNING`.
---@param viewer? EntityScript
---@return string|nil
function class:GetStatus(viewer) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets whether examining it counts in the player's statistics. Only `false` turns that off.
---@param record? any
function class:RecordViews(record) end

--- Sets what is said of it, in place of the character's own line.
---@param description? string
function class:SetDescription(description) end

--- Sets the prefab whose lines are used for it.
---@param name? string
function class:SetNameOverride(name) end

return class
