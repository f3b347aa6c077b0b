---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A file that a prefab needs.
---@class Asset
---@field file string
---@field param any
---@field type string # Its kind, such as `ANIM` or `ATLAS`.
---@field [any] any
---@overload fun(type: string, file: string, param?: any): Asset
local class = {}

return class
