---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A recipe for an entity.
---@class Prefab
---@field assets Asset[]
---@field deps string[] # The names of the prefabs that it may spawn.
---@field desc string
---@field fn? (fun(sim?: any): EntityScript|nil) # Builds the entity.
---@field force_path_search boolean
---@field name string
---@field search_asset_first_path? string
---@field [any] any
---@overload fun(name: string, fn?: (fun(): EntityScript|nil), assets?: Asset[], deps?: string[], forcePathSearch?: boolean): Prefab
local class = {}

---@return string
function class:__tostring() end

return class
