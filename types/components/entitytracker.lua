---@meta components/entitytracker
-- Written by `npm run docs`, from the declarations in bindings/.

--- Entities that it remembers by name, across saves, until they are removed.
---@class EntityTracker: Component
---@field entities table<any, { inst: EntityScript, onremove: (fun()) }>
---@field [any] any
---@overload fun(inst: EntityScript): EntityTracker
local class = {}

--- Forgets the entity of that name.
---@param name any
function class:ForgetEntity(name) end

---@return string
function class:GetDebugString() end

--- The entity of that name.
---@param name any
---@return EntityScript|nil
function class:GetEntity(name) end

--- Runs once every saved entity exists. `newents` maps each saved GUID to a table with its `entity`.
---@param loaded table<number, { entity: EntityScript }>
---@param data { entities?: { name: any, GUID: number }[] }
function class:LoadPostPass(loaded, data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { entities?: { name: any, GUID: number }[] }|nil
---@return number[]|nil
function class:OnSave() end

--- Remembers `other` under `name`.
---@param name any
---@param other? EntityScript
function class:TrackEntity(name, other) end

return class
