---@meta components/knownlocations
-- Written by `npm run docs`, from the declarations in bindings/.

--- Points that it remembers by name, such as `home`. They are saved.
---@class KnownLocations: Component
---@field locations table<any, Vector3>
---@field [any] any
---@overload fun(inst: EntityScript): KnownLocations
local class = {}

--- Remembers each point of such data.
---@param places { name: any, x: number, y: number, z: number }[]
function class:DeserializeLocations(places) end

--- Forgets the point of that name.
---@param name any
function class:ForgetLocation(name) end

---@return string
function class:GetDebugString() end

--- The point of that name.
---@param name any
---@return Vector3|nil
function class:GetLocation(name) end

--- Restores what `OnSave` gave.
---@param data? { locations?: { name: any, x: number, y: number, z: number }[] }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { locations: { name: any, x: number, y: number, z: number }[] }|nil
function class:OnSave() end

--- Remembers a point, unless `keepOld` is set and there is one of that name.
---@param name any
---@param point? Vector3
---@param keepOld? any
function class:RememberLocation(name, point, keepOld) end

--- The points as plain data, or nil if there are none.
---@return { name: any, x: number, y: number, z: number }[]|nil
function class:SerializeLocations() end

return class
